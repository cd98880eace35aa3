import { CellValueType, InterceptorEffectEnum } from "@univerjs/core";
import { INTERCEPTOR_POINT, SheetInterceptorService } from "@univerjs/sheets";
import type { Language } from "../../core/language";
import type { Spreadsheet } from "../engine/spreadsheet";

/** After Univer's number formats. */
const PRIORITY = 1;

/** In Russian, Univer shows a decimal comma only in cells that have a number format. This shows it in the others. */
export function showDecimalComma({ injector }: Spreadsheet, language: () => Language): void {
  injector.get(SheetInterceptorService).intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
    displayOnly: true,
    priority: PRIORITY,
    effect: InterceptorEffectEnum.Value,
    handler: (cell, _, next) => {
      const isFraction = cell?.t === CellValueType.NUMBER && typeof cell.v === "number" && !Number.isInteger(cell.v);
      return next(isFraction && language() === "ru" ? { ...cell, v: String(cell.v).replace(".", ",") } : cell);
    },
  });
}
