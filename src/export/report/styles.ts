/** The page and the styles of a report, after GOST 7.32: A4, Times New Roman, a wide left margin for binding. */
import { AlignmentType, convertMillimetersToTwip, type IParagraphStyleOptions, type IStylesOptions } from "docx";
import type { Language } from "../../core/language";

const TWIPS_PER_POINT = 20;

export const PAGE = {
  size: { width: convertMillimetersToTwip(210), height: convertMillimetersToTwip(297) },
  margin: {
    left: convertMillimetersToTwip(30),
    right: convertMillimetersToTwip(15),
    top: convertMillimetersToTwip(20),
    bottom: convertMillimetersToTwip(20),
    footer: convertMillimetersToTwip(10),
  },
};

/** In points, as are all lengths of the report that do not name a unit. */
export const TEXT_WIDTH = (PAGE.size.width - PAGE.margin.left - PAGE.margin.right) / TWIPS_PER_POINT;
export const TEXT_HEIGHT = (PAGE.size.height - PAGE.margin.top - PAGE.margin.bottom) / TWIPS_PER_POINT;
export const FONT_SIZE = 12;
export const TABLE_FONT_SIZE = 10;

export const FONT = "Times New Roman";
export const INDENT = convertMillimetersToTwip(12.5);

const LOCALES: Record<Language, string> = { en: "en-GB", ru: "ru-RU" };

const halfPoints = (points: number): number => points * 2;

export const twips = (points: number): number => Math.round(points * TWIPS_PER_POINT);

const spacing = (before: number, after: number) => ({ before: twips(before), after: twips(after) });

const heading = (size: number, outlineLevel: number, paragraph: IParagraphStyleOptions["paragraph"]) => ({
  run: { font: FONT, size: halfPoints(size), bold: true, color: "000000" },
  paragraph: { keepNext: true, keepLines: true, outlineLevel, ...paragraph },
});

const CENTRED = { alignment: AlignmentType.CENTER };

const OWN_STYLES = {
  BodyText: {
    name: "Body Text",
    paragraph: {
      alignment: AlignmentType.JUSTIFIED,
      indent: { firstLine: INDENT },
      spacing: { ...spacing(0, 4), line: 276 },
    },
  },
  Equation: { name: "Equation", paragraph: { ...CENTRED, spacing: spacing(3, 5) } },
  Figure: { name: "Figure", paragraph: { ...CENTRED, keepNext: true, spacing: spacing(12, 4) } },
  FigureCaption: { name: "Figure Caption", paragraph: { ...CENTRED, keepLines: true, spacing: spacing(0, 12) } },
  TableCaption: { name: "Table Caption", paragraph: { keepNext: true, keepLines: true, spacing: spacing(12, 4) } },
  TableText: { name: "Table Text", run: { size: halfPoints(TABLE_FONT_SIZE) }, paragraph: { spacing: spacing(2, 2) } },
  Cover: { name: "Cover", run: { size: halfPoints(14) }, paragraph: { ...CENTRED, spacing: spacing(0, 8) } },
} satisfies Record<string, Omit<IParagraphStyleOptions, "id">>;

export type StyleId = keyof typeof OWN_STYLES;

export const stylesFor = (language: Language): IStylesOptions => ({
  default: {
    document: { run: { font: FONT, size: halfPoints(FONT_SIZE), language: { value: LOCALES[language] } } },
    title: { run: { font: FONT, size: halfPoints(20), bold: true }, paragraph: CENTRED },
    heading1: heading(16, 0, { ...CENTRED, spacing: spacing(0, 8) }),
    heading2: heading(14, 1, { indent: { firstLine: INDENT }, spacing: spacing(14, 6) }),
    heading3: heading(FONT_SIZE, 2, { spacing: spacing(10, 4) }),
  },
  paragraphStyles: Object.entries(OWN_STYLES).map(([id, style]) => ({ id, quickFormat: true, ...style })),
});
