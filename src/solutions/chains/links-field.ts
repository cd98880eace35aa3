/** The grid of links that every chain task starts with. */
import { writeAngle } from "../../core/chains/angle";
import type { Purpose } from "../../core/chains/reading/columns";
import { isAbsent, type LinkRow, readRowDimension, type RowDimension } from "../../core/chains/reading/dimension";
import { isSignedByNominals, readIncline, readRatio, readSoundLinkTable } from "../../core/chains/reading/links";
import { KIND_NAMES, KINDS, LAW_NAMES, LAWS, LINK_COLUMNS, ROLE_NAMES, ROLES } from "../../core/chains/reading/words";
import { linkNames } from "../../core/chains/link";
import { type Language, type Phrase, same } from "../../core/language";
import { isBlank, type Matrix } from "../../core/notation/cell-value";
import { writeClass } from "../../core/notation/tolerance-class";
import type { Choice, GridColumn, GridField, GridRow } from "../model/fields";

const choicesOf = (names: Readonly<Record<string, Phrase>>): Choice[] =>
  Object.entries(names).map(([value, label]) => ({ value, label }));

/** Headers name no unit, since the links may be lengths or angles. */
const COLUMNS = [
  { key: "name", kind: "text", label: LINK_COLUMNS.name.title },
  { key: "nominal", kind: "number", label: LINK_COLUMNS.nominal.title },
  { key: "upper", kind: "number", label: same("ES") },
  { key: "lower", kind: "number", label: same("EI") },
  { key: "ratio", kind: "number", label: same("ξ"), choices: choicesOf({ "1": same("+1"), "-1": same("-1") }) },
  { key: "class", kind: "text", label: LINK_COLUMNS.class.title },
  { key: "incline", kind: "number", label: LINK_COLUMNS.incline.title, unit: same("°") },
  { key: "law", kind: "text", label: LINK_COLUMNS.law.title, choices: choicesOf(LAW_NAMES) },
  { key: "alpha", kind: "number", label: same("α") },
  { key: "cpk", kind: "number", label: LINK_COLUMNS.cpk.title },
  { key: "kind", kind: "text", label: LINK_COLUMNS.kind.title, choices: choicesOf(KIND_NAMES) },
  { key: "role", kind: "text", label: LINK_COLUMNS.role.title, choices: choicesOf(ROLE_NAMES) },
] as const satisfies readonly GridColumn[];

type GridKey = (typeof COLUMNS)[number]["key"];

function adoptRow(row: LinkRow, dimension: RowDimension, signedByNominals: boolean): GridRow {
  const { nominal, deviations, toleranceClass, angular } = dimension;
  const figure = (value: number | undefined, signed: boolean) =>
    angular && value !== undefined ? writeAngle(value, "en", { signed, decimals: 6 }) : value;
  const typed = (key: GridKey) => (isAbsent(row.cell(key)) ? undefined : row.cell(key));
  const isNegative = nominal !== undefined && nominal < 0;
  const cells: Record<GridKey, GridRow[string]> = {
    name: typed("name"),
    nominal: figure(signedByNominals && isNegative ? -nominal : nominal, false),
    upper: figure(deviations?.upper, true),
    lower: figure(deviations?.lower, true),
    ratio: signedByNominals ? (isNegative ? -1 : 1) : row.read("ratio", readRatio),
    class: toleranceClass && writeClass(toleranceClass),
    incline: readIncline(row),
    law: LAWS.find(typed("law")) ?? typed("law"),
    alpha: typed("alpha"),
    cpk: typed("cpk"),
    kind: KINDS.find(typed("kind")) ?? typed("kind"),
    role: ROLES.find(typed("role")) ?? typed("role"),
  };
  return Object.fromEntries(Object.entries(cells).filter(([, cell]) => !isBlank(cell)));
}

/** Any table that core reads, as the grid's rows: in mm, with dimension texts taken apart and directions as ±1. */
function adoptLinks(matrix: Matrix, purpose: Purpose): GridRow[] {
  const table = readSoundLinkTable(matrix, purpose);
  const read = table.rows.map((row) => ({ row, dimension: readRowDimension(row, table) }));
  const signedByNominals = isSignedByNominals(
    table,
    read.map(({ dimension }) => dimension.nominal),
  );
  return read.map(({ row, dimension }) => adoptRow(row, dimension, signedByNominals));
}

/** The name and the `shown` columns are always there; the others appear when asked for or filled. */
export const linksField = (purpose: Purpose, shown: readonly GridKey[], hint: Phrase): GridField => ({
  kind: "grid",
  label: { en: "Links", ru: "Звенья" },
  hint,
  columns: COLUMNS.map((column) => ({ ...column, extra: column.key !== "name" && !shown.includes(column.key) })),
  adopt: (matrix) => adoptLinks(matrix, purpose),
});

/** The grid's rows for an example: links named A1, A2 … in the reader's alphabet. */
export function exampleLinks(language: Language, keys: readonly GridKey[], rows: Matrix): GridRow[] {
  const names = linkNames({ links: rows.map(() => ({})) }, language);
  return rows.map((cells, index) => ({
    name: names[index],
    ...Object.fromEntries(cells.map((cell, column) => [keys[column] ?? "", cell])),
  }));
}

export const TOLERANCED_COLUMNS = ["nominal", "upper", "lower", "ratio"] as const;
