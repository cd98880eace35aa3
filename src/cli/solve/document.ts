/** `--out`: a Word report or a workbook that needs no add-in. */
import { accessSync, constants, writeFileSync } from "node:fs";
import { dirname, extname } from "node:path";
import { fail } from "../../core/errors";
import type { TitlePage } from "../../export/title-page";
import type { Solved } from "../../solutions/model/task";
import type { Options } from "../arguments";
import { about } from "../failure";
import type { TableFiles } from "../files/table-files";
import { writeWhole } from "../files/write-whole";
import { TITLE_PAGE_OPTIONS } from "./flags";

export interface Document {
  readonly path: string;
  readonly isReport: boolean;
  readonly titlePage?: TitlePage;
}

const EXTENSIONS = [".docx", ".xlsx"];

/** Checks all that it can before anything is solved. */
export function readDocument(options: Options): Document | undefined {
  const path = options.text("out");
  const extension = extname(path ?? "").toLowerCase();
  const isReport = extension === ".docx";
  const titleOptions = TITLE_PAGE_OPTIONS.filter((name) => options.text(name) !== undefined);
  if (titleOptions.length > 0 && !isReport) fail("reportOnly", { option: `--${titleOptions[0]}` });
  if (path === undefined) return undefined;

  if (options.isOn("json")) fail("optionsConflict", { first: "--json", second: "--out" });
  about(path, () => {
    if (!EXTENSIONS.includes(extension)) fail("unknownOutput");
    accessSync(dirname(path), constants.W_OK);
  });
  const titlePage = Object.fromEntries(titleOptions.map((name) => [name, options.text(name)]));
  return { path, isReport, titlePage: titleOptions.length > 0 ? titlePage : undefined };
}

async function build({ isReport, titlePage }: Document, solved: readonly Solved[]): Promise<Uint8Array> {
  const { rasterise } = await import("../rasterise");
  if (isReport) return (await import("../../export/report")).buildReport(solved, { rasterise, titlePage });
  return (await import("../../export/portable")).buildPortableWorkbook(solved, { rasterise });
}

export async function writeDocument(document: Document, solved: readonly Solved[], files: TableFiles): Promise<void> {
  const { path } = document;
  about(path, () => files.hasRead(path) && fail("outputIsInput"));
  const bytes = await build(document, solved);
  about(path, () => writeWhole(path, (draft) => writeFileSync(draft, bytes)));
}
