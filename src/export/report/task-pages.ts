/** One task on paper: a first page with the task, its data and its scheme, then the solution and the conclusion. */
import { type FileChild, Paragraph, type ParagraphChild } from "docx";
import { HEADINGS } from "../../solutions/model/prose";
import type { Figure, Table } from "../../solutions/model/solution";
import type { Solved } from "../../solutions/model/task";
import type { Rasteriser } from "../rasteriser";
import { caption, type Counter, type Lead, mention } from "./captions";
import { equationParagraphs } from "./equation";
import { CAPTION_ROOM, picture } from "./figure";
import { paragraph } from "./paragraph";
import { TEXT_HEIGHT } from "./styles";
import { printTable } from "./table";
import { dataTables, resultTables } from "./table-content";

export const STEP_NUMBERING = "steps";

/** The words that refer to tables and to figures. */
type Leads = Readonly<Record<"tables" | "figures", Lead>>;

const SCHEME = { en: "The scheme is shown in figure", ru: "Схема показана на рисунке" };

const DATA: Leads = {
  tables: {
    one: { en: "The data are given in table", ru: "Исходные данные приведены в таблице" },
    many: { en: "The data are given in tables", ru: "Исходные данные приведены в таблицах" },
  },
  figures: { one: SCHEME, many: SCHEME },
};

const RESULTS: Leads = {
  tables: {
    one: { en: "The results are collected in table", ru: "Результаты сведены в таблицу" },
    many: { en: "The results are collected in tables", ru: "Результаты сведены в таблицы" },
  },
  figures: {
    one: { en: "The drawing is shown in figure", ru: "Построения показаны на рисунке" },
    many: { en: "The drawings are shown in figures", ru: "Построения показаны на рисунках" },
  },
};

export interface Printing {
  readonly rasterise: Rasteriser;
  readonly count: Counter;
  /** The task's place in the report from 1, and how many tasks it has. */
  readonly position: number;
  readonly taskCount: number;
}

interface Exhibits {
  readonly leads: Leads;
  readonly tables: readonly Table[];
  readonly figures: readonly Figure[];
  readonly maxHeight?: number;
}

/** Tables and figures, after a sentence that refers to them. */
async function exhibit(
  { leads, tables, figures, maxHeight }: Exhibits,
  { language }: Solved,
  { rasterise, count }: Printing,
): Promise<FileChild[]> {
  const numberedTables = tables.map((table) => ({ table, ...count("Table") }));
  const numberedFigures = figures.map((figure) => ({ figure, ...count("Figure") }));
  const children: ParagraphChild[] = [
    ...mention(leads.tables, numberedTables, language),
    ...mention(leads.figures, numberedFigures, language),
  ];
  const printed: FileChild[] =
    children.length > 0 ? [new Paragraph({ style: "BodyText", children, keepNext: true })] : [];
  for (const item of numberedTables) printed.push(...printTable(item.table, item, language));
  for (const item of numberedFigures) {
    const { figure } = item;
    printed.push(picture(figure, await rasterise(figure), maxHeight), caption(item, figure.title, language));
  }
  return printed;
}

/** An estimate of what the first page leaves for the scheme. Rather than shrink past reading, it goes overleaf. */
function roomForScheme({ solution }: Solved, data: readonly Table[]): number | undefined {
  const headings = 90 + 20 * Math.ceil(solution.title.length / 50);
  const statement = 16 * Math.ceil(solution.statement.length / 80);
  const tables = data.reduce((height, { rows }) => height + 42 + 16.5 * rows.length, 0);
  const room = TEXT_HEIGHT - headings - statement - tables - CAPTION_ROOM;
  return room > (solution.figures[0]?.height ?? 0) / 2 ? room : undefined;
}

export async function taskPages(solved: Solved, printing: Printing): Promise<FileChild[]> {
  const { language, solution } = solved;
  const { title, statement, steps, figures, notes, conclusion } = solution;
  const { position, taskCount } = printing;
  const heading = (part: keyof typeof HEADINGS, pageBreakBefore = false) =>
    paragraph("Heading2", HEADINGS[part][language], { pageBreakBefore });
  const part = (name: keyof typeof HEADINGS, texts: readonly string[]) =>
    texts.length > 0 ? [heading(name), ...texts.map((text) => paragraph("BodyText", text))] : [];
  const data = dataTables(solved);
  const scheme = { figures: figures.slice(0, 1), maxHeight: roomForScheme(solved, data) };
  const results = { leads: RESULTS, tables: resultTables(solved), figures: figures.slice(1) };
  const hasResultsApart = steps.length > 0 && results.tables.length + results.figures.length > 0;
  const number = { en: `Problem ${position}. `, ru: `Задача ${position}. ` }[language];

  return [
    paragraph("Heading1", taskCount > 1 ? number + title : title, { pageBreakBefore: position > 1 }),
    ...part("statement", [statement]),
    ...(await exhibit({ leads: DATA, tables: data, ...scheme }, solved, printing)),
    heading("steps", true),
    ...steps.flatMap(({ title, text, equations = [] }) => [
      paragraph("Heading3", title, { numbering: { reference: STEP_NUMBERING, level: 0, instance: position } }),
      ...(text ? [paragraph("BodyText", text, { keepNext: equations.length > 0 })] : []),
      ...equations.flatMap((equation) => equationParagraphs(equation, language)),
    ]),
    ...(hasResultsApart ? [paragraph("Heading2", { en: "Results", ru: "Результаты" }[language])] : []),
    ...(await exhibit(results, solved, printing)),
    ...part("notes", notes),
    ...part("conclusion", conclusion ? [conclusion] : []),
  ];
}
