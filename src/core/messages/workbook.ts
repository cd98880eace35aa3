import { invalid } from "./message";

export const WORKBOOK_MESSAGES = {
  sheetProtected: invalid(
    "The sheet is protected, so nothing was written. Unprotect it, or choose another sheet.",
    "Лист защищён, поэтому ничего не записано. Снимите защиту или выберите другой лист.",
  ),
  cellBeingEdited: invalid(
    "A cell is being edited. Press Enter or Esc in the sheet, then try again.",
    "Ячейка находится в режиме правки. Нажмите на листе Enter или Esc и повторите.",
  ),
  mergedCells: invalid(
    "There are merged cells in the way, so nothing was written. Unmerge them, or choose another place.",
    "На этом месте есть объединённые ячейки, поэтому ничего не записано. Отмените объединение или выберите другое место.",
  ),
  severalAreas: invalid(
    "Several separate areas are selected. Select one cell or one range.",
    "Выделено несколько несмежных областей. Выделите одну ячейку или один диапазон.",
  ),
  noCellSelected: invalid(
    "No cell is selected. Click a cell, then try again.",
    "Ячейка не выделена. Щёлкните ячейку и повторите.",
  ),
  selectionTooLarge: invalid(
    "More than {limit} cells are selected. Select only the table.",
    "Выделено больше {limit} ячеек. Выделите только таблицу.",
  ),
  beyondSheetEdge: invalid(
    "The table does not fit before the edge of the sheet. Choose a cell higher up or further left.",
    "Таблица не помещается до края листа. Выберите ячейку выше или левее.",
  ),
  writeFailed: invalid(
    "The table could not be written, and the sheet is as it was. The spreadsheet said: {detail}",
    "Не удалось записать таблицу, лист остался прежним. Ответ приложения: {detail}",
  ),
  restoreFailed: invalid(
    "The table could not be written, nor the cells put back. Check them, and undo if need be. The spreadsheet said: {detail}",
    "Не удалось ни записать таблицу, ни вернуть ячейки в прежний вид. Проверьте их и при необходимости отмените действие. Ответ приложения: {detail}",
  ),
  blockDeleted: invalid(
    "This table, or one of its input cells, has been deleted from the sheet. Insert it anew.",
    "Эта таблица или одна из её ячеек ввода удалена с листа. Вставьте её заново.",
  ),
  blockRearranged: invalid(
    "Parts of this table were moved, so rows and columns cannot be added to it and some may be out of date. Insert it anew from the pane.",
    "Части таблицы перемещены, поэтому в неё нельзя добавить строки и столбцы, и некоторые могут быть устаревшими. Вставьте её заново из панели.",
  ),
  blockLacksRows: invalid(
    "Rows of this table were deleted or cleared. Undo that, or select the table and choose Update in the pane.",
    "Строки этой таблицы удалены или очищены. Отмените действие или выделите таблицу и нажмите «Обновить» в панели.",
  ),
  blockHasNoRoom: invalid(
    "Cells of your own stand in or beside this table where it has to be rewritten, so it may be out of date. Move them away, or insert the table anew.",
    "В таблице или рядом с ней стоят ваши ячейки, и обновить её нельзя, поэтому она могла устареть. Перенесите их или вставьте таблицу заново.",
  ),
  blockFromNewerVersion: invalid(
    "This table was written by a newer Kvalitet. Its formulas still work; update the add-in to open it.",
    "Эта таблица записана более новой версией Kvalitet. Её формулы работают; чтобы открыть её, обновите надстройку.",
  ),
  blockDamaged: invalid(
    "What the workbook remembers of this table is damaged. Its formulas still work, but its text and pictures will not follow. Insert it anew.",
    "Сведения об этой таблице в книге повреждены. Её формулы работают, но текст и рисунки обновляться не будут. Вставьте её заново.",
  ),
};
