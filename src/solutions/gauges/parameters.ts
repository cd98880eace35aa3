/** A gauge parameter as an input: the standard's figure until the user types over it. */
import { fromMicrometres, toMicrometres } from "../../core/decimal";
import { at, attempt, KvalitetError } from "../../core/errors";
import { checkWorkingGauges, type Gauge, GAUGE_SIDES } from "../../core/gauges/gauge";
import type { Phrase } from "../../core/language";
import type { Source, Sourced } from "../../core/marked-table";
import { UM } from "../../core/unit-names";
import type { Formula } from "../model/formula";
import type { GivenNumber } from "../model/given";
import { joinTex, type Tex } from "../model/tex";
import type { Wording } from "../model/wording";
import { symbolTex, symbolText } from "./symbols";

export type GivenParameter = GivenNumber<number | undefined>;

export interface Parameter extends Sourced {
  readonly symbol: string;
}

export const parameterField = (label: Phrase) =>
  ({ kind: "number", hasDefault: true, advanced: true, label, unit: UM }) as const;

export const PARAMETERS_TITLE: Phrase = { en: "Gauge parameters, µm", ru: "Допуски и отклонения калибров, мкм" };

export const OWN_PARAMETERS_HINT: Phrase = {
  en: "If your handbook has the missing parameters, type them in, and those gauges will be worked out too.",
  ru: "Если недостающие параметры есть в вашем справочнике, впишите их, и эти калибры тоже будут рассчитаны.",
};

/** What the user typed, in mm. */
export const typedValue = ({ value }: GivenParameter): number | undefined =>
  value === undefined ? undefined : fromMicrometres(value);

/** The result, or the reason why the standard has none. A fault of the input still fails. */
export function orReason<Result>(action: () => Result): Result | KvalitetError {
  const outcome = attempt(action);
  if (outcome instanceof KvalitetError && outcome.kind === "invalid") throw outcome;
  return outcome;
}

export const successes = <Result>(outcomes: readonly (Result | KvalitetError)[]): Result[] =>
  outcomes.filter((outcome): outcome is Result => !(outcome instanceof KvalitetError));

export const reasonsOf = (outcomes: readonly unknown[], { language }: Wording): string[] => [
  ...new Set(outcomes.flatMap((outcome) => (outcome instanceof KvalitetError ? [outcome.reason(language)] : []))),
];

interface Lookup {
  readonly field: string;
  readonly symbol: string;
  readonly figure: () => Sourced;
  /** Gives the standard's figure in µm. */
  readonly formula: Formula;
}

/** Fills the parameter's cell. Where the standard has no figure, the cell stays blank for the user's own. */
export function fillParameter(given: GivenParameter, { field, symbol, figure, formula }: Lookup): Parameter[] {
  const found = orReason(() => at({ field }, figure));
  if (found instanceof KvalitetError) return [];
  given.withDefault(toMicrometres(found.value), formula);
  return [{ ...found, symbol }];
}

/** Only the user's own parameters can spoil the working gauges, so the failure shows at the first one typed. */
export function checkTypedParameters(
  gauges: readonly Gauge[],
  partName: string,
  inputs: readonly { readonly field: string; readonly input: GivenParameter }[],
): void {
  const [go, noGo] = GAUGE_SIDES.map((side) => gauges.find(({ name }) => name === side));
  const typed = inputs.find(({ input }) => input.value !== undefined);
  if (go && noGo) at(typed ? { field: typed.field } : {}, () => checkWorkingGauges(go, noGo, partName));
}

export const parameterLine = (parameters: readonly Parameter[], { tex, quantity }: Wording): Tex =>
  joinTex(
    parameters.map(({ symbol, value }) => tex`${symbolTex(symbol)} = ${quantity(toMicrometres(value), UM)}`),
    tex`;\ `,
  );

const CAVEATS: Partial<Record<Source, Phrase>> = {
  unconfirmed: {
    en: "unconfirmed, since no printed source was found. Check against the standard before making a gauge or a part.",
    ru: "не подтверждено печатным источником. Сверьте со стандартом, прежде чем изготавливать калибр или деталь.",
  },
  formula: {
    en: "not in the standard's tables, so computed by its formulas and rounded to the R40 series.",
    ru: "нет в таблицах стандарта, поэтому вычислено по его формулам и округлено по ряду R40.",
  },
  "1972": {
    en: "from one of the two known rows of GOST 18107-72, which are derived from a worked example, not read in the standard.",
    ru: "взято из одной из двух известных строк ГОСТ 18107-72; они выведены из примера расчёта, а не прочитаны в стандарте.",
  },
  given: {
    en: "your own, not the standard's. Clear the cell to get the standard's figure back.",
    ru: "задано вами, а не взято из стандарта. Чтобы вернуть табличное значение, очистите ячейку.",
  },
};

/** A note for each kind of figure that is not a confirmed cell of a table. `owner` says whose figures they are. */
export function sourceNotes(owner: string, parameters: readonly Parameter[], { say, number }: Wording): string[] {
  return Object.entries(CAVEATS).flatMap(([source, caveat]) => {
    const figures = parameters
      .filter((parameter) => parameter.source === source)
      .map(({ symbol, value }) => `${symbolText(symbol)} = ${number(toMicrometres(value))} ${say(UM)}`);
    return figures.length > 0 ? [`${owner}, ${figures.join(", ")}: ${say(caveat)}`] : [];
  });
}
