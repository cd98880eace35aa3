/** Tells which column of a table of links is which, from its header and from what it holds. */
import { attempt, fail, KvalitetError } from "../../errors";
import { type CellValue, isBlank, isLeftOut, type Matrix } from "../../notation/cell-value";
import { parseDimension } from "../../notation/dimension";
import { parseNumber } from "../../notation/number";
import { type Table, tableReader } from "../../notation/table";
import type { Column, ColumnMap } from "../../notation/table-header";
import { isAngleText } from "../angle";
import { DIRECTIONS, KINDS, LINK_COLUMNS, type LinkKey, ROLES } from "./words";

/**
 * Three bare columns of numbers are nominal, upper and lower in a check, but could be anything in an allocation.
 * `solve` is a check whose unknown link may be blank.
 */
export type Purpose = "check" | "allocate" | "solve";

export type LinkTable = Table<LinkKey>;

const MOST_LINKS = 10_000;

/** A printed table has a dash where a spreadsheet has a blank. */
export const isDash = (cell: CellValue): boolean =>
  typeof cell === "string" && /^\s*[-\u2010-\u2015\u2212]\s*$/.test(cell);

const isNumber = (cell: CellValue): boolean => parseNumber(cell) !== undefined;
const isUnitRatio = (cell: CellValue): boolean => Math.abs(parseNumber(cell) ?? 0) === 1;
const isDirection = (cell: CellValue): boolean => typeof cell === "string" && DIRECTIONS.find(cell) !== undefined;

function writtenDimension(cell: CellValue) {
  const written = typeof cell === "string" && !isNumber(cell) ? attempt(() => parseDimension(cell)) : undefined;
  return written instanceof KvalitetError ? undefined : written;
}

const isDimension = (cell: CellValue): boolean =>
  isAngleText(cell)
    ? /^[^\p{L}]*$/u.test(cell)
    : /^[^\p{L}]*[øф]? ?\d/iu.test(String(cell)) && writtenDimension(cell)?.size !== undefined;

const isValue = (cell: CellValue): boolean => isNumber(cell) || isDimension(cell);

/** A nominal with its deviations or class, as against a bare number or angle. */
export const isToleranced = (cell: CellValue): boolean =>
  isDimension(cell) && (!isAngleText(cell) || /\d.*[+\-±−–]/.test(cell));

const isZone = (cell: CellValue): boolean =>
  isAngleText(cell) ? /[±/]/.test(cell) : writtenDimension(cell) !== undefined;

const filledCells = (rows: Matrix, index: number): CellValue[] =>
  rows.map((cells) => cells[index]).filter((cell) => !isLeftOut(cell));

const usedWidth = (rows: Matrix): number =>
  rows.reduce((widest, cells) => Math.max(widest, cells.findLastIndex((cell) => !isLeftOut(cell)) + 1), 0);

/** Half is enough, so that a misspelt word is reported rather than its column passed over. */
const mostly = (cells: readonly CellValue[], test: (cell: CellValue) => boolean): boolean =>
  cells.length > 0 && cells.filter(test).length * 2 >= cells.length;

/** A figure with no word after it is a dimension, even a misspelt one, and never a title. */
const isEntry = (text: string): boolean => /^[^\p{L}\d]*[øф]? ?\d/iu.test(text) && !/\p{L}{3}/u.test(text);

function startsWithNames(rows: Matrix): boolean {
  const first = filledCells(rows, 0);
  const width = usedWidth(rows);
  const restSaysSo = width >= 5 || filledCells(rows, 1).some(isToleranced);
  // Before a lone column of ratios, a misspelt dimension must not pass for a name.
  const isSize = (cell: CellValue) => isValue(cell) || (width <= 2 && isEntry(String(cell)));
  if (first.length > 0) return !first.every(isValue) && (restSaysSo || !first.some(isSize));
  return restSaysSo || rows.every(([cell]) => isBlank(cell)) || filledCells(rows, 2).some(isZone);
}

/** Two rows of 1 and 2 may be real sizes, and are if the rest is plainly a link. */
function isNumbered(rows: Matrix): boolean {
  if (rows.length < 2 || rows.some(([cell], index) => parseNumber(cell) !== index + 1)) return false;
  const width = usedWidth(rows);
  const endsInRatios = filledCells(rows, width - 1).every((cell) => isUnitRatio(cell) || isDirection(cell));
  return rows.length > 2 || width > 4 || !endsInRatios;
}

function valueColumns(rows: Matrix, purpose: Purpose): LinkKey[] {
  const width = rows.reduce((widest, { length }) => Math.max(widest, length), 0);
  const [first, second, third] = [filledCells(rows, 0), filledCells(rows, 1), filledCells(rows, 2)];
  const upTo = (...keys: LinkKey[]) => keys.slice(0, width);
  if (first.some(isToleranced)) return upTo("size", "ratio");
  if (second.some(isZone) && usedWidth(rows) <= 3) return upTo("nominal", "class", "ratio");
  if (mostly(second, (cell) => isDirection(cell) && (!isDash(cell) || usedWidth(rows) === 2)) || width <= 2) {
    const areRatios = purpose === "allocate" || second.every((cell) => isUnitRatio(cell) || isDirection(cell));
    return areRatios ? upTo("nominal", "ratio") : fail("noDeviations");
  }
  if (filledCells(rows, 3).length > 0) return ["nominal", "upper", "lower", "ratio"];
  if (purpose === "allocate") {
    const isBlankAfterTwo = rows.every((cells) => cells.slice(2).every(isBlank));
    return isBlankAfterTwo ? ["nominal", "ratio"] : fail("threeBareColumns");
  }
  // Nominal, tolerance and ratio must not pass for nominal, upper and lower.
  const hasBothSigns = third.every(isUnitRatio) && new Set(third.map(parseNumber)).size === 2;
  if (hasBothSigns || third.some((cell) => isDirection(cell) && !isDash(cell))) fail("noDeviations");
  return upTo("nominal", "upper", "lower", "ratio");
}

