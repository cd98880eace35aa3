import type { Injector, Worksheet as SourceSheet } from "@univerjs/core";
import { IFunctionService, LexerTreeBuilder } from "@univerjs/engine-formula";
import type { CellErrorValue, CellFormulaValue, Worksheet } from "exceljs";
import type { Language, Phrase } from "../../core/language";
import { writeCell } from "../../export/portable/cells";
import { xmlText } from "../../solutions/model/xml-text";
import { boxAddress, type Position } from "../../solutions/sheet/address";
import { textCell } from "../../solutions/sheet/layout";
import { holdsError, valueOf } from "../engine/cell-data";
import { callsOurFunction } from "../engine/register-functions";
import { cellsOf } from "../engine/spreadsheet";
import { fileStyle } from "./styles";

export interface XlsxOptions {
  /** Whether formulas that call our functions are written. If not, their cells hold values and a note. */
  readonly keepsCalls: boolean;
  readonly language: Language;
}

const FROZEN: Phrase = {
  en: "This value does not recalculate. Kvalitet computed it as",
  ru: "Это значение не пересчитывается. Оно вычислено в Kvalitet как",
};

/** The errors that every version of the file format knows. */
const FILE_ERRORS = new Set(["#N/A", "#REF!", "#NAME?", "#DIV/0!", "#NULL!", "#VALUE!", "#NUM!"]);

/** In a file, functions newer than Excel 2007 have a prefix, as in `_xlfn.XLOOKUP`. */
function storedFormula(injector: Injector, formula: string): string {
  const functions = injector.get(IFunctionService);
  const prefixed = injector
    .get(LexerTreeBuilder)
    .getNewFormulaWithPrefix(formula, (name) => functions.hasExecutor(name));
  return (prefixed ?? formula).slice(1);
}

export function copyCells(injector: Injector, source: SourceSheet, sheet: Worksheet, options: XlsxOptions): void {
  const cells = cellsOf(injector, source);

  function copyValue(position: Position) {
    const data = cells.at(position);
    const value = valueOf(data);
    const cell = writeCell(sheet, position, textCell(typeof value === "string" ? value : "", "text"));
    if (typeof value !== "string") cell.value = value;
    else if (holdsError(data)) cell.value = { error: FILE_ERRORS.has(value) ? value : "#VALUE!" } as CellErrorValue;
    return cell;
  }

  const written = new Set<string>();
  for (const position of cells.positions()) {
    const key = `${position.row}:${position.column}`;
    if (written.has(key)) continue;
    written.add(key);
    const cell = copyValue(position);
    cell.style = fileStyle(source.getComposedCellStyle(position.row, position.column));
    const formula = cells.formulaAt(position);
    if (!formula) continue;
    if (!options.keepsCalls && callsOurFunction(injector, formula)) {
      cell.note = xmlText(`${FROZEN[options.language]} ${formula}`);
      continue;
    }
    const spill = cells.spillAt(position);
    const array = spill && { shareType: "array", ref: boxAddress(spill) };
    cell.value = { formula: storedFormula(injector, formula), result: cell.value ?? "", ...array } as CellFormulaValue;
  }
}
