/** The course's table of links: the grid, with each link's middle and tolerance beside it. */
import { type Chain, type Link, middleOf, toleranceOf } from "../../core/chains/link";
import { measureOf } from "../../core/chains/measure";
import { isToleranced } from "../../core/chains/reading/columns";
import { isAbsent } from "../../core/chains/reading/dimension";
import { type Cell, DEVIATION, type NumberFormat, result, SIZE } from "../model/cell";
import { call, exactly, type Formula, fx, type Operand, range } from "../model/formula";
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

type ZoneFormulas = Record<"tolerance" | "middle", Formula>;

const either = (condition: Formula, first: ZoneFormulas, second: ZoneFormulas): ZoneFormulas => ({
  tolerance: fx`IF(${condition},${first.tolerance},${second.tolerance})`,
  middle: fx`IF(${condition},${first.middle},${second.middle})`,
});

/** From the row's dimension text, its class or its two deviations, whichever it comes to hold. */
function linearZone(row: GivenRow): ZoneFormulas {
  const [nominal, toleranceClass] = [cellOf(row, "nominal"), row.cell("class")];
  // A blank or a dash is zero; any other text must fail rather than count as zero.
  const figure = (cell: Cell) => fx`IF(LEN(${cell})>1,${cell},N(${cell}))`;
  const [upper, lower] = [figure(cellOf(row, "upper")), figure(cellOf(row, "lower"))];
  const lookedUp = (...args: Operand[]) => ({
    tolerance: exactly`${call("TOL.ES", ...args)}-${call("TOL.EI", ...args)}`,
    middle: call("TOL.EC", ...args),
  });
  const plain = { tolerance: exactly`${upper}-${lower}`, middle: exactly`(${upper}+${lower})/2` };
  const ofNumber = toleranceClass
    ? either(
        fx`AND(LEN(${toleranceClass})>1,${upper}=0,${lower}=0)`,
        lookedUp(toleranceClass, fx`ABS(${nominal})`),
        plain,
      )
    : plain;
  return either(fx`ISTEXT(${nominal})`, lookedUp(nominal), ofNumber);
}

/** Angles are text, so the row is read as a chain of one link. */
function angularZone(row: GivenRow): ZoneFormulas {
  const [nominal, upper, lower] = [cellOf(row, "nominal"), cellOf(row, "upper"), cellOf(row, "lower")];
  const deviations = row.cell("class");
  const ofLink = (link: Operand) => ({ tolerance: call("CHAIN.TOL", link), middle: call("CHAIN.EC", link) });
  if (deviations && !isAbsent(deviations.value)) return ofLink(fx`"0°"&${deviations}`);
  if (isToleranced(nominal.value)) return ofLink(nominal);
  return either(fx`${upper}&${lower}=""`, { tolerance: fx`0`, middle: fx`0` }, ofLink(range(nominal, lower)));
}

/** Shows nothing until the row has a link. */
const unlessBlank = (row: GivenRow, formula: Formula): Formula => fx`IF(${cellOf(row, "nominal")}="","",${formula})`;

export function linkTable(grid: GivenGrid, chain: Chain, { say }: Wording): Table {
  const { show, unit } = measureOf(chain);
  const byRow = new Map(chain.links.map((link) => [link.row, link]));
  const column = (
    title: string,
    key: keyof ZoneFormulas,
    of: (link: Link) => number,
    format: NumberFormat,
  ): ComputedColumn => ({
    title,
    cell: (row) => {
      const link = byRow.get(row.position);
      return result(
        link ? show(of(link)) : "",
        unlessBlank(row, (chain.angular ? angularZone : linearZone)(row)[key]),
        format,
      );
    },
  });
  return gridTable("links", `${say({ en: "Links", ru: "Составляющие звенья" })}, ${say(unit)}`, grid, [
    column(say({ en: "Middle Ec", ru: "Середина Ec" }), "middle", middleOf, DEVIATION),
    column(say({ en: "Tolerance T", ru: "Допуск T" }), "tolerance", toleranceOf, SIZE),
  ]);
}
