import { type Fit, FIT_SYSTEM_NAMES, FIT_TYPE_NAMES } from "../../core/fits/fit";
import { FIT_ITEM_NAMES, FIT_ITEMS, type FitItemName, fitItemSymbol } from "../../core/fits/items";
import { NOT_APPLICABLE } from "../../core/notation/cell-value";
import { NOMINAL_SIZE } from "../../core/notation/size";
import { type Cell, DEVIATION, header, label, result, SIZE } from "../model/cell";
import { call, exactly, type Formula, fx, type Operand } from "../model/formula";
import type { Table } from "../model/solution";
import { unlessBlank } from "../model/table-parts";
import type { Wording } from "../model/wording";

export type SummaryColumn = ReturnType<typeof summaryColumn>;

/** The course's summary table, a column a fit. */
export function summaryTable(columns: readonly SummaryColumn[], { say }: Wording): Table {
  const row = (title: string, symbol: string, key: keyof SummaryColumn) => [
    label(title),
    label(symbol),
    ...columns.map((column) => column[key]),
  ];
  return {
    id: "summary",
    title: say({ en: "Summary table, mm", ru: "Сводная таблица, мм" }),
    rows: [
      [header(say({ en: "Fit", ru: "Посадка" })), header(""), ...columns.map(({ designation }) => designation)],
      row(say({ en: "Type of fit", ru: "Тип посадки" }), "", "type"),
      row(say({ en: "Basis", ru: "Система" }), "", "system"),
      row(say(NOMINAL_SIZE), "D, d", "size"),
      ...FIT_ITEM_NAMES.map((name) => row(say(FIT_ITEMS[name].title), say(fitItemSymbol(name)), name)),
    ],
  };
}

/**
 * The cells of the fit whose designation stands in `cell`; `fit` is undefined while that is blank.
 * Only the deviations are looked up; the rest is the arithmetic a teacher can follow.
 */
export function summaryColumn(cell: Cell, fit: Fit | undefined, options: Operand, { say }: Wording) {
  const lookUp = (item: string) => call("FIT.TABLE", cell, null, item, options);
  const item = (name: FitItemName, formula: Formula): Cell => {
    const { of, applies, kind } = FIT_ITEMS[name];
    const value = !fit ? "" : applies?.(fit) === false ? NOT_APPLICABLE : of(fit);
    return result(value, formula, kind === "deviation" ? DEVIATION : SIZE);
  };
  const [ES, EI, es, ei] = [
    item("ES", lookUp("ES")),
    item("EI", lookUp("EI")),
    item("es", lookUp("es")),
    item("ei", lookUp("ei")),
  ];
  const size = result(fit?.size ?? "", lookUp("size"));
  const derived = (name: FitItemName, formula: Formula, applies?: Formula) =>
    item(name, unlessBlank(cell, applies ? fx`IF(${applies},${formula},${NOT_APPLICABLE})` : formula));
  const [TD, Td] = [derived("TD", exactly`${ES}-${EI}`), derived("Td", exactly`${es}-${ei}`)];
  const meanClearance = exactly`(${ES}+${EI}-${es}-${ei})/2`;
  return {
    designation: cell,
    type: result(fit ? say(FIT_TYPE_NAMES[fit.type]) : "", lookUp("type")),
    system: result(fit ? say(FIT_SYSTEM_NAMES[fit.system]) : "", lookUp("system")),
    ...{ size, ES, EI, es, ei, TD, Td },
    Dmax: derived("Dmax", exactly`${size}+${ES}`),
    Dmin: derived("Dmin", exactly`${size}+${EI}`),
    dmax: derived("dmax", exactly`${size}+${es}`),
    dmin: derived("dmin", exactly`${size}+${ei}`),
    Smax: derived("Smax", exactly`${ES}-${ei}`, fx`${ES}>${ei}`),
    Smin: derived("Smin", exactly`${EI}-${es}`, fx`${EI}>=${es}`),
    Sm: derived("Sm", meanClearance, fx`${meanClearance}>=0`),
    Nmax: derived("Nmax", exactly`${es}-${EI}`, fx`${es}>${EI}`),
    Nmin: derived("Nmin", exactly`${ei}-${ES}`, fx`${ei}>=${ES}`),
    Nm: derived("Nm", fx`-${meanClearance}`, fx`${meanClearance}<0`),
    T: derived("T", exactly`${TD}+${Td}`),
  };
}
