/** A beam's reactions, the ordinates of its diagrams, and their extremes. */
import type { Beam } from "../../../core/strength/beam";
import {
  beamExtreme,
  type BeamSide,
  beamValue,
  deflectionInMm,
  turningPoints,
} from "../../../core/strength/beam-curves";
import { isSpread } from "../../../core/strength/beam-scheme";
import { KN, KN_M, METRE } from "../../../core/strength/quantities";
import { MM } from "../../../core/unit-names";
import { type Cell, decimals, keyResult, label, result } from "../../model/cell";
import { call, type Formula, fx, type Operand } from "../../model/formula";
import type { Table } from "../../model/solution";
import { dash } from "../../model/table-parts";
import { cellAt, FORCE, MOMENT, POSITION } from "../cells";
import type { NamedScheme } from "../figures/beam-scheme";
import type { Writing } from "../writing";
import type { BeamGivens } from "./fields";

const DEFLECTION = decimals(3);

const itemOf = ({ length, scheme }: BeamGivens, item: string, x: Operand = null, stiffness: Operand = null): Formula =>
  call("STRENGTH.BEAM", length.cell, scheme.range, item, x, stiffness);

export function reactionsTable(beam: Beam, named: NamedScheme, given: BeamGivens, writing: Writing): Table {
  const { say, titled, headers } = writing;
  return {
    id: "reactions",
    title: say({ en: "Reactions (plus is ↑ and ↺)", ru: "Реакции (плюс — ↑ и ↺)" }),
    rows: [
      headers(say({ en: "Support", ru: "Опора" }), titled("x", METRE), titled("R", KN), titled("M", KN_M)),
      ...beam.reactions.map(({ support, force, couple }, index) => [
        label(named.nameOf(support).letter),
        result(support.x, fx`${cellAt(given.scheme, support.row, "x")}`, POSITION),
        keyResult(force, itemOf(given, `R${index + 1}`), FORCE),
        couple === undefined ? dash() : keyResult(couple, itemOf(given, `MR${index + 1}`), MOMENT),
      ]),
    ],
  };
}

/** The formula of each break's x: the input cell that puts it there. */
function breakFormulas(beam: Beam, { scheme, length }: BeamGivens): Map<number, Formula> {
  const formulas = new Map<number, Formula>();
  for (const entry of beam.scheme) {
    formulas.set(entry.x, fx`${cellAt(scheme, entry.row, "x")}`);
    if (isSpread(entry)) formulas.set(entry.x2, fx`${cellAt(scheme, entry.row, "x2")}`);
  }
  return formulas.set(0, fx`0`).set(beam.length, fx`${length.cell}`);
}

export function ordinatesTable(beam: Beam, stiffness: number | undefined, given: BeamGivens, writing: Writing): Table {
  const { say, titled, headers } = writing;
  const formulas = breakFormulas(beam, given);
  const rows: Cell[][] = [];
  const addRow = (name: string, x: number, formula: Formula | undefined): Cell => {
    const place = result(x, formula, POSITION);
    const valueAt = (curve: "shear" | "moment", side: BeamSide) => {
      if (x === (side === "left" ? 0 : beam.length)) return dash();
      const item = (curve === "shear" ? "Q" : "M") + (side === "left" ? "left" : "");
      return result(beamValue(beam, curve, x, side), itemOf(given, item, place), curve === "shear" ? FORCE : MOMENT);
    };
    const forces = (["shear", "moment"] as const).flatMap((curve) => [valueAt(curve, "left"), valueAt(curve, "right")]);
    const deflection = (EI: number) =>
      result(
        deflectionInMm(beamValue(beam, "deflection", x), EI),
        itemOf(given, "y", place, given.stiffness.cell),
        DEFLECTION,
      );
    rows.push([label(name), place, ...forces, stiffness ? deflection(stiffness) : dash()]);
    return place;
  };
  beam.segments.forEach((segment, index) => {
    const start = say({ en: `Start of segment ${index + 1}`, ru: `Начало участка ${index + 1}` });
    let previous = addRow(start, segment.from, formulas.get(segment.from));
    for (const x of turningPoints(segment, segment.moment)) {
      previous = addRow(say({ en: "Extreme of M", ru: "Экстремум M" }), x, itemOf(given, "xPeak", previous));
    }
  });
  addRow(say({ en: "Right end", ru: "Правый конец" }), beam.length, formulas.get(beam.length));
  const sides = (letter: string) => [
    say({ en: `${letter} left`, ru: `${letter} слева` }),
    say({ en: `${letter} right`, ru: `${letter} справа` }),
  ];
  return {
    id: "ordinates",
    title: say({ en: "Ordinates of the diagrams: Q in kN, M in kN·m", ru: "Ординаты эпюр: Q в кН, M в кН·м" }),
    rows: [
      headers(say({ en: "Section", ru: "Сечение" }), titled("x", METRE), ...sides("Q"), ...sides("M"), titled("y", MM)),
      ...rows,
    ],
  };
}

export const greatestMomentCell = (beam: Beam, given: BeamGivens): Cell =>
  keyResult(beamExtreme(beam, "moment").value, itemOf(given, "Mmax"), MOMENT);

export function extremesTable(
  beam: Beam,
  moment: Cell,
  stiffness: number | undefined,
  given: BeamGivens,
  writing: Writing,
): Table {
  const { say, titled, headers } = writing;
  const [shear, deflection] = [beamExtreme(beam, "shear"), beamExtreme(beam, "deflection")];
  const place = (x: number, item: string) => result(x, itemOf(given, item), POSITION);
  const deflectionRow = (EI: number) => [
    label(titled({ en: "Deflection y", ru: "Прогиб y" }, MM)),
    keyResult(deflectionInMm(deflection.value, EI), itemOf(given, "ymax", null, given.stiffness.cell), DEFLECTION),
    place(deflection.x, "xymax"),
  ];
  return {
    id: "extremes",
    title: say({ en: "Greatest values", ru: "Наибольшие значения" }),
    rows: [
      headers(say({ en: "Quantity", ru: "Величина" }), say({ en: "Value", ru: "Значение" }), titled("x", METRE)),
      [
        label(titled({ en: "Shear force Q", ru: "Поперечная сила Q" }, KN)),
        keyResult(shear.value, itemOf(given, "Qmax"), FORCE),
        place(shear.x, "xQmax"),
      ],
      [
        label(titled({ en: "Bending moment M", ru: "Изгибающий момент M" }, KN_M)),
        moment,
        place(beamExtreme(beam, "moment").x, "xMmax"),
      ],
      ...(stiffness ? [deflectionRow(stiffness)] : []),
    ],
  };
}
