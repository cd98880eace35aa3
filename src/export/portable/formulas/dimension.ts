/** The zone of any dimension text: `H8`, `60H8`, `77+0,2`, `20±0,1`, `9 -0,05/-0,15`, `30D9(+0.117/+0.065)`. */
import type { Phrase } from "../../../core/language";
import type { Reference } from "../reference-sheet";
import type { Step } from "../workings";
import { after, decimalOf, firstOf, hasDigit, hasSign, leadingDigits, substituted } from "./text";
import { classLimits, isHole, REST, sizeStep, splitClass, type WrittenClass } from "./tolerance-class";

const WRITTEN_SIZE: Phrase = { en: "Size as written", ru: "Размер в обозначении" };
const DEVIATIONS: Phrase = { en: "Deviations", ru: "Отклонения" };

export interface Limits {
  readonly upper: string;
  readonly lower: string;
}

export interface WrittenDimension extends WrittenClass, Limits {
  /** Empty text if the designation has none. */
  readonly size: string;
  readonly hasDeviations: string;
}

/** The size that clean text starts with, and the text after it. A number before a slash is a deviation. */
export function splitSize(step: Step, text: string): { size: string; rest: string } {
  const sign = `IF(LEFT(${text})="-","-","")`;
  const grouped = step(REST, after(text, `LEN(${sign})`));
  // A space may only group thousands, so that `1 2` is never 12.
  const thousands = [
    hasSign(grouped, "123456789"),
    hasSign(grouped, " ", 2),
    ...[3, 4, 5].map((at) => hasDigit(grouped, at)),
  ];
  const unsigned = step(
    REST,
    `IF(AND(${thousands.join(",")},NOT(${hasDigit(grouped, 6)})),SUBSTITUTE(${grouped}," ","",1),${grouped})`,
  );
  const digits = step(WRITTEN_SIZE, leadingDigits(unsigned));
  const tail = step(REST, after(unsigned, `LEN(${digits})`));
  const written = step(WRITTEN_SIZE, `IF(OR(${digits}="",${hasSign(tail, "/\\;")}),"",${sign}&${digits})`);
  return { size: decimalOf(step, WRITTEN_SIZE, written), rest: step(REST, `IF(${written}="",${text},${tail})`) };
}

/** Every form is first rewritten as a pair with a slash. */
function readDeviations(step: Step, written: string, whole: string): Limits {
  const isBracketed = `AND(LEFT(${written})="(",RIGHT(${written})=")")`;
  const bare = `IF(${isBracketed},TRIM(MID(${written},2,LEN(${written})-2)),${written})`;
  const text = step(
    DEVIATIONS,
    substituted(bare, [
      ["\\", "/"],
      [";", "/"],
      ["+/-", "±"],
      ["+-", "±"],
    ]),
  );
  const secondSign = step({ en: "Second sign", ru: "Второй знак" }, `FIND("+",SUBSTITUTE(${text},"-","+")&"++",2)`);
  const first = `TRIM(LEFT(${text},${secondSign}-1))`;
  const forms: [string, string][] = [
    [`LEFT(${text})="±"`, `"+"&${after(text, 1)}&"/-"&${after(text, 1)}`],
    [`ISNUMBER(FIND("/",${text}))`, text],
    [`AND(NOT(${hasSign(text, "+-")}),${first}<>"0")`, "NA()"],
    [`${secondSign}<=LEN(${text})`, `${first}&"/"&${after(text, `${secondSign}-1`)}`],
    [`RIGHT(${text},2)=" 0"`, `LEFT(${text},LEN(${text})-2)&"/0"`],
    // All by itself, +0.1 is a number rather than a zone.
    [`${text}=${whole}`, "NA()"],
    [`LEFT(${text})="+"`, `${text}&"/0"`],
    [`LEFT(${text})="-"`, `"0/"&${text}`],
  ];
  const pair = step(DEVIATIONS, firstOf(forms, "NA()"));
  const slash = `FIND("/",${pair})`;
  return {
    upper: decimalOf(step, "ES", step("ES", `TRIM(LEFT(${pair},${slash}-1))`)),
    lower: decimalOf(step, "EI", step("EI", after(pair, slash))),
  };
}

export function readDimension(step: Step, text: string): WrittenDimension {
  const { size, rest: afterSize } = splitSize(step, text);
  const { letters, digits, rest } = splitClass(step, afterSize);
  return { size, letters, digits, hasDeviations: `${rest}<>""`, ...readDeviations(step, rest, text) };
}

export interface Zone extends Limits {
  /** In µm; an error without a class. */
  readonly standardTolerance: string;
}

/** The zone of a written dimension at a size. Deviations beside a class must be that class's, in either edition. */
export function writtenZone(
  step: Step,
  reference: Reference,
  written: WrittenDimension,
  size: string,
  is2010: string,
): Zone {
  const column = sizeStep(step, reference, size, is2010);
  const ofClass = classLimits(step, reference, written, { isHole: isHole(written.letters), column, is2010 });
  const { letters, upper, lower, hasDeviations } = written;
  const isOrdered = `AND(ISNUMBER(${upper}),ISNUMBER(${lower}),${upper}>=${lower},${size}>=0)`;
  const inEitherEdition = `OR(${upper}=${ofClass.upper},${upper}=${ofClass.upperInOtherEdition})`;
  const agrees = `IF(${ofClass.isSymmetric},AND(${inEitherEdition},${lower}=-${upper}),AND(${upper}=${ofClass.upper},${lower}=${ofClass.lower}))`;
  const isSound = step(
    { en: "Is consistent", ru: "Нет противоречий" },
    `IF(${letters}="",${isOrdered},IF(${hasDeviations},${agrees},TRUE))`,
  );
  const limit = (title: string, side: keyof Limits) =>
    step(title, `IF(${isSound},IF(${hasDeviations},${written[side]},${ofClass[side]}),NA())`);
  return { upper: limit("ES", "upper"), lower: limit("EI", "lower"), standardTolerance: ofClass.tolerance };
}
