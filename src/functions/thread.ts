import { attempt, fail, KvalitetError } from "../core/errors";
import { readItem } from "../core/notation/words";
import { isBasicItem, isSmallItem, THREAD_ITEMS, type ThreadItem, threadItem } from "../core/threads/items";
import { readBasicThread, readThread, type Thread } from "../core/threads/thread";
import { MM } from "../core/unit-names";
import { single } from "./arguments";
import { type Options, optionsReader } from "./options";
import { FORMULA_WORD } from "./thread-words";

const readThreadOptions = optionsReader(FORMULA_WORD);

/** The other part's twins of real items. They are read, though not offered, so that case always picks the part. */
const NOT_LIMITED = Object.fromEntries(["Dmax", "d1min", "ES", "TD", "Td1", "D3"].map((item) => [item, item]));

/** One fundamental deviation serves all diameters of a part. */
const ALIASES = { es2: "es", es1: "es", EI2: "EI", EI1: "EI", ei1: "d1min", шаг: "P", ход: "Ph" };

const valueOf = (thread: Thread, item: ThreadItem, { inUnit }: Options<"formula">): number =>
  isSmallItem(item) ? inUnit(threadItem(thread, item)) : threadItem(thread, item);

function wholeTable(thread: Thread, options: Options<"formula">): unknown[][] {
  const repeats = ["D", "D2", "D1", ...(thread.starts === 1 ? ["Ph"] : [])];
  return THREAD_ITEMS.filter((item) => !repeats.includes(item)).flatMap((item) => {
    const value = attempt(() => valueOf(thread, item, options));
    const unit = isSmallItem(item) ? options.unit : MM;
    return value instanceof KvalitetError ? [] : [[item, value, unit[options.language]]];
  });
}

/**
 * Sizes, deviations and tolerances of a metric thread, mm: the whole table or one item.
 * @ru Размеры, отклонения и допуски метрической резьбы, мм: вся таблица или одна величина.
 * @customfunction THREAD.SIZE THREAD.SIZE
 * @param designation A thread: M24, M24x1-6g or M64x2-7H/8g. | Резьба: M24, M24x1-6g или M64x2-7H/8g.
 * @param item P Ph H d d2 d1 d3; a bolt's es ei ei2 Td Td2 dmax dmin d2max d2min d1max; a nut's EI ES2 ES1 TD2 TD1 Dmin D2max D2min D1max D1min; engagement Lmin Lmax; clearances Smax Smin. | P Ph H d d2 d1 d3; для болта es ei ei2 Td Td2 dmax dmin d2max d2min d1max; для гайки EI ES2 ES1 TD2 TD1 Dmin D2max D2min D1max D1min; длины свинчивания Lmin Lmax; зазоры Smax Smin.
 * @param options Words in any order: um (deviations in µm), ru (Russian words), formula (compute what the tables lack). | Слова в любом порядке: мкм (отклонения в мкм), ru (слова по-русски), formula (вычислить то, чего нет в таблицах).
 * @example =THREAD.SIZE("M64x2-7H/8g","d2min") → 62.383
 * @example =THREAD.SIZE("M24","P") → 3
 * @example =THREAD.SIZE("M10-6H","TD2","um") → 180
 */
export function threadSize(designation: unknown, item?: unknown, options?: unknown): unknown[][] {
  const chosen = readThreadOptions(options);
  const settings = { byFormula: chosen.has("formula") };
  const asked = readItem<string>(single(item), THREAD_ITEMS, { ...NOT_LIMITED, ...ALIASES });
  const thread = (asked && isBasicItem(asked) ? readBasicThread : readThread)(single(designation), settings);
  if (!asked) return wholeTable(thread, chosen);
  const wanted = THREAD_ITEMS.find((known) => known === asked) ?? fail("threadItemNotLimited", { item: asked });
  return [[valueOf(thread, wanted, chosen)]];
}
