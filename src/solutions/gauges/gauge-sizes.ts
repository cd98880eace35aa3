/** A gauge's limits and drawing size, as a table row and as worked lines. */
import { GAUGE, type Gauge, gaugeLabel, type GaugeName, isWorking } from "../../core/gauges/gauge";
import type { Phrase } from "../../core/language";
import { MM } from "../../core/unit-names";
import { type Cell, DEVIATION, keyResult, label, SIZE } from "../model/cell";
import { exactly, type Formula, fx } from "../model/formula";
import { headerRow } from "../model/table-parts";
import type { Tex } from "../model/tex";
import type { Wording } from "../model/wording";
import { sumCell, sumEquation, type TermCells } from "./sums";

const COLUMNS: Phrase[] = [
  GAUGE,
  { en: "Largest", ru: "Наибольший" },
  { en: "Smallest", ru: "Наименьший" },
  { en: "Worn", ru: "Изношенный" },
  { en: "On drawing", ru: "На чертеже" },
  { en: "Deviation", ru: "Отклонение" },
];

export const gaugeHeader = ({ say }: Wording): Cell[] => headerRow(COLUMNS, say);

function kindOf(name: GaugeName, isEnclosing: boolean, enclosing: Phrase): Phrase {
  if (isWorking(name)) return isEnclosing ? enclosing : { en: "Plug", ru: "Пробка" };
  return name.startsWith("SET")
    ? { en: "Setting plug", ru: "Установочный калибр" }
    : { en: "Check gauge", ru: "Контрольный калибр" };
}

/** `enclosing` is what a working gauge for a shaft or a bolt is called. */
export const gaugeTitle = ({ name, isEnclosing }: Gauge, enclosing: Phrase, { say }: Wording): string =>
  `${say(kindOf(name, isEnclosing, enclosing))} ${say(gaugeLabel(name))}`;

export interface GaugeRow {
  readonly cells: readonly Cell[];
  readonly max: Cell;
  readonly min: Cell;
  readonly worn: Cell;
}

export function gaugeRow(
  gauge: Gauge,
  title: string,
  terms: TermCells,
  rounded: (limit: Cell) => Formula = (limit) => fx`${limit}`,
): GaugeRow {
  const [max, min, worn] = [sumCell(gauge.max, terms), sumCell(gauge.min, terms), sumCell(gauge.worn, terms)];
  const [limit, other] = gauge.isEnclosing ? [min, max] : [max, min];
  const size = keyResult(gauge.drawing.size, rounded(limit), SIZE);
  const deviation = keyResult(gauge.drawing.deviation, exactly`${other}-${limit}`, DEVIATION);
  return { cells: [label(title), max, min, worn, size, deviation], max, min, worn };
}

/** A sentence of the conclusion: the drawing sizes of a part's working gauges. */
export function workingSizes(part: string, gauges: readonly Gauge[], enclosing: Phrase, wording: Wording): string {
  const { say, number, signed } = wording;
  const sizes = gauges
    .filter(({ name }) => isWorking(name))
    .map((gauge) => {
      const title = gaugeTitle(gauge, enclosing, wording).replace(/^./, (letter) => letter.toLowerCase());
      return `${title} ${number(gauge.drawing.size, SIZE)} ${signed(gauge.drawing.deviation)} ${say(MM)}`;
    });
  return `${part}: ${sizes.join(", ") || say({ en: "the standard has no gauges", ru: "стандартных калибров нет" })}.`;
}

/** The limits, the wear limit and the drawing size. `symbol` gives the left side for an index such as `max`. */
export function gaugeEquations(gauge: Gauge, symbol: (index: string) => Tex, wording: Wording): Tex[] {
  const { say, tex, number } = wording;
  const { max, min, worn } = gauge;
  const { deviation } = gauge.drawing;
  const size = number(gauge.drawing.size, SIZE);
  const written = deviation > 0 ? tex`{${size}}^{+${deviation}}` : tex`{${size}}_{${deviation}}`;
  return [
    sumEquation(symbol("max"), max, wording),
    sumEquation(symbol("min"), min, wording),
    ...(worn ? [sumEquation(symbol(say({ en: "worn", ru: "изн" })), worn, wording)] : []),
    tex`${say({ en: "Drawing size:", ru: "Исполнительный размер:" })}\ ${written}\ ${say(MM)}`,
  ];
}
