/** From a user's table to typed links. */
import { fail } from "../../errors";
import { DEFAULT_EDITION, type Edition } from "../../limits/grades";
import { type CellValue, isLeftOut, type Matrix } from "../../notation/cell-value";
import type { Deviations } from "../../notation/dimension";
import { parseNumber, readNumber, readPositive } from "../../notation/number";
import { LONGEST_DESIGNATION, tidy } from "../../notation/text";
import { cosineOf, isAngleText, readAngle, toDegrees } from "../angle";
import type { FormulaLink } from "../formula/linearise";
import { type Chain, hasDeviations, type OpenLink } from "../link";
import { atLink } from "../requirement";
import { type LinkTable, type Purpose, readLinkTable } from "./columns";
import { isAbsent, type LinkRow, readRowDimension, resolvedDeviations } from "./dimension";
import { DIRECTIONS, KINDS, LAWS, LINK_COLUMNS, type LinkKey, ROLES } from "./words";

const GREATEST_RATIO = 1e6;
const CPK_RANGE = { least: 0.01, greatest: 100 };
const SUM_ROW = /^(\p{L} ?[Δ∆Σ]|closing( link)?|total|sum|замыкающее( звено)?|итого|всего|сумма):?$/iu;

const within = (key: LinkKey, value: number, { least, greatest }: typeof CPK_RANGE): number =>
  value >= least && value <= greatest
    ? value
    : fail("linkValueRange", { what: LINK_COLUMNS[key].title, value, least, greatest });

const optional = <Value>(row: LinkRow, key: LinkKey, reader: (cell: CellValue) => Value): Value | undefined =>
  isAbsent(row.cell(key)) ? undefined : row.read(key, reader);

/** A number, a sign or a direction word; undefined where it is left out. */
export function readRatio(cell: CellValue): number | undefined {
  if (isLeftOut(cell)) return undefined;
  const direction = typeof cell === "string" ? DIRECTIONS.find(cell) : undefined;
  const ratio = direction
    ? Number(`${direction}1`)
    : (parseNumber(cell) ?? fail("unreadableRatio", { text: String(cell) }));
  return within("ratio", ratio, { least: -GREATEST_RATIO, greatest: GREATEST_RATIO }) || undefined;
}

export const readIncline = (row: LinkRow): number | undefined =>
  optional(row, "incline", (cell) =>
    isAngleText(cell) ? toDegrees(readAngle(cell)) : readNumber(cell, LINK_COLUMNS.incline.title),
  );

function readName(cell: CellValue): string {
  if (String(cell).length > LONGEST_DESIGNATION) fail("textTooLong", { limit: LONGEST_DESIGNATION });
  const name = tidy(String(cell));
  return SUM_ROW.test(name) ? fail("closingAmongLinks", { name }) : name;
}

const isUnknown = ({ role }: Pick<OpenLink, "role">, purpose: Purpose): boolean =>
  purpose === "solve" && role === "balance";

/** A row as written: the nominal keeps its sign, and there is no ratio yet. */
interface RowLink extends Omit<OpenLink, "ratio"> {
  readonly angular: boolean;
}

function readRowLink(row: LinkRow, table: LinkTable, purpose: Purpose, edition: Edition): RowLink {
  const name = optional(row, "name", readName);
  const dimension = readRowDimension(row, table);
  const role = optional(row, "role", (cell) => ROLES.read(cell));
  if (dimension.nominal === undefined && !isUnknown({ role }, purpose)) {
    row.read(table.columns.nominal ? "nominal" : "size", () => fail("nominalMissing"));
  }
  const deviations = row.read(table.columns.class ? "class" : "size", () => resolvedDeviations(dimension, edition));
  // Blank deviations may arrive as zeros, which must not pass for an exact link when a tolerance stands beside them.
  const isBare = !deviations?.upper && !deviations?.lower && Boolean(parseNumber(row.cell("tolerance")));
  if (isBare && (purpose !== "allocate" || role === "fixed") && !isUnknown({ role }, purpose)) {
    row.read("upper", () => fail("noDeviations"));
  }
  return {
    row: row.position,
    name,
    nominal: dimension.nominal ?? 0,
    upper: deviations?.upper,
    lower: deviations?.lower,
    angular: dimension.angular,
    law: optional(row, "law", (cell) => LAWS.read(cell)),
    alpha: optional(row, "alpha", (cell) =>
      within("alpha", readNumber(cell, LINK_COLUMNS.alpha.title), { least: -1, greatest: 1 }),
    ),
    cpk: optional(row, "cpk", (cell) => within("cpk", readPositive(cell, LINK_COLUMNS.cpk.title), CPK_RANGE)),
    kind: optional(row, "kind", (cell) => KINDS.read(cell)),
    role,
  };
}

