import type { Phrase } from "../../../core/language";
import { NOT_APPLICABLE } from "../../../core/notation/cell-value";
import { MPA } from "../../../core/strength/quantities";
import { ESTIMATED_FACTORS, type SeatCheck, type SeatFactor, seatHolds } from "../../../core/strength/seat";
import { MM } from "../../../core/unit-names";
import { type Cell, decimals, keyResult, label, result } from "../../model/cell";
import { captionOf } from "../../model/fields";
import { fx } from "../../model/formula";
import type { Table } from "../../model/solution";
import { columnOf, dash } from "../../model/table-parts";
import { FACTOR, STRESS } from "../cells";
import type { Writing } from "../writing";
import { FACTOR_FIELDS, FACTOR_KEYS, type FatigueGivens } from "./fields";
import { type SeatFormulas, STRESS_KINDS, type StressKind } from "./formulas";

const SAFETY = decimals(2);

export const estimatesIn = (given: FatigueGivens, { factors }: SeatCheck): SeatFactor[] =>
  ESTIMATED_FACTORS.filter((key) => key in factors && given[key].value === undefined);

/** Every factor has its row whatever the seat, so that no input cell moves. */
export function factorsTable(given: FatigueGivens, check: SeatCheck, { say, headers }: Writing): Table {
  const estimates = estimatesIn(given, check);
  const sourceOf = (key: SeatFactor): Phrase => {
    if (!(key in check.factors)) return { en: "not used", ru: "не нужен" };
    if (estimates.includes(key)) return { en: "estimate", ru: "оценка" };
    return given[key].value === undefined ? { en: "by default", ru: "по умолчанию" } : { en: "given", ru: "задан" };
  };
  return {
    id: "factors",
    title: say({
      en: "Factors (type over an estimate to replace it)",
      ru: "Коэффициенты (оценку можно заменить своим числом)",
    }),
    rows: [
      headers(
        say({ en: "Factor", ru: "Коэффициент" }),
        say({ en: "Value", ru: "Значение" }),
        say({ en: "Source", ru: "Источник" }),
      ),
      ...FACTOR_KEYS.map((key) => [
        label(say(captionOf(FACTOR_FIELDS[key]))),
        given[key].cell,
        label(say(sourceOf(key))),
      ]),
    ],
  };
}

function combinedSafety({ fatigue }: SeatCheck, factors: readonly (Cell | undefined)[]): Cell {
  const [first = null, second] = factors.filter((cell) => cell !== undefined);
  return keyResult(
    fatigue.safety,
    second ? fx`IF(${first}*${second}=0,0,${first}*${second}/SQRT(${first}^2+${second}^2))` : fx`${first}`,
    SAFETY,
  );
}

