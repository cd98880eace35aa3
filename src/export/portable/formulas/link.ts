/** One row of a table of links, read as core/chains/reading reads it. */
import { LAW_DIVISORS } from "../../../core/chains/link";
import { DIRECTIONS, LAW_NAMES, LAWS, LINK_COLUMNS } from "../../../core/chains/reading/words";
import type { Phrase } from "../../../core/language";
import type { Reference } from "../reference-sheet";
import type { Step } from "../workings";
import { readDimension, writtenZone } from "./dimension";
import { cleanDesignation, hasSign, numberOf, tidied } from "./text";
import { readWord } from "./words";

export type LinkKey = keyof typeof LINK_COLUMNS;

export interface LinkSource {
  /** The row's cell, or empty text if the table has no such column. */
  readonly cell: (key: LinkKey) => string;
  /** What the column holds now. */
  readonly entries: (key: LinkKey) => readonly (string | number)[];
  readonly is2010: string;
  readonly reference: Reference;
}

const DIRECTION_WORDS = ["+", "-", "ув", "ум", "увеличивающее", "уменьшающее", "increasing", "decreasing"];

const titleOf = (key: LinkKey): Phrase => LINK_COLUMNS[key].title;

/** A blank, a zero or a dash. */
const isAbsent = (word: string): string => `OR(${word}="",${word}="0",${word}="-")`;

/** A column's number, with a dash for 0; a blank is empty text. */
function figure(step: Step, { cell }: LinkSource, key: LinkKey): string {
  return numberOf(step, titleOf(key), step(titleOf(key), `IF(${tidied(cell(key))}="-",0,${cell(key)})`));
}

/** The nominal as written, and the deviations from whichever columns hold them. */
function readSize(step: Step, source: LinkSource) {
  const { cell, reference, is2010 } = source;
  const number = numberOf(step, titleOf("nominal"), cell("nominal"));
  const zoneText = step(titleOf("class"), tidied(cell("class")));
  const typed = `IF(ISERROR(${number}),IF(${isAbsent(zoneText)},${cell("nominal")},NA()),IF(${zoneText}="-","",${zoneText}))`;
  const text = cleanDesignation(step, step(titleOf("size"), typed));
  const written = readDimension(step, text);
  const { size, letters, hasDeviations: inText } = written;
  const agreed = `IF(${size}="",${number},IF(OR(${number}="",${number}=${size}),${size},NA()))`;
  const nominal = step(titleOf("nominal"), `IF(ISERROR(${number}),IF(${size}="",NA(),${size}),${agreed})`);

  const [upper, lower] = [figure(step, source, "upper"), figure(step, source, "lower")];
  // Two zeros give way to a class or a dimension.
  const inColumns = `OR(N(${upper})<>0,N(${lower})<>0)`;
  const merged = (title: string, ofText: string, ofColumn: string) =>
    step(title, `IF(${inText},IF(AND(${inColumns},${ofText}<>N(${ofColumn})),NA(),${ofText}),ROUND(N(${ofColumn}),9))`);
  const deviations = {
    upper: merged("ES", written.upper, upper),
    lower: merged("EI", written.lower, lower),
    hasDeviations: `IF(${letters}="",IF(OR(${inText},${text}=""),TRUE,NA()),OR(${inText},${inColumns}))`,
  };
  const zone = writtenZone(step, reference, { ...written, ...deviations }, `ABS(N(${nominal}))`, is2010);
  return { nominal, ...zone, isToleranced: `OR(${text}<>"",${upper}<>"",${lower}<>"")` };
}

/** The ratio as written: 0 where it is left out. */
function readRatio(step: Step, { cell, entries }: LinkSource): string {
  const number = numberOf(step, titleOf("ratio"), cell("ratio"));
  return readWord(step, titleOf("ratio"), cell("ratio"), {
    spellings: [...DIRECTION_WORDS, ...entries("ratio")],
    meaningOf: (word) => DIRECTIONS.find(word)?.concat("1"),
    otherwise: () => `N(${number})`,
  });
}

/** 1/λ² of the link's law. */
const readLaw = (step: Step, { cell, entries }: LinkSource): string =>
  readWord(step, titleOf("law"), cell("law"), {
    spellings: [...Object.values(LAW_NAMES).flatMap(({ en, ru }) => [en, ru]), ...entries("law")],
    meaningOf: (word) => {
      const law = LAWS.find(word);
      return law && String(LAW_DIVISORS[law]);
    },
    otherwise: (word) => `IF(${isAbsent(word)},${LAW_DIVISORS.normal},NA())`,
  });

const TOTALS = ["total", "sum", "closing", "closing link", "итого", "всего", "сумма", "замыкающее", "замыкающее звено"];

/** A row named AΔ or Total is the closing link, which must not be summed with the others. */
function readIsTotal(step: Step, { cell }: LinkSource): string {
  return readWord(step, titleOf("name"), cell("name"), {
    spellings: TOTALS,
    meaningOf: () => "TRUE",
    otherwise: (name) =>
      `AND(LEN(${name})=2,NOT(EXACT(LEFT(${name}),UPPER(LEFT(${name})))),${hasSign(name, "δ∆σς", 2)})`,
  });
}

/** What a link adds to each sum over its chain. A row for which `isLink` is false adds nothing. */
export function linkTerms(step: Step, source: LinkSource, isLink: string) {
  const { nominal, upper, lower, isToleranced } = readSize(step, source);
  const [written, divisor, isTotal] = [readRatio(step, source), readLaw(step, source), readIsTotal(step, source)];
  const column = (key: LinkKey) => `N(${figure(step, source, key)})`;
  const [incline, alpha, cpk] = [column("incline"), column("alpha"), column("cpk")];

  const isSound = `AND(${nominal}<>"",NOT(${isTotal}),ABS(${alpha})<=1,${cpk}>=0,ISNUMBER(${divisor}+${upper}))`;
  const direction = `IF(${written}<>0,${written},IF(N(${nominal})<0,-1,1))`;
  const ratio = step("ξ", `IF(${isSound},${direction}*ROUND(COS(RADIANS(${incline})),15),NA())`);
  const tolerance = step("T", `ROUND(${upper}-${lower},9)`);
  const term = (title: Phrase | string, formula: string) => step(title, `IF(${isLink},${formula},0)`);
  const count = (en: string, ru: string, condition: string) => term({ en, ru }, `IF(${condition},1,0)`);
  return {
    nominal: term("ξ·A", `${ratio}*ABS(N(${nominal}))`),
    upper: term("→ ESΔ", `${ratio}*IF(${ratio}>0,${upper},${lower})`),
    lower: term("→ EIΔ", `${ratio}*IF(${ratio}>0,${lower},${upper})`),
    mean: term("ξ·(Ec + α·T/2)", `${ratio}*(${upper}+${lower}+${alpha}*${tolerance})/2`),
    squares: term("ξ²·λ²·T²", `(${ratio}*${tolerance})^2/IF(${cpk}>0,${LAW_DIVISORS.normal}*${cpk}^2,${divisor})`),
    links: count("Is a link", "Звено", "TRUE"),
    toleranced: count("Has deviations", "Есть отклонения", isToleranced),
    withRatio: count("Has a ratio", "Есть ξ", `${written}<>0`),
    undirected: count("Has no direction", "Нет направления", `AND(${written}=0,${incline}=0)`),
    negative: count("Negative nominal", "Отрицательный номинал", `N(${nominal})<0`),
    notNormal: count("Law is not normal", "Закон не нормальный", `${divisor}<>${LAW_DIVISORS.normal}`),
  };
}
