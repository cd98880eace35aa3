/** The rod's live table, in plain arithmetic beside its input rows. */
import { ALONG } from "../../../core/strength/columns";
import { KN, MPA } from "../../../core/strength/quantities";
import type { Allowables, RodSegment, RodSizing, SolvedRodSegment } from "../../../core/strength/rod";
import { MM } from "../../../core/unit-names";
import { type Cell, decimals, keyResult, type NumberFormat, result } from "../../model/cell";
import { type Formula, fx, type Operand } from "../../model/formula";
import type { Table } from "../../model/solution";
import { columnOf } from "../../model/table-parts";
import { gridTable, quantityTable } from "../../model/tables";
import { cellAt, cleanly, COMPUTED_SIZE, FORCE, greatestMagnitude, STRESS } from "../cells";
import { signedLoad } from "../shared-fields";
import type { Writing } from "../writing";
import type { RodGivens } from "./fields";

const DISPLACEMENT = decimals(4);

/** A column beside the grid. A row's cell shows nothing until the row has a length. */
function columnMaker({ segments: grid }: RodGivens, segments: readonly RodSegment[]) {
  const indices = new Map(segments.map(({ row }, index) => [row, index]));
  const input = (key: string) => grid.rows.map(({ position }) => cellAt(grid, position, key));
  const lengths = input("length");
  const column = (values: readonly number[], formula: (row: number) => Formula, format: NumberFormat): Cell[] =>
    grid.rows.map(({ position }, row) =>
      result(
        values[indices.get(position) ?? -1] ?? "",
        fx`IF(N(${lengths[row] ?? null})=0,"",${formula(row)})`,
        format,
      ),
    );
  return { input, column };
}

const of = (cells: readonly Cell[], row: number): Operand => cells[row] ?? null;

/** What does not depend on the diameter taken: the forces, and the diameter that they call for. */
export function rodForceCells(
  given: RodGivens,
  segments: readonly RodSegment[],
  forces: readonly number[],
  allowables: Allowables,
  sizing: RodSizing,
) {
  const { input, column } = columnMaker(given, segments);
  const { limit, compressionLimit, safety, material } = given;
  const tension = result(allowables.tension, fx`${limit.cell}/${safety.cell}`, STRESS);
  const inCompression = material.value === "brittle" ? compressionLimit : limit;
  const compression = result(allowables.compression, fx`${inCompression.cell}/${safety.cell}`, STRESS);
  const [magnitudes, arrows, sizes] = [input("force"), input("direction"), input("diameter")];
  const loads = column(
    segments.map(({ force }) => force),
    (row) => signedLoad(of(magnitudes, row), of(arrows, row), ALONG),
    FORCE,
  );
  const last = loads.slice(-1);
  const axial = column(forces, (row) => cleanly(fx`SUM(${columnOf([...loads.slice(row, row + 1), ...last])})`), FORCE);
  const allowableOf = (row: number) => fx`IF(${of(axial, row)}<0,${compression},${tension})`;
  const neededBy = (row: number) => fx`SQRT(4000*ABS(${of(axial, row)})/(PI()*${allowableOf(row)}))`;
  const ratioOf = (row: number) => fx`(${of(sizes, row)}/MIN(${columnOf(sizes)}))`;
  const bases = column(sizing.bases, (row) => fx`${neededBy(row)}/${ratioOf(row)}`, COMPUTED_SIZE);
  const base = result(sizing.base, fx`MAX(${columnOf(bases)})`, COMPUTED_SIZE);
  return { tension, compression, loads, axial, bases, base, ratioOf };
}

export function rodTables(
  given: RodGivens,
  solved: readonly SolvedRodSegment[],
  cells: ReturnType<typeof rodForceCells>,
  { say, titled }: Writing,
): Table[] {
  const { input, column } = columnMaker(given, solved);
  const isSizing = given.goal.value === "size";
  const [lengths, sizes] = [input("length"), input("diameter")];
  const values = (key: Exclude<keyof SolvedRodSegment, "row">) => solved.map((segment) => segment[key]);
  const diameters = column(
    values("diameter"),
    (row) => (isSizing ? fx`${given.diameter.cell}*${cells.ratioOf(row)}` : fx`${of(sizes, row)}`),
    COMPUTED_SIZE,
  );
  const stresses = column(
    values("stress"),
    (row) => fx`4000*${of(cells.axial, row)}/(PI()*${of(diameters, row)}^2)`,
    STRESS,
  );
  const elongations = column(
    values("elongation"),
    (row) => fx`1000*${of(stresses, row)}*${of(lengths, row)}/${given.modulus.cell}`,
    DISPLACEMENT,
  );
  const first = elongations.slice(0, 1);
  const displacements = column(
    values("displacement"),
    (row) => fx`SUM(${columnOf([...first, ...elongations.slice(row, row + 1)])})`,
    DISPLACEMENT,
  );
  const rowCount = (row: number) =>
    fx`COUNTIF(${columnOf([...lengths.slice(0, 1), ...lengths.slice(row, row + 1)])},">0")`;
  const numbers = column(
    solved.map((_, index) => index + 1),
    rowCount,
    decimals(0),
  );
  const computed = [
    [say({ en: "No.", ru: "№" }), numbers],
    [titled("±F", KN), cells.loads],
    [titled("N", KN), cells.axial],
    [titled({ en: "Needs d", ru: "Нужен d" }, MM), cells.bases],
    [titled("Ø", MM), diameters],
    [titled("σ", MPA), stresses],
    [titled("Δl", MM), elongations],
    [titled("u", MM), displacements],
  ] as const;
  const greatest = Math.max(...values("stress").map(Math.abs));
  return [
    gridTable(
      "segments",
      say({
        en: "Segments (tension is positive; d is the thinnest diameter)",
        ru: "Участки (растяжение — плюс; d — наименьший диаметр)",
      }),
      given.segments,
      computed.map(([title, each]) => ({ title, cell: ({ position }) => each[position - 2] ?? result("") })),
    ),
    quantityTable("results", say({ en: "Results", ru: "Результаты" }), [
      [titled({ en: "[σ] in tension", ru: "[σ] при растяжении" }, MPA), cells.tension],
      [titled({ en: "[σ] in compression", ru: "[σ] при сжатии" }, MPA), cells.compression],
      [titled({ en: "Diameter d required", ru: "Требуемый диаметр d" }, MM), cells.base],
      [
        titled({ en: "Greatest stress |σ|", ru: "Наибольшее напряжение |σ|" }, MPA),
        keyResult(greatest, greatestMagnitude(stresses), STRESS),
      ],
      [
        titled({ en: "Free end moves by", ru: "Перемещение конца" }, MM),
        keyResult(solved.at(-1)?.displacement ?? 0, fx`SUM(${columnOf(elongations)})`, DISPLACEMENT),
      ],
    ]),
  ];
}
