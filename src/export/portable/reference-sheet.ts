/** The sheet of ISO 286 figures that portable formulas look into. */
import type { Workbook } from "exceljs";
import type { Language, Phrase } from "../../core/language";
import { NOT_APPLICABLE } from "../../core/notation/cell-value";
import { GRADES, writeGrade, writeLetter } from "../../core/notation/tolerance-class";
import { type SheetCell, textCell } from "../../solutions/sheet/layout";
import { GENERAL_FORMAT, type StyleName } from "../../solutions/sheet/styles";
import { addSheet, referenceTo, setWidths, writeRows } from "./cells";
import { deviationRows, type Figures, STEPS, toleranceFigures, unitFigures } from "./standard-tables";

/** References to the sheet. Each table of figures has a column for each size step. */
export interface Reference {
  readonly stepBounds: string;
  readonly tolerances: Readonly<Record<"names" | "figures", string>>;
  readonly units: string;
  readonly deviations: Readonly<Record<"letters" | "firstGrades" | "lastGrades" | "sides" | "figures", string>>;
}

const WORDS = {
  title: { en: "ISO 286 (GOST 25346), µm", ru: "ISO 286 (ГОСТ 25346), мкм" },
  note: {
    en: "Formulas read this sheet: do not edit it. A size of exactly 1 mm takes the first column in ISO 286:2010 and the second in GOST 25347-82.",
    ru: "Этот лист читают формулы: не изменяйте его. Размер ровно 1 мм по ISO 286:2010 относится к первому столбцу, по ГОСТ 25347-82 — ко второму.",
  },
  over: { en: "Size over, mm", ru: "Размер свыше, мм" },
  upTo: { en: "up to, mm", ru: "до, мм" },
  tolerances: { en: "Standard tolerances", ru: "Допуски" },
  units: { en: "Tolerance unit", ru: "Единица допуска" },
  deviations: {
    en: "Fundamental deviations, with Δ: letter, first and last grade, deviation. js and JS are ±IT/2",
    ru: "Основные отклонения с поправкой Δ: буква, первый и последний квалитет, отклонение. Для js и JS — ±IT/2",
  },
} satisfies Record<string, Phrase>;

const KEY_COLUMNS = 4;
const SIDES = { hole: { upper: "ES", lower: "EI" }, shaft: { upper: "es", lower: "ei" } };

/** The grade 01 is the number -1. */
const GRADE_FORMAT = '0;"01"';

const numberCell = (value: number, style: StyleName, format = GENERAL_FORMAT): SheetCell => ({ value, style, format });

function tableRow(keys: readonly SheetCell[], figures: Figures, style: StyleName = "result"): SheetCell[] {
  return [
    ...Array.from({ length: KEY_COLUMNS }, (_, column) => keys[column] ?? textCell("", "text")),
    ...figures.map((figure) => (figure === undefined ? textCell(NOT_APPLICABLE, style) : numberCell(figure, style))),
  ];
}

export function addReferenceSheet(workbook: Workbook, language: Language): Reference {
  const sheet = addSheet(workbook, "ISO 286");
  sheet.views = [{ state: "frozen", xSplit: KEY_COLUMNS, ySplit: 4, showGridLines: false }];
  setWidths(sheet, [140, 36, 36, 36, ...STEPS.map(() => 52)]);
  const say = (word: keyof typeof WORDS, style: StyleName) => textCell(WORDS[word][language], style);

  let nextRow = 0;
  const append = (rows: readonly (readonly SheetCell[])[]) => {
    const row = nextRow;
    writeRows(sheet, { row, column: 0 }, rows);
    nextRow += rows.length;
    const span = (column: number, columns = 1) => referenceTo(sheet.name, { row, column, rows: rows.length, columns });
    return { key: span, figures: span(KEY_COLUMNS, STEPS.length) };
  };
  const table = (title: keyof typeof WORDS, rows: readonly SheetCell[][]) => {
    append([[], [say(title, "heading")]]);
    return append(rows);
  };
  const bounds = (bound: "over" | "upTo") =>
    append([
      tableRow(
        [say(bound, "step")],
        STEPS.map((step) => step[bound]),
        "header",
      ),
    ]);

  append([[say("title", "title")], [say("note", "status")]]);
  bounds("over");
  const stepBounds = bounds("upTo").figures;
  const tolerances = table(
    "tolerances",
    GRADES.map((grade) => tableRow([textCell(`IT${writeGrade(grade)}`, "label")], toleranceFigures(grade))),
  );
  const units = table("units", [tableRow([textCell("i", "label")], unitFigures())]);
  const { key, figures } = table(
    "deviations",
    deviationRows().map((row) => {
      const grades = [row.firstGrade, row.lastGrade].map((grade) => numberCell(grade, "label", GRADE_FORMAT));
      const side = textCell(SIDES[row.part][row.side], "label");
      return tableRow([textCell(writeLetter(row), "label"), ...grades, side], row.figures);
    }),
  );
  return {
    stepBounds,
    tolerances: { names: tolerances.key(0), figures: tolerances.figures },
    units: units.figures,
    deviations: { letters: key(0), firstGrades: key(1), lastGrades: key(2), sides: key(3), figures },
  };
}
