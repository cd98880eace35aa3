/** Counted from 0. */
export interface Position {
  readonly row: number;
  readonly column: number;
}

export interface Box extends Position {
  readonly rows: number;
  readonly columns: number;
}

export function columnName(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnName(Math.floor(column / 26) - 1) + letter;
}

export const cellAddress = ({ row, column }: Position): string => `${columnName(column)}${row + 1}`;

export function boxAddress({ row, column, rows, columns }: Box): string {
  const first = cellAddress({ row, column });
  return rows === 1 && columns === 1
    ? first
    : `${first}:${cellAddress({ row: row + rows - 1, column: column + columns - 1 })}`;
}

export const boxBetween = (from: Position, to: Position): Box => ({
  row: from.row,
  column: from.column,
  rows: to.row - from.row + 1,
  columns: to.column - from.column + 1,
});

export const holds = (box: Box, row: number, column: number): boolean =>
  row >= box.row && row < box.row + box.rows && column >= box.column && column < box.column + box.columns;

export const boxesOverlap = (first: Box, second: Box): boolean =>
  first.row < second.row + second.rows &&
  second.row < first.row + first.rows &&
  first.column < second.column + second.columns &&
  second.column < first.column + first.columns;

export const boxAround = (boxes: readonly Box[]): Box =>
  boxBetween(
    { row: Math.min(...boxes.map(({ row }) => row)), column: Math.min(...boxes.map(({ column }) => column)) },
    {
      row: Math.max(...boxes.map(({ row, rows }) => row + rows - 1)),
      column: Math.max(...boxes.map(({ column, columns }) => column + columns - 1)),
    },
  );
