import { pulleyNumbers } from "../../../core/strength/driver";
import { KN_M, METRE, MM2, MPA, RAD } from "../../../core/strength/quantities";
import { MM } from "../../../core/unit-names";
import { type Cell, decimals, keyResult, label, percent, result } from "../../model/cell";
import { fx } from "../../model/formula";
import type { Table } from "../../model/solution";
import { dash } from "../../model/table-parts";
import { cellAt, COMPUTED_SIZE, POSITION, STRESS } from "../cells";
import type { Writing } from "../writing";
import type { ShaftOption, TorsionDesign } from "./design";
import type { TorsionGivens } from "./fields";

const TWIST = decimals(5);

function lineTable(
  given: TorsionGivens,
  { all, solved, solid, cells }: TorsionDesign,
  { say, titled, headers }: Writing,
): Table {
  const numbers = pulleyNumbers(all);
  const stiffness = fx`(${given.modulus.cell}*${solid.unitModulus}*${solid.diameterCell}^4/2)`;
  let previous: { x: Cell; rotation: Cell } | undefined;
  const rows = all.map((pulley, index) => {
    const x = result(
      pulley.x,
      fx`${pulley.row ? cellAt(given.pulleys, pulley.row, "x") : given.driver.cell}`,
      POSITION,
    );
    const turned =
      previous && fx`${previous.rotation}+10^9*${cells.inner[index - 1] ?? null}*(${x}-${previous.x})/${stiffness}`;
    const rotation = result(solved[index - 1]?.rotation ?? 0, turned ?? fx`0`, TWIST);
    previous = { x, rotation };
    const number = numbers[index] ?? 0;
    const name = number > 0 ? { en: `Driven ${number}`, ru: `Ведомый ${number}` } : { en: "Driving", ru: "Ведущий" };
    return [label(say(name)), x, cells.applied[index] ?? dash(), cells.inner[index] ?? dash(), rotation];
  });
  return {
    id: "line",
    title: say({ en: "Along the solid shaft (plus is ↺)", ru: "По длине сплошного вала (плюс — ↺)" }),
    rows: [
      headers(
        say({ en: "Pulley", ru: "Шкив" }),
        titled("x", METRE),
        titled("M", KN_M),
        titled({ en: "T after it", ru: "T за ним" }, KN_M),
        titled("φ", RAD),
      ),
      ...rows,
    ],
  };
}

export function torsionTables(given: TorsionGivens, design: TorsionDesign, writing: Writing): Table[] {
  const { say, titled, headers } = writing;
  const { solid, hollow, cells } = design;
  const columnFor = (option: ShaftOption) => {
    const diameter = keyResult(option.diameter, fx`${option.diameterCell}`);
    const bore = result(option.bore, option === solid ? fx`0` : fx`${diameter}/${given.ratio.cell}`, COMPUTED_SIZE);
    const stress = keyResult(option.stress, fx`10^6*${cells.peak}/(${option.unitModulus}*${diameter}^3)`, STRESS);
    return {
      ...{ required: option.requiredCell, diameter, bore, stress },
      boreStress: result(option.boreStress, fx`${stress}*${bore}/${diameter}`, STRESS),
      area: result(option.area, fx`PI()*(${diameter}^2-${bore}^2)/4`, STRESS),
    };
  };
  const [first, second] = [columnFor(solid), hollow && columnFor(hollow)];
  const row = (title: string, key: keyof typeof first) => [label(title), first[key], second?.[key] ?? dash()];
  const weight =
    hollow && second ? keyResult(hollow.area / solid.area, fx`${second.area}/${first.area}`, percent(1)) : dash();
  return [
    lineTable(given, design, writing),
    {
      id: "sections",
      title: say({ en: "Sections", ru: "Сечения" }),
      rows: [
        headers(
          say({ en: "Shaft", ru: "Вал" }),
          say({ en: "solid", ru: "сплошной" }),
          say({ en: "hollow", ru: "полый" }),
        ),
        [
          label(titled({ en: "Peak torque", ru: "Наибольший крутящий момент" }, KN_M)),
          cells.peak,
          hollow ? result(design.peak, fx`${cells.peak}`, cells.peak.format) : dash(),
        ],
        row(titled({ en: "Diameter required", ru: "Требуемый диаметр" }, MM), "required"),
        row(titled({ en: "Diameter taken", ru: "Принятый диаметр" }, MM), "diameter"),
        row(titled({ en: "Bore", ru: "Внутренний диаметр" }, MM), "bore"),
        row(titled({ en: "τ at the surface", ru: "τ на поверхности" }, MPA), "stress"),
        row(titled({ en: "τ at the bore", ru: "τ у отверстия" }, MPA), "boreStress"),
        row(titled({ en: "Area", ru: "Площадь" }, MM2), "area"),
        [label(say({ en: "Weight against the solid shaft", ru: "Масса относительно сплошного" })), dash(), weight],
      ],
    },
  ];
}
