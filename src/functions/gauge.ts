import { attempt, fail, KvalitetError } from "../core/errors";
import { GAUGE, type Gauge, gaugeLabel, type GaugeName, writeDrawingSize } from "../core/gauges/gauge";
import { readGaugedParts } from "../core/gauges/parts";
import {
  PLAIN_GAUGE_NAMES,
  PLAIN_PARAMETERS,
  plainGauge,
  plainGaugeNames,
  plainGaugeParameter,
} from "../core/gauges/plain";
import { sideOf, THREAD_GAUGE_NAMES, type ThreadGauge, threadGauge, threadGaugeNames } from "../core/gauges/thread";
import { entryTolerance, THREAD_PARAMETERS, threadGaugeParameter } from "../core/gauges/thread-parameters";
import type { Language } from "../core/language";
import { NOT_APPLICABLE } from "../core/notation/cell-value";
import { writeThreadClass } from "../core/notation/thread";
import { writeClass } from "../core/notation/tolerance-class";
import { readItem, Vocabulary } from "../core/notation/words";
import { readThread } from "../core/threads/thread";
import { single } from "./arguments";
import { PART_WORDS } from "./limit-words";
import { optionsReader } from "./options";
import { FORMULA_WORD } from "./thread-words";

const OTHER_SPELLINGS: Partial<Record<GaugeName, string[]>> = { GO: ["Р-ПР"], NOGO: ["Р-НЕ", "NOT GO"] };

function gaugeVocabulary<Name extends GaugeName>(names: readonly Name[]): Vocabulary<Name> {
  const spellings = names.map((name) => [name, [gaugeLabel(name).ru, ...(OTHER_SPELLINGS[name] ?? [])]]);
  return new Vocabulary(GAUGE, Object.fromEntries(spellings) as Record<Name, string[]>);
}

const PLAIN_GAUGES = gaugeVocabulary(PLAIN_GAUGE_NAMES);
const THREAD_GAUGES = gaugeVocabulary(THREAD_GAUGE_NAMES);

const readPlainOptions = optionsReader({ ...PART_WORDS, spherical: ["сфера", "сферический"] });
const readThreadOptions = optionsReader({
  nut: ["гайка"],
  bolt: ["болт"],
  "1972": [],
  owngrade: [],
  ...FORMULA_WORD,
});

/** An item of a gauge, which is a column of the whole table. */
interface Column<Of> {
  readonly ru: string;
  readonly of: (gauge: Of, language: Language) => number | string | undefined;
}

const COLUMNS: Record<string, Column<Gauge>> = {
  max: { ru: "наиб", of: ({ max }) => max.value },
  min: { ru: "наим", of: ({ min }) => min.value },
  worn: { ru: "износ", of: ({ worn }) => worn?.value },
  drawing: { ru: "чертёж", of: ({ drawing }, language) => writeDrawingSize(drawing, language) },
};

const THREAD_COLUMNS: Record<string, Column<ThreadGauge>> = {
  ...COLUMNS,
  majorMax: { ru: "наруж. наиб", of: ({ major }) => major.max?.value },
  majorMin: { ru: "наруж. наим", of: ({ major }) => major.min?.value },
  minorMax: { ru: "внутр. наиб", of: ({ minor }) => minor.max?.value },
  minorMin: { ru: "внутр. наим", of: ({ minor }) => minor.min?.value },
};

function readGaugeItem(item: unknown, columns: Record<string, Column<never>>, parameters: readonly string[]) {
  const russian = Object.entries(columns).map(([name, { ru }]) => [ru, name] as const);
  const greek = parameters.includes("alpha") ? { α: "alpha", α1: "alpha1" } : undefined;
  return readItem(single(item), [...Object.keys(columns), ...parameters], { ...Object.fromEntries(russian), ...greek });
}

