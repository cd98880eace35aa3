/** The workbooks that a user starts from. */
import type { ICellData } from "@univerjs/core";
import type { Language, Phrase } from "../core/language";
import { DEVIATION, type NumberFormat, SIZE } from "../solutions/model/cell";
import { type SheetCell, textCell } from "../solutions/sheet/layout";
import { formatCode, type StyleName } from "../solutions/sheet/styles";
import { cellData } from "./engine/cell-data";
import { SHEET_SIZE } from "./engine/spreadsheet";
import type { Snapshot } from "./storage/format";

const WIDTHS = [230, 110, 110, 110, 110];
const TITLE_HEIGHT = 32;

const input = (value: number, format?: NumberFormat): SheetCell => ({
  value,
  style: "input",
  format: formatCode(format),
});

function workbook(name: string, rows: SheetCell[][]): Snapshot {
  const byIndex = <Item>(items: Item[]): Record<number, Item> => Object.fromEntries(items.entries());
  const cells = byIndex(rows.map((row) => byIndex<ICellData>(row.map(cellData))));
  const look = { columnData: byIndex(WIDTHS.map((w) => ({ w }))), rowData: { 0: { h: TITLE_HEIGHT } } };
  return {
    id: "workbook",
    name: "Kvalitet",
    sheetOrder: ["first"],
    sheets: { first: { id: "first", name, ...SHEET_SIZE, cellData: cells, ...(rows.length > 0 && look) } },
  };
}

export const emptyWorkbook = (language: Language): Snapshot => workbook({ en: "Sheet1", ru: "Лист1" }[language], []);

export function exampleWorkbook(language: Language): Snapshot {
  const text = (style: StyleName, phrase: Phrase) => textCell(phrase[language], style);
  const header = (en: string, ru: string) => text("header", { en, ru });
  /** A result, with its formula spelled beside it as this reader would type it. */
  const result = (label: Phrase, formula: string, format: NumberFormat, style: StyleName = "result") => [
    text("label", label),
    { value: "", formula, style, format: formatCode(format) },
    text("status", { en: `  ${formula}`, ru: `  ${formula.replaceAll(",", ";")}` }),
  ];
  const link = (name: Phrase, nominal: number, upper: number, lower: number, ratio: number) => [
    text("label", name),
    input(nominal),
    input(upper, DEVIATION),
    input(lower, DEVIATION),
    input(ratio, { signed: true, maxDecimals: 0 }),
  ];

  return workbook({ en: "Example", ru: "Пример" }[language], [
    [text("title", { en: "Tolerances in formulas", ru: "Допуски в формулах" })],
    [
      text("status", {
        en: "Change a yellow cell and the results follow. Type =TOL. in any cell, or choose a task on the right.",
        ru: "Измените жёлтую ячейку — результаты пересчитаются. Введите =TOL. в любой ячейке или выберите задачу справа.",
      }),
    ],
    [],
    [text("heading", { en: "Limits of a size", ru: "Предельные отклонения размера" })],
    [text("label", { en: "Tolerance class", ru: "Поле допуска" }), textCell("H8", "input")],
    [text("label", { en: "Nominal size, mm", ru: "Номинальный размер, мм" }), input(60)],
    result({ en: "Upper deviation, mm", ru: "Верхнее отклонение, мм" }, "=TOL.ES(B5,B6)", DEVIATION, "key"),
    result({ en: "Lower deviation, mm", ru: "Нижнее отклонение, мм" }, "=TOL.EI(B5,B6)", DEVIATION),
    [],
    [text("heading", { en: "Dimension chain: an axial gap", ru: "Размерная цепь: осевой зазор" })],
    [
      header("Link", "Звено"),
      header("Nominal", "Номинал"),
      header("Upper", "Верхнее"),
      header("Lower", "Нижнее"),
      header("Ratio", "Отношение"),
    ],
    link({ en: "Housing", ru: "Корпус" }, 80, 0.19, 0, 1),
    link({ en: "Bearing", ru: "Подшипник" }, 19, 0, -0.12, -1),
    link({ en: "Gear", ru: "Зубчатое колесо" }, 45, 0, -0.16, -1),
    link({ en: "Spacer", ru: "Втулка" }, 15.5, 0.055, -0.055, -1),
    [],
    result({ en: "Tolerance of the gap, mm", ru: "Допуск зазора, мм" }, "=CHAIN.TOL(B12:E15)", SIZE, "key"),
    result({ en: "Smallest gap, mm", ru: "Наименьший зазор, мм" }, "=CHAIN.MIN(B12:E15)", SIZE),
    result({ en: "Largest gap, mm", ru: "Наибольший зазор, мм" }, "=CHAIN.MAX(B12:E15)", SIZE),
  ]);
}