export function checkTable(
  { diameter }: FatigueGivens,
  check: SeatCheck,
  formulas: SeatFormulas,
  { say, titled, headers }: Writing,
): Table {
  const columnFor = (kind: StressKind) => {
    const cycle = check.fatigue[kind];
    if (!cycle) return undefined;
    const modulus = result(check[kind].modulus, formulas.modulus(kind, diameter.cell), decimals(0));
    const max = result(cycle.max, formulas.stress(kind, modulus), STRESS);
    const concentration = result(cycle.concentration, formulas.concentration(kind, diameter.cell), FACTOR);
    const reduction = result(cycle.reduction, formulas.reduction(kind, concentration), FACTOR);
    const parts = {
      amplitude: result(cycle.amplitude, formulas.amplitude(kind, max), STRESS),
      mean: result(cycle.mean, formulas.mean(kind, max), STRESS),
      reduction,
      sensitivity: result(cycle.sensitivity, formulas.sensitivity(kind, reduction), FACTOR),
    };
    return {
      ...parts,
      modulus,
      max,
      concentration,
      safety: result(cycle.safety, formulas.safety(kind, parts), SAFETY),
    };
  };
  const columns = STRESS_KINDS.map(columnFor);
  const row = (title: string, key: keyof NonNullable<(typeof columns)[number]>) => [
    label(title),
    ...columns.map((column) => column?.[key] ?? dash()),
  ];
  return {
    id: "check",
    title: say({ en: "Check at the given diameter", ru: "Проверка при заданном диаметре" }),
    rows: [
      headers(
        say({ en: "Quantity", ru: "Величина" }),
        say({ en: "Bending", ru: "Изгиб" }),
        say({ en: "Torsion", ru: "Кручение" }),
      ),
      row(titled({ en: "Section modulus", ru: "Момент сопротивления" }, { en: "mm³", ru: "мм³" }), "modulus"),
      row(titled({ en: "Greatest stress", ru: "Наибольшее напряжение" }, MPA), "max"),
      row(titled({ en: "Amplitude", ru: "Амплитуда" }, MPA), "amplitude"),
      row(titled({ en: "Mean stress", ru: "Среднее напряжение" }, MPA), "mean"),
      row(say({ en: "Concentration and size K/Kd", ru: "Концентрация и размер K/Kd" }), "concentration"),
      row(say({ en: "Total reduction K", ru: "Общее снижение выносливости K" }), "reduction"),
      row(say({ en: "Sensitivity to mean stress ψ", ru: "Чувствительность к асимметрии ψ" }), "sensitivity"),
      row(say({ en: "Safety factor", ru: "Коэффициент запаса" }), "safety"),
      [
        label(say({ en: "Combined safety factor n", ru: "Общий коэффициент запаса n" })),
        combinedSafety(
          check,
          columns.map((column) => column?.safety),
        ),
      ],
    ],
  };
}

/** The check again at each larger normal size. */
export function trialsTable(
  given: FatigueGivens,
  trials: readonly SeatCheck[],
  required: number,
  formulas: SeatFormulas,
  { say, titled, headers }: Writing,
): Table {
  const [holds, fails] = [say({ en: "holds", ru: "достаточно" }), say({ en: "too weak", ru: "мало" })];
  const rows = trials.map((check) => {
    const diameter = label(check.diameter);
    const columns = STRESS_KINDS.map((kind) => {
      const cycle = check.fatigue[kind];
      if (!cycle) return undefined;
      const max = result(cycle.max, formulas.stress(kind, formulas.modulus(kind, diameter)), STRESS);
      const reduction = result(
        cycle.reduction,
        formulas.reduction(kind, formulas.concentration(kind, diameter)),
        FACTOR,
      );
      const [amplitude, mean] = [formulas.amplitude(kind, max), formulas.mean(kind, max)];
      const safety = formulas.safety(kind, {
        amplitude,
        mean,
        reduction,
        sensitivity: formulas.sensitivity(kind, reduction),
      });
      return { max, reduction, safety: result(cycle.safety, safety, SAFETY) };
    });
    const safety = combinedSafety(
      check,
      columns.map((column) => column?.safety),
    );
    const verdict = result(
      seatHolds(check, required) ? holds : fails,
      fx`IF(ROUND(${safety}-${given.safety.cell},9)>=0,${holds},${fails})`,
    );
    const cells = columns.flatMap((column) =>
      column ? [column.max, column.reduction, column.safety] : [dash(), dash(), dash()],
    );
    return { diameter, verdict, cells: [diameter, ...cells, safety, verdict] };
  });
  const [diameters, verdicts] = [
    columnOf(rows.map(({ diameter }) => diameter)),
    columnOf(rows.map(({ verdict }) => verdict)),
  ];
  const taken = keyResult(
    trials.at(-1)?.diameter ?? 0,
    fx`IFERROR(INDEX(${diameters},MATCH(${holds},${verdicts},0)),${NOT_APPLICABLE})`,
  );
  return {
    id: "trials",
    title: say({ en: "Larger diameters", ru: "Увеличение диаметра" }),
    rows: [
      headers(
        titled("d", MM),
        titled("σmax", MPA),
        "K",
        "nσ",
        titled("τmax", MPA),
        "K",
        "nτ",
        "n",
        say({ en: "Verdict", ru: "Запас" }),
      ),
      ...rows.map(({ cells }) => cells),
      [label(titled({ en: "Diameter taken", ru: "Принятый диаметр" }, MM)), taken],
    ],
  };
}
