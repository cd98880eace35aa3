/** Tables and figures are numbered by Word's own fields, so that numbers and references follow a later edit. */
import { Bookmark, Paragraph, type ParagraphChild, SimpleField, TextRun } from "docx";
import type { Language, Phrase } from "../../core/language";
import { xmlText } from "../../solutions/model/xml-text";

const NAMES = {
  Table: { en: "Table", ru: "Таблица" },
  Figure: { en: "Figure", ru: "Рисунок" },
} satisfies Record<string, Phrase>;

export interface Numbered {
  readonly kind: keyof typeof NAMES;
  readonly number: number;
}

export type Counter = (kind: Numbered["kind"]) => Numbered;

/** Numbers run through the whole report. */
export function startCounter(): Counter {
  const counts = { Table: 0, Figure: 0 };
  return (kind) => ({ kind, number: ++counts[kind] });
}

const bookmarkOf = ({ kind, number }: Numbered): string => `_Ref${kind}${number}`;

export function caption(item: Numbered, title: string, language: Language): Paragraph {
  const name = NAMES[item.kind][language];
  const number = new SimpleField(`SEQ ${name} \\* ARABIC`, String(item.number));
  return new Paragraph({
    style: `${item.kind}Caption`,
    children: [
      new TextRun(`${name}\u00a0`),
      new Bookmark({ id: bookmarkOf(item), children: [number] }),
      new TextRun(` — ${xmlText(title)}`),
    ],
  });
}

export const reference = (item: Numbered): ParagraphChild =>
  new SimpleField(`REF ${bookmarkOf(item)} \\h`, String(item.number));

/** The words that lead to one item, and to several. */
export interface Lead {
  readonly one: Phrase;
  readonly many: Phrase;
}

/** A sentence that points to items numbered in a row, or nothing if there are none. */
export function mention({ one, many }: Lead, items: readonly Numbered[], language: Language): ParagraphChild[] {
  const [first, last] = [items[0], items.at(-1)];
  if (!first || !last) return [];
  return [
    new TextRun(`${(first === last ? one : many)[language]}\u00a0`),
    reference(first),
    ...(first === last ? [] : [new TextRun(items.length === 2 ? ", " : "–"), reference(last)]),
    new TextRun(". "),
  ];
}
