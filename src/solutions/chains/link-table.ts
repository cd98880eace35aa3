/** The course's table of links: the grid, with each link's middle and tolerance beside it. */
import { type Chain, type Link, middleOf, toleranceOf } from "../../core/chains/link";
import { measureOf } from "../../core/chains/measure";
import { type Cell, DEVIATION, type NumberFormat, result, SIZE } from "../model/cell";
import { call, exactly, type Formula, fx, range } from "../model/formula";
import type { GivenGrid, GivenRow } from "../model/given";
import type { Table } from "../model/solution";
import { type ComputedColumn, gridTable } from "../model/tables";
import type { Wording } from "../model/wording";

/** A cell of a column that the grid always shows. */
export function cellOf(row: GivenRow, key: string): Cell {
  const cell = row.cell(key);
  if (!cell) throw new Error(`The grid of links has no column ${key}`);
  return cell;
}

const holdsText = ({ value }: Cell): boolean => typeof value === "string" && value !== "";

/** A row's tolerance and middle by formula, from its class, its dimension text or its two deviations. */
function zoneFormulas(row: GivenRow, angular: boolean | undefined): Record<"tolerance" | "middle", Formula> {
  const [nominal, upper, lower] = [cellOf(row, "nominal"), cellOf(row, "upper"), cellOf(row, "lower")];
  const toleranceClass = row.cell("class");
  if (angular) {
    const source = toleranceClass && holdsText(toleranceClass) ? toleranceClass : undefined;
    const isInNominal = /\d.*[+\-±−–]/.test(String(nominal.value));
    const own = source ? fx`"0°"&${source}` : isInNominal ? nominal : range(nominal, lower);
    const ofOwn = (name: string) =>
      source || isInNominal ? call(name, own) : fx`IF(${upper}&${lower}="",0,${call(name, own)})`;
    return { tolerance: ofOwn("CHAIN.TOL"), middle: ofOwn("CHAIN.EC") };
  }
  const lookedUp = (...args: (Cell | Formula)[]) => ({
    tolerance: exactly`${call("TOL.ES", ...args)}-${call("TOL.EI", ...args)}`,
    middle: call("TOL.EC", ...args),
  });
  if (holdsText(nominal) && /\d/.test(String(nominal.value))) return lookedUp(nominal);
  const [high, low] = [upper, lower].map((cell) => (holdsText(cell) ? fx`N(${cell})` : cell)) as [Cell, Cell];
  const plain = { tolerance: exactly`${high}-${low}`, middle: exactly`(${high}+${low})/2` };
  if (!toleranceClass) return plain;
  const byClass = lookedUp(toleranceClass, fx`ABS(${nominal})`);
  const either = (key: keyof typeof plain) => fx`IF(LEN(${toleranceClass})<2,${plain[key]},${byClass[key]})`;
  return { tolerance: either("tolerance"), middle: either("middle") };
}

/** Shows nothing until the row has a link. */
export function unlessBlank(row: GivenRow, formula: Formula): Formula {
  return fx`IF(${cellOf(row, "nominal")}&${cellOf(row, "ratio")}="","",${formula})`;
}

export function linkTable(grid: GivenGrid, chain: Chain, { say }: Wording): Table {
  const { show, unit } = measureOf(chain);
  const byRow = new Map(chain.links.map((link) => [link.row, link]));
  const column = (
    title: string,
    key: "tolerance" | "middle",
    of: (link: Link) => number,
    format: NumberFormat,
  ): ComputedColumn => ({
    title,
    cell: (row) => {
      const link = byRow.get(row.position);
      return result(link ? show(of(link)) : "", unlessBlank(row, zoneFormulas(row, chain.angular)[key]), format);
    },
  });
  return gridTable("links", `${say({ en: "Links", ru: "Составляющие звенья" })}, ${say(unit)}`, grid, [
    column(say({ en: "Middle Ec", ru: "Середина Ec" }), "middle", middleOf, DEVIATION),
    column(say({ en: "Tolerance T", ru: "Допуск T" }), "tolerance", toleranceOf, SIZE),
  ]);
}