function columnsByPosition(rows: Matrix, purpose: Purpose): LinkKey[] {
  if (isNumbered(rows)) fail("rowsNumbered");
  if (!startsWithNames(rows)) return valueColumns(rows, purpose);
  const values = rows.map((cells) => cells.slice(1));
  return ["name", ...valueColumns(values, purpose)];
}

/** Wider than the words that are read, so that an unknown form of one is reported. */
const suggestsDirection = (cell: CellValue): boolean =>
  typeof cell === "string" && (isDirection(cell) || /^\s*(увел|умен|increas|decreas)\S*\s*$/i.test(cell));

const isNegative = (cell: CellValue): boolean => /^\s*[-\u2010-\u2015\u2212]\s*[\d.,]/.test(String(cell));

function ratioColumn(named: ColumnMap<LinkKey>, header: readonly CellValue[], rows: Matrix): number | undefined {
  const isUnder = (index: number, ...keys: LinkKey[]) => keys.some((key) => named[key]?.index === index);
  const all = Array.from({ length: usedWidth(rows) }, (_, index) => ({ index, cells: filledCells(rows, index) }));
  const worded = all.filter(
    ({ index, cells }) =>
      !isUnder(index, "ratio") &&
      cells.some((cell) => !isDash(cell) && suggestsDirection(cell)) &&
      mostly(cells, suggestsDirection),
  );
  const [first, second] = [...(named.ratio ? [named.ratio] : []), ...worded];
  const headerOf = ({ index }: { index: number }) => String(header[index] ?? "");
  if (first && second) fail("columnRepeated", { first: headerOf(first), second: headerOf(second) });
  if (first) return first.index;

  const open = all.filter(
    ({ index }) => !isUnder(index, "nominal", "size", "upper", "lower", "class", "incline", "angle", "alpha"),
  );
  const signs = open.find(({ cells }) => mostly(cells, isUnitRatio) && cells.some(isNegative));
  if (signs) return signs.index;

  // Nothing gives directions, so a column with minuses that went unread would leave every link increasing.
  const hasDirections =
    named.incline ??
    named.angle ??
    all.find(({ index, cells }) => isUnder(index, "nominal", "size") && cells.some(isNegative));
  const suspect = open.find(
    ({ index, cells }) =>
      !isUnder(index, "law", "cpk", "kind", "role", "tolerance") &&
      cells.every((cell) => isDash(cell) || isNumber(cell)) &&
      cells.some((cell) => isDash(cell) || isNegative(cell)),
  );
  if (hasDirections) return undefined;
  if (suspect) fail("ratioUnnamed", { header: headerOf(suspect) });
  // So would directions in a sentence; read as ratios, they get a message.
  return open.find(({ cells }) => cells.some((cell) => /уменьша|decreas/i.test(String(cell))))?.index;
}

function columnsByContent(
  byHeader: ColumnMap<LinkKey>,
  header: readonly CellValue[],
  rows: Matrix,
): ColumnMap<LinkKey> {
  const ratio = ratioColumn(byHeader, header, rows);
  const named: ColumnMap<LinkKey> = Object.fromEntries(
    Object.entries(byHeader).filter(([, { index }]) => index !== ratio),
  );
  const cellsOf = (column?: Column) => (column ? filledCells(rows, column.index) : []);
  const holding = (column: Column | undefined, test: (cell: CellValue) => boolean) =>
    cellsOf(column).some(test) ? column : undefined;

  const { nominal, size, angle, upper, lower } = named;
  const sizeIsName = nominal && size && !cellsOf(size).some(isValue);
  if (nominal && size && !sizeIsName && !cellsOf(size).some(isToleranced)) {
    fail("columnRepeated", { first: String(header[nominal.index]), second: String(header[size.index]) });
  }
  if (!upper !== !lower) fail("columnMissing", { name: LINK_COLUMNS[upper ? "lower" : "upper"].title });
  const angleIsNominal = !nominal && !size;
  return {
    ...named,
    ratio: ratio === undefined ? undefined : { index: ratio, power: 0 },
    name: named.name ?? named.symbol ?? (sizeIsName ? size : named.description),
    nominal: angleIsNominal && angle ? { ...angle, unit: "°" } : nominal,
    size: sizeIsName ? undefined : size,
    incline: named.incline ?? (angleIsNominal ? undefined : angle),
    class: named.class ?? holding(named.tolerance, isZone) ?? holding(named.grade, isZone),
    kind: named.kind ?? holding(named.type, (cell) => KINDS.find(cell) !== undefined),
    role: named.role ?? holding(named.type, (cell) => ROLES.find(cell) !== undefined),
  };
}

const readerFor = (purpose: Purpose) =>
  tableReader<LinkKey>({
    columns: LINK_COLUMNS,
    maxRows: MOST_LINKS,
    withoutHeader: (rows) => columnsByPosition(rows, purpose),
    byContent: columnsByContent,
    isEntry,
  });

const READERS = { check: readerFor("check"), allocate: readerFor("allocate") };

export function readLinkTable(matrix: Matrix, purpose: Purpose): LinkTable {
  const table = READERS[purpose === "allocate" ? purpose : "check"](matrix);
  return table.columns.nominal || table.columns.size
    ? table
    : fail("columnMissing", { name: LINK_COLUMNS.nominal.title });
}
