/** Solutions as a Word report. */
import {
  AlignmentType,
  Document,
  type FileChild,
  Footer,
  type ILevelsOptions,
  LevelFormat,
  LevelSuffix,
  Packer,
  PageNumber,
  Paragraph,
  TextRun,
} from "docx";
import type { Solved } from "../../solutions/model/task";
import { xmlText } from "../../solutions/model/xml-text";
import type { Rasteriser } from "../rasteriser";
import type { TitlePage } from "../title-page";
import { startCounter } from "./captions";
import { coverSection } from "./cover";
import { INDENT, PAGE, stylesFor } from "./styles";
import { STEP_NUMBERING, taskPages } from "./task-pages";

export interface ReportOptions {
  readonly rasterise: Rasteriser;
  /** Without it the report has no title page. */
  readonly titlePage?: TitlePage;
}

const COURSEWORK = { en: "Calculation report", ru: "Расчётно-графическая работа" };

const STEP_NUMBER: ILevelsOptions = {
  level: 0,
  format: LevelFormat.DECIMAL,
  text: "%1.",
  suffix: LevelSuffix.SPACE,
  style: { paragraph: { indent: { firstLine: INDENT } } },
};

function pageNumberFooter(): Footer {
  const children = [new TextRun({ children: [PageNumber.CURRENT] })];
  return new Footer({ children: [new Paragraph({ alignment: AlignmentType.CENTER, children })] });
}

/** A .docx of the tasks, each from a new page. The title page and the spelling take the first task's language. */
export async function buildReport(
  solved: readonly Solved[],
  { rasterise, titlePage }: ReportOptions,
): Promise<Uint8Array> {
  const [first] = solved;
  if (!first) throw new Error("A report needs at least one task");
  const { language } = first;
  const title = (solved.every(({ task }) => task.id === first.task.id) ? first.task.title : COURSEWORK)[language];

  const count = startCounter();
  const pages: FileChild[][] = [];
  for (const [index, each] of solved.entries()) {
    pages.push(await taskPages(each, { rasterise, count, position: index + 1, taskCount: solved.length }));
  }

  const author = xmlText(titlePage?.student?.trim() || "Kvalitet");
  const report = new Document({
    title: xmlText(titlePage?.title?.trim() || title),
    creator: author,
    lastModifiedBy: author,
    styles: stylesFor(language),
    numbering: { config: [{ reference: STEP_NUMBERING, levels: [STEP_NUMBER] }] },
    sections: [
      ...(titlePage ? [coverSection(titlePage, title, language)] : []),
      { properties: { page: PAGE }, footers: { default: pageNumberFooter() }, children: pages.flat() },
    ],
  });
  return new Uint8Array(await Packer.toArrayBuffer(report));
}