/** Whether the nominals' signs tell the directions: there is no ratio column, or it is empty and a sign is there. */
export const isSignedByNominals = ({ columns, rows }: LinkTable, nominals: readonly (number | undefined)[]): boolean =>
  !columns.ratio || (rows.every((row) => isLeftOut(row.cell("ratio"))) && nominals.some((nominal = 0) => nominal < 0));

function ratioOf(row: LinkRow, { nominal }: RowLink, signedByNominals: boolean): number {
  const incline = readIncline(row);
  const cosine = incline === undefined ? 1 : cosineOf(incline);
  if (signedByNominals) return nominal < 0 ? 0 - cosine : cosine;
  if (nominal < 0) row.read("nominal", () => fail("negativeNominal"));
  const ratio = row.read("ratio", (cell) => readRatio(cell) ?? (incline === undefined ? fail("ratioMissing") : 1));
  // A cosine of 90° that a formula computed is 6e-17.
  return Math.abs(ratio * cosine) < 1e-9 ? 0 : ratio * cosine;
}

/** For a check. A blank deviation is zero, but the table must have some. */
function withDeviations<Of extends Partial<Deviations>>(links: readonly Of[]): (Of & Deviations)[] {
  if (!links.some(hasDeviations)) fail("noDeviations");
  return links.map((link) => (hasDeviations(link) ? link : { ...link, upper: 0, lower: 0 }));
}

/** Among dimension texts or classes, a bare number is an omission rather than an exact size. */
function refuseBareSizes({ columns }: LinkTable, links: readonly RowLink[], purpose: Purpose): void {
  if (purpose === "allocate" || columns.upper || links.every((link) => link.upper === undefined)) return;
  const bare = links.find((link) => link.upper === undefined && !isUnknown(link, purpose));
  if (bare) atLink(bare, "class", () => fail("linkWithoutDeviations"));
}

function readRows(matrix: Matrix, purpose: Purpose, edition: Edition) {
  const table = readLinkTable(matrix, purpose);
  const written = table.rows.map((row) => ({ row, link: readRowLink(row, table, purpose, edition) }));
  refuseBareSizes(
    table,
    written.map(({ link }) => link),
    purpose,
  );
  return { table, written };
}

/** The table, once every row is known to be a whole link, for a caller that takes its cells apart itself. */
export const readSoundLinkTable = (matrix: Matrix, purpose: Purpose): LinkTable =>
  readRows(matrix, purpose, DEFAULT_EDITION).table;

/** Reads a table of links whose deviations are yet to find; see `readChain`. */
export function readOpenChain(
  matrix: Matrix,
  edition = DEFAULT_EDITION,
  purpose: Purpose = "allocate",
): Chain<OpenLink> {
  const { table, written } = readRows(matrix, purpose, edition);
  const signedByNominals = isSignedByNominals(
    table,
    written.map(({ link }) => link.nominal),
  );
  const isAngular = written.some(({ link }) => link.angular);
  const links = written.map(({ row, link }): OpenLink => {
    const { angular, name, nominal, upper, lower, law, alpha, cpk, kind, role } = link;
    if (isAngular && !angular && (nominal || upper || lower)) row.read("nominal", () => fail("anglesAndLengths"));
    const ratio = ratioOf(row, link, signedByNominals);
    // Spelt out, since V8 makes a spread copy several times as large, and long chains then wait on the collector.
    return { row: row.position, name, nominal: Math.abs(nominal), upper, lower, ratio, law, alpha, cpk, kind, role };
  });
  return { links, angular: isAngular };
}

/** Reads a table of links as people keep it: with or without a header, in either language, in any notation. */
export function readChain(matrix: Matrix, edition = DEFAULT_EDITION): Chain {
  const chain = readOpenChain(matrix, edition, "check");
  return { ...chain, links: withDeviations(chain.links) };
}

/** Links for a formula, which may mix lengths and angles. The formula gives their ratios, so any in the table are unused. */
export const readFormulaLinks = (matrix: Matrix, edition: Edition): FormulaLink[] =>
  withDeviations(readRows(matrix, "check", edition).written.map(({ link }) => link));
