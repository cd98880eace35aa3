/** Reads users' tables. A file's format is told by its content, whatever its name says. */
import { createReadStream, statSync } from "node:fs";
import { fail } from "../../core/errors";
import type { Matrix } from "../../core/notation/cell-value";
import { about } from "../failure";
import type { Terminal } from "../terminal";
import { decodeText } from "./decode";
import { parseDelimited } from "./delimited";

export interface TableFile {
  /** As the user wrote it. */
  readonly name: string;
  readonly rows: Matrix;
  readonly isCutAtCommas: boolean;
}

/** Ten thousand links take under a megabyte. */
const MOST_BYTES = 8 * 2 ** 20;
const STANDARD_INPUT = "-";
const WITH_SHEET = /^(.+\.xls[xm])#(.+)$/is;
const ZIP = /^PK\cC\cD/;
/** An .xls or an encrypted workbook, a PDF, RTF, and the web page or XML that some programs call a workbook. */
const OTHER_FORMAT = /^(\xd0\xcf.\xe0|%PDF|\{\\rtf|(\xef\xbb\xbf)?\s*<[?!a-z])/i;

export const looksLikeFile = (text: string): boolean =>
  text === STANDARD_INPUT || /\.(csv|tsv|txt|xls[xm]?|ods)$/i.test(text) || WITH_SHEET.test(text);

async function readBytes(path: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of (path === STANDARD_INPUT
    ? process.stdin
    : createReadStream(path)) as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > MOST_BYTES) fail("fileTooLarge");
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** The same for every name of one file. */
function identityOf(path: string): string | undefined {
  const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
  return stats && `${stats.dev}:${stats.ino}`;
}

export class TableFiles {
  private readonly opened = new Set<string>();

  constructor(
    private readonly terminal: Terminal,
    private readonly encoding?: string,
  ) {}

  /** `name` is a path, `book.xlsx#Sheet`, or `-` for standard input. */
  read(name: string, { isList = false } = {}): Promise<TableFile> {
    return about(name, async () => {
      const [, path = name, sheetName] = WITH_SHEET.exec(name) ?? [];
      const bytes = await readBytes(path);
      this.opened.add(path);
      const start = bytes.toString("latin1", 0, 64);
      if (OTHER_FORMAT.test(start)) fail("notATableFile");
      if (!ZIP.test(start)) return { name, ...parseDelimited(decodeText(bytes, this.encoding), { isList }) };

      const { readSheet } = await import("./xlsx");
      const sheet = await readSheet(bytes, sheetName);
      if (sheet.rival !== undefined) {
        this.terminal.tell({
          en: `${name}: reading the sheet "${sheet.name}". For another, write "${name}#${sheet.rival}".`,
          ru: `${name}: читается лист «${sheet.name}». Чтобы взять другой, пишите "${name}#${sheet.rival}".`,
        });
      }
      return { name, rows: sheet.rows, isCutAtCommas: false };
    });
  }

  hasRead(path: string): boolean {
    const identity = identityOf(path);
    return identity !== undefined && [...this.opened].some((each) => identityOf(each) === identity);
  }
}