/** The part that the class names, or the part of a fit that an option picks. */
function pickPart<Name extends string, Zone>(
  parts: Partial<Record<Name, Zone>>,
  [first, second]: readonly [Name, Name],
  isPicked: (name: Name) => boolean,
): Zone {
  const picked = [first, second].filter(isPicked);
  const [part, other] = picked.length > 0 ? picked : [first, second].filter((name) => parts[name]);
  if (!part || other) return fail("gaugePartUnclear", { first, second });
  return parts[part] ?? fail("gaugePartAbsent", { part });
}

interface Request<Name extends GaugeName, Of> {
  readonly className: string;
  readonly names: readonly Name[];
  readonly name: Name | undefined;
  readonly item: string | undefined;
  readonly columns: Record<string, Column<Of>>;
  readonly gaugeOf: (name: Name) => Of;
  readonly language: Language;
}

/** One item of one gauge, or a table with a row a gauge. A gauge that the standard lacks fails in its own row. */
function answer<Name extends GaugeName, Of>(request: Request<Name, Of>): unknown[][] {
  const { className, names, name, item, columns, gaugeOf, language } = request;
  if (item) {
    const gauge = gaugeOf(name ?? fail("gaugeMissing", { item, known: names.join(", ") }));
    return [[columns[item]?.of(gauge, language) ?? fail("gaugeItemAbsent", { item, name: className })]];
  }
  const rows = (name ? [name] : names).map((each) => [each, attempt(() => gaugeOf(each))] as const);
  const failures = rows.flatMap(([, gauge]) => (gauge instanceof KvalitetError ? [gauge] : []));
  if (failures[0] && failures.length === rows.length) throw failures[0];
  return [
    [GAUGE[language].toLowerCase(), ...Object.entries(columns).map(([en, { ru }]) => ({ en, ru })[language])],
    ...rows.map(([each, gauge]) => [
      gaugeLabel(each)[language],
      ...Object.values(columns).map(({ of }) =>
        gauge instanceof KvalitetError ? gauge : (of(gauge, language) ?? NOT_APPLICABLE),
      ),
    ]),
  ];
}

const ALL_PLAIN_PARAMETERS = [...PLAIN_PARAMETERS.hole, ...PLAIN_PARAMETERS.shaft];

/**
 * Plain limit gauges to GOST 24853, mm: the plug for a hole; the snap gauge and its check gauges for a shaft.
 * @ru Гладкие предельные калибры по ГОСТ 24853, мм: пробка для отверстия; скоба и контрольные калибры для вала.
 * @customfunction GAUGE.PLAIN GAUGE.PLAIN
 * @param toleranceClass A class (H7, 75d8), or a fit with the option hole or shaft. | Поле допуска (H7, 75d8) или посадка с параметром «отверстие» или «вал».
 * @param gauge GO, NOGO, K-GO, K-NOGO or K-WEAR; without it, all of them. | ПР, НЕ, К-ПР, К-НЕ или К-И; без него — все калибры.
 * @param item max, min, worn or drawing; or a parameter, which needs no gauge: Z Y alpha H Hs Z1 Y1 alpha1 H1 Hp. | max, min, worn (граница износа), drawing (исполнительный размер) или параметр, для которого калибр не нужен: Z Y alpha H Hs Z1 Y1 alpha1 H1 Hp.
 * @param options Words in any order: um (parameters in µm), ru, 2010, spherical (Hs for H), hole or shaft (the part of a fit). | Слова в любом порядке: мкм (параметры в мкм), ru, 2010, сфера (Hs вместо H), отверстие или вал (деталь посадки).
 * @example =GAUGE.PLAIN("H7",75,"GO","worn") → 74.997
 * @example =GAUGE.PLAIN("H7",75,"GO","drawing") → "75.0065 -0.005"
 * @example =GAUGE.PLAIN("d8",75,"GO","Z1","um") → 7
 */
