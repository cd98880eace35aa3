/** The FIT functions that give one item of a fit. */
import { FIT_SYSTEM_NAMES, FIT_TYPE_NAMES } from "../../../core/fits/fit";
import type { Operand } from "../../../solutions/model/formula";
import { splitSize } from "./dimension";
import { readOptions } from "./options";
import { after, cleanDesignation, exactly, hasSign } from "./text";
import { agreeSize, classLimits, isHole, REST, sizeStep, splitClass, type WrittenClass } from "./tolerance-class";
import { type Context, isRange, type Translation, type Translations } from "./translation";

function fitRow({ workings, reference, write }: Context, [designation, separateSize, words]: readonly Operand[]) {
  const args = [write(designation), write(separateSize), write(words)] as const;
  return workings.row({ en: "fits", ru: "посадки" }, args, (step) => {
    const options = readOptions(step, args[2]);
    const { is2010 } = options;
    const text = cleanDesignation(step, args[0]);
    const written = splitSize(step, text);
    const size = agreeSize(step, written.size, args[1]);
    const column = sizeStep(step, reference(), size, is2010);

    const first = splitClass(step, written.rest);
    const second = splitClass(step, step(REST, `IF(${hasSign(first.rest, "/\\-")},${after(first.rest, 1)},NA())`));
    const isShaftFirst = step(
      { en: "Shaft comes first", ru: "Вал записан первым" },
      `IF(${second.rest}="",AND(NOT(${isHole(first.letters)}),${isHole(second.letters)}),NA())`,
    );
    const part = (usual: WrittenClass, swapped: WrittenClass, isHole: string) => {
      const pick = (key: keyof WrittenClass) => `IF(${isShaftFirst},${swapped[key]},${usual[key]})`;
      return classLimits(
        step,
        reference(),
        { letters: pick("letters"), digits: pick("digits") },
        { isHole, column, is2010 },
      );
    };
    const [hole, shaft] = [part(first, second, "TRUE"), part(second, first, "FALSE")];
    const maxClearance = step("Smax", exactly(`${hole.upper}-${shaft.lower}`));
    const minClearance = step("Smin", exactly(`${hole.lower}-${shaft.upper}`));
    return { ...options, text, size, hole, shaft, maxClearance, minClearance };
  });
}

type Fit = ReturnType<typeof fitRow>;

const meanClearance = (fit: Fit): string => `(${fit.maxClearance}+${fit.minClearance})/2`;

/** The clearance is normal, with the σ = T/6 of both parts. */
function chanceOfClearance(fit: Fit, sign: 1 | -1): string {
  const [TD, Td] = [fit.hole, fit.shaft].map(({ upper, lower }) => `${upper}-${lower}`);
  return `NORMSDIST(${6 * sign}*${meanClearance(fit)}/SQRT(SUMSQ(${TD},${Td})))`;
}

const ITEMS: Readonly<Partial<Record<string, (fit: Fit) => string>>> = {
  type: ({ say, minClearance, maxClearance }) => {
    const { clearance, interference, transition } = FIT_TYPE_NAMES;
    return `IF(${minClearance}>=0,${say(clearance)},IF(${maxClearance}<=0,${say(interference)},${say(transition)}))`;
  },
  system: ({ say, hole, shaft }) => {
    const { none, hole: ofHole, shaft: ofShaft, both } = FIT_SYSTEM_NAMES;
    const choice = `1+EXACT(${hole.letter},"H")+2*EXACT(${shaft.letter},"h")`;
    return `CHOOSE(${choice},${[none, ofHole, ofShaft, both].map(say).join(",")})`;
  },
  size: ({ size }) => size,
  ES: ({ inUnit, hole }) => inUnit(hole.upper),
  EI: ({ inUnit, hole }) => inUnit(hole.lower),
  es: ({ inUnit, shaft }) => inUnit(shaft.upper),
  ei: ({ inUnit, shaft }) => inUnit(shaft.lower),
  Dmax: ({ size, hole }) => exactly(`${size}+${hole.upper}`),
  Dmin: ({ size, hole }) => exactly(`${size}+${hole.lower}`),
  dmax: ({ size, shaft }) => exactly(`${size}+${shaft.upper}`),
  dmin: ({ size, shaft }) => exactly(`${size}+${shaft.lower}`),
  TD: ({ inUnit, hole }) => inUnit(`${hole.upper}-${hole.lower}`),
  Td: ({ inUnit, shaft }) => inUnit(`${shaft.upper}-${shaft.lower}`),
  Smax: (fit) => fit.inUnit(fit.maxClearance),
  Smin: (fit) => fit.inUnit(fit.minClearance),
  Sm: (fit) => fit.inUnit(meanClearance(fit)),
  Nmax: (fit) => fit.inUnit(`-${fit.minClearance}`),
  Nmin: (fit) => fit.inUnit(`-${fit.maxClearance}`),
  Nm: (fit) => fit.inUnit(`-${meanClearance(fit)}`),
  T: (fit) => fit.inUnit(`${fit.maxClearance}-${fit.minClearance}`),
  PS: (fit) => chanceOfClearance(fit, 1),
  PN: (fit) => chanceOfClearance(fit, -1),
};

const itemNamed =
  (name: Operand): Translation =>
  (args) => {
    const item = typeof name === "string" ? ITEMS[name] : undefined;
    if (!item || args.some(isRange)) return undefined;
    return (context) => {
      const fit = fitRow(context, args);
      // Smax takes both parts, so no item shows unless the whole fit exists.
      return `IF(${fit.text}="","",IF(ISNUMBER(${fit.maxClearance}),${item(fit)},NA()))`;
    };
  };

export const FIT_TRANSLATIONS: Translations = {
  "FIT.SMAX": itemNamed("Smax"),
  "FIT.SMIN": itemNamed("Smin"),
  "FIT.NMAX": itemNamed("Nmax"),
  "FIT.NMIN": itemNamed("Nmin"),
  "FIT.TOL": itemNamed("T"),
  "FIT.TYPE": itemNamed("type"),
  "FIT.TABLE": ([fit = null, size = null, item = null, options = null], given) =>
    itemNamed(item)([fit, size, options], given),
};
