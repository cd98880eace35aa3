import { at, fail, placed } from "../errors";
import { type CellValue, isBlank, isLeftOut, type Matrix } from "./cell-value";
import { parseNumber, readNumber } from "./number";
import { type ColumnMap, type ColumnSchema, HeaderReader } from "./table-header";
import { shiftDecimal } from "./units";

export interface TableSchema<Key extends string> {
  readonly columns: Readonly<Record<Key, ColumnSchema>>;
  readonly maxRows: number;
  /** The order of the columns when there is no header, or a way to tell it from the rows. */
  readonly withoutHeader: readonly Key[] | ((rows: Matrix) => readonly (Key | undefined)[]);
  /** Tells a row that holds a single text, such as `fixed`, from a title. */
  readonly isEntry?: (text: string) => boolean;
  /** Corrects the columns that a header gave, where their meaning depends on what they hold. */
  readonly byContent?: (columns: ColumnMap<Key>, header: readonly CellValue[], rows: Matrix) => ColumnMap<Key>;
}

/** A row of a user's table. What fails while it is read names the row and the column. */
export class TableRow<Key extends string> {
  constructor(
    /** Counted from 1 over the whole table as given. */
    readonly position: number,
    readonly cells: readonly CellValue[],
    private readonly columns: ColumnMap<Key>,
    private readonly schema: TableSchema<Key>,
  ) {}

  /** The cell as given; undefined where the table has no such column. */
  cell(key: Key): CellValue {
    const column = this.columns[key];
    return column && this.cells[column.index];
  }

  read<Result>(key: Key, reader: (value: CellValue) => Result): Result {
    // Not `at`, whose place and closure would be made for every cell of a long table.
    try {
      return reader(this.cell(key));
    } catch (error) {
      throw placed(error, { row: this.position, column: key });
    }
  }

  /** The cell's number in the schema's unit; a blank is an error. */
  number(key: Key): number {
    const { title } = this.schema.columns[key];
    const { power } = this.columns[key] ?? fail("columnMissing", { name: title });
    return this.read(key, (value) => shiftDecimal(readNumber(value, title), power));
  }

  optionalNumber(key: Key): number | undefined {
    return isBlank(this.cell(key)) ? undefined : this.number(key);
  }
}

export interface Table<Key extends string> {
  /** The header's cells, if there is one. */
  readonly header?: readonly CellValue[];
  readonly columns: ColumnMap<Key>;
  readonly rows: readonly TableRow<Key>[];
}

const isEmptyRow = (cells: readonly CellValue[]): boolean =>
  cells.every((cell) => isBlank(cell) || parseNumber(cell) === 0);

/** How far down a header is looked for. */
const TITLE_ROWS = 10;

/** Makes a reader of tables as people keep them: a title, a header in any order and units, extra columns, gaps. */
export function tableReader<Key extends string>(schema: TableSchema<Key>): (matrix: Matrix) => Table<Key> {
  const headers = new HeaderReader(schema.columns);

  const isData = (cell: CellValue) =>
    !isLeftOut(cell) && (parseNumber(cell) !== undefined || schema.isEntry?.(String(cell)) === true);
  const isTitle = (cells: readonly CellValue[]) =>
    cells.filter((cell) => !isLeftOut(cell)).length === 1 && !cells.some(isData);

  /** A row of two known names; failing that, of one, if it stands over the data and is more than a title. */
  function findHeader(top: Matrix): number {
    const certain = top.findIndex((cells) => headers.countNames(cells) >= 2);
    if (certain >= 0) return certain;
    const isOneColumn = top.every((cells) => cells.filter((cell) => !isLeftOut(cell)).length === 1);
    const last = top.findIndex((cells) => cells.some(isData)) - 1;
    const cells = top[last];
    return cells && headers.countNames(cells) === 1 && (isOneColumn || !isTitle(cells)) ? last : -1;
  }

  function columnsByPosition(rows: Matrix): ColumnMap<Key> {
    const order = typeof schema.withoutHeader === "function" ? schema.withoutHeader(rows) : schema.withoutHeader;
    if (rows.some((cells) => !isEmptyRow(cells.slice(order.length)))) {
      fail("tooManyColumns", { known: order.filter(Boolean).join(", ") });
    }
    const columns: ColumnMap<Key> = {};
    order.forEach((key, index) => key && (columns[key] = { index, power: 0 }));
    return columns;
  }

  function columnsByHeader(header: readonly CellValue[], rows: Matrix): ColumnMap<Key> {
    const named = headers.read(header);
    return schema.byContent?.(named, header, rows) ?? named;
  }

  return (matrix) => {
    const filled = matrix.map((cells, index) => ({ cells, row: index + 1 })).filter(({ cells }) => !isEmptyRow(cells));
    const headerIndex = findHeader(filled.slice(0, TITLE_ROWS).map(({ cells }) => cells));
    const [first, second] = headerIndex < 0 ? [] : filled.slice(headerIndex, headerIndex + 2);
    const twoRows = first && second && headers.joined(first.cells, second.cells);
    const header = twoRows ?? first?.cells;

    const titleCount = header ? headerIndex : filled.findIndex(({ cells }) => !isTitle(cells));
    for (const { cells, row } of filled.slice(0, Math.max(titleCount, 0))) {
      // A caption may carry one number (Variant, 7); more than that is a row that would be lost.
      if (cells.filter(isData).length > 1) at({ row }, () => fail("dataAboveHeader"));
      at({ row }, () => headers.refuseUnitOfTitle(cells, header ?? []));
    }

    const body = titleCount < 0 ? [] : filled.slice(titleCount + (twoRows ? 2 : header ? 1 : 0));
    if (body.length === 0) fail("tableEmpty");
    if (body.length > schema.maxRows) fail("tableTooLong", { limit: schema.maxRows });

    const bodyCells = body.map(({ cells }) => cells);
    const columns = header ? columnsByHeader(header, bodyCells) : columnsByPosition(bodyCells);
    return {
      header,
      columns,
      rows: body.map(({ row, cells }) => new TableRow(row, cells, columns, schema)),
    };
  };
}