export function gaugePlain(
  toleranceClass: unknown,
  size?: unknown,
  gauge?: unknown,
  item?: unknown,
  options?: unknown,
): unknown[][] {
  const { edition, language, inUnit, has } = readPlainOptions(options);
  const name = PLAIN_GAUGES.read(single(gauge));
  const wanted = readGaugeItem(item, COLUMNS, ALL_PLAIN_PARAMETERS);
  const zone = pickPart(readGaugedParts(single(toleranceClass), single(size), edition), ["hole", "shaft"], has);
  const spherical = has("spherical");
  const parameter = ALL_PLAIN_PARAMETERS.find((each) => each === wanted);
  if (parameter) return [[inUnit(plainGaugeParameter(zone, spherical && parameter === "H" ? "Hs" : parameter).value)]];
  return answer({
    className: writeClass(zone.toleranceClass),
    names: plainGaugeNames(zone.toleranceClass.part),
    name,
    item: wanted,
    columns: COLUMNS,
    gaugeOf: (each) => plainGauge(zone, each, { spherical }),
    language,
  });
}

/**
 * Thread gauges to GOST 24997 (ISO 1502), mm: plugs for a nut; rings, check plugs and setting plugs for a bolt.
 * @ru Резьбовые калибры по ГОСТ 24997, мм: пробки для гайки; кольца, контрольные и установочные пробки для болта.
 * @customfunction GAUGE.THREAD GAUGE.THREAD
 * @param designation A thread with one class (M64x2-8g), or a fit with the option nut or bolt. | Резьба с одним полем допуска (M64x2-8g) или посадка с параметром «гайка» или «болт».
 * @param gauge GO, NOGO, KGO-GO, KGO-NOGO, K-WEAR, KNOGO-GO, KNOGO-NOGO, KWEAR-NOGO, SET-GO or SET-NOGO; without it, all of them. | ПР, НЕ, КПР-ПР, КПР-НЕ, К-И, КНЕ-ПР, КНЕ-НЕ, КИ-НЕ, У-ПР или У-НЕ; без него — все калибры.
 * @param item The pitch diameter's max, min, worn or drawing; majorMax, majorMin, minorMax, minorMin; a parameter TR TPL TCP m ZR ZPL WGO WNG, or the tolerance T that picks them. | Средний диаметр: max, min, worn, drawing; наружный и внутренний: majorMax, majorMin, minorMax, minorMin; параметр TR TPL TCP m ZR ZPL WGO WNG или допуск T, по которому они взяты.
 * @param options Words in any order: um, ru, 1972 (GOST 18107-72), owngrade (the GO side by the thread's own grade), formula, nut or bolt (the part of a fit). | Слова в любом порядке: мкм, ru, 1972 (ГОСТ 18107-72), owngrade (сторона ПР по своей степени точности), formula, гайка или болт (деталь посадки).
 * @example =GAUGE.THREAD("M64x2-7H","GO","max") → 62.724
 * @example =GAUGE.THREAD("M64x2-8g","K-WEAR","min","1972") → 62.673
 */
export function gaugeThread(designation: unknown, gauge?: unknown, item?: unknown, options?: unknown): unknown[][] {
  const { language, inUnit, has } = readThreadOptions(options);
  const name = THREAD_GAUGES.read(single(gauge));
  const wanted = readGaugeItem(item, THREAD_COLUMNS, [...THREAD_PARAMETERS, "T"]);
  const thread = readThread(single(designation), { byFormula: has("formula") });
  if (!thread.nut && !thread.bolt) fail("threadGaugeNeedsClass");
  const zone = pickPart({ nut: thread.nut, bolt: thread.bolt }, ["nut", "bolt"], has);
  const gauged = { thread, zone, of1972: has("1972"), ownGrade: has("owngrade") };
  const parameter = THREAD_PARAMETERS.find((each) => each === wanted);
  if (name && parameter) return [[inUnit(threadGaugeParameter(gauged, sideOf(name), parameter).value)]];
  if (name && wanted === "T") return [[inUnit(entryTolerance(gauged, sideOf(name)).value)]];
  return answer({
    className: writeThreadClass(zone.threadClass),
    names: threadGaugeNames(zone.threadClass.part),
    name,
    item: wanted,
    columns: THREAD_COLUMNS,
    gaugeOf: (each) => threadGauge(gauged, each),
    language,
  });
}
