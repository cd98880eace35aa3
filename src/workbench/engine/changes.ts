import { CommandType, type ICommandInfo } from "@univerjs/core";
import type { FWorkbook } from "@univerjs/sheets/facade";

/** Keystrokes in the cell editor and the progress of a calculation are mutations too, but not of the workbook. */
export const changesWorkbook = ({ type, params }: ICommandInfo, book: FWorkbook): boolean =>
  type === CommandType.MUTATION && (params as { unitId?: string } | undefined)?.unitId === book.getId();
