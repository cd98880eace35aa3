/** The TOL functions that look a zone or a tolerance up, or judge a size by one. */
import { MEASURED_SIZE, type Verdict, VERDICT_NAMES } from "../../../core/limits/inspection";
import type { Operand } from "../../../solutions/model/formula";
import { readDimension, writtenZone } from "./dimension";
import { normalSizeUp } from "./normal-size";
import { readOptions } from "./options";
import { after, cleanDesignation, exactly, firstOf, hasDigit, numberOf } from "./text";
import { agreeSize, gradeTolerance, isHole, sizeStep } from "./tolerance-class";
import { type Context, isRange, type Translation, type Translations } from "./translation";

function zoneRow({ workings, reference, write }: Context, [designation, separateSize, words]: readonly Operand[]) {
  const args = [write(designation), write(separateSize), write(words)] as const;
  return workings.row({ en: "dimensions", ru: "размеры" }, args, (step) => {
    const options = readOptions(step, args[2]);
    const text = cleanDesignation(step, args[0]);
    const written = readDimension(step, text);
    const size = agreeSize(step, written.size, args[1]);
    return { ...options, ...writtenZone(step, reference(), written, size, options.is2010), text, size, written };
  });
}

/** The standard tolerance, µm, if the designation is a grade: `IT7` or `7`. */
function gradeRow({ workings, reference, write }: Context, zone: ReturnType<typeof zoneRow>, separateSize?: Operand) {
  return workings.row({ en: "grades", ru: "квалитеты" }, [zone.text], (step) => {
    const bare = after(zone.text, `IF(UPPER(LEFT(${zone.text},2))="IT",2,0)`);
    const digits = step({ en: "Grade", ru: "Квалитет" }, bare);
    const column = sizeStep(step, reference(), agreeSize(step, '""', write(separateSize)), zone.is2010);
    const isGrade = `AND(LEN(${digits})<=2,${hasDigit(digits)})`;
    return { isGrade, tolerance: gradeTolerance(step, reference(), digits, column).tolerance };
  });
}

type ZoneItem = (zone: ReturnType<typeof zoneRow>, context: Context, args: readonly Operand[]) => string;

const ofZone =
  (pick: ZoneItem): Translation =>
  (args) => {
    if (args.some(isRange)) return undefined;
    return (context) => {
      const zone = zoneRow(context, args);
      return `IF(${zone.text}="","",${pick(zone, context, args)})`;
    };
  };

const tolerance: ZoneItem = (zone, context, [, size]) => {
  const { isGrade, tolerance } = gradeRow(context, zone, size);
  // Adding 0·ES makes a class that the standard lacks an error, though its grade exists.
  const ofClass = `${zone.standardTolerance}/1000+0*${zone.upper}`;
  return zone.inUnit(
    `IF(${isGrade},${tolerance}/1000,IF(${zone.written.letters}="",${zone.upper}-${zone.lower},${ofClass}))`,
  );
};

const unit: Translation = ([size]) => {
  if (isRange(size)) return undefined;
  return ({ workings, reference, write }) =>
    workings.row({ en: "tolerance units", ru: "единицы допуска" }, [write(size)], (step) => {
      const column = sizeStep(step, reference(), agreeSize(step, '""', write(size)), "FALSE");
      return step("i", `IF(OR((${write(size)})="",(${write(size)})=0),"",INDEX(${reference().units},1,${column}))`);
    });
};

const check: Translation = ([designation = null, size = null, measured = null, words = null]) => {
  if ([designation, size, measured].some(isRange)) return undefined;
  return (context) => {
    const zone = zoneRow(context, [designation, size, words]);
    const { letters } = zone.written;
    const value = context.write(measured);
    return context.workings.row({ en: "verdicts", ru: "заключения" }, [zone.text, value], (step) => {
      const actual = numberOf(step, MEASURED_SIZE, value);
      const min = step("min", exactly(`${zone.size}+${zone.lower}`));
      const max = step("max", exactly(`${zone.size}+${zone.upper}`));
      const hole = step({ en: "Hole", ru: "Отверстие" }, `OR(${isHole(letters)},${zone.has("hole", "отверстие")})`);
      const shaft = step(
        { en: "Shaft", ru: "Вал" },
        `OR(AND(${letters}<>"",NOT(${isHole(letters)})),${zone.has("shaft", "вал")})`,
      );
      const [isSmall, isLarge] = [`${exactly(actual)}<${min}`, `${exactly(actual)}>${max}`];
      const say = (verdict: Verdict) => zone.say(VERDICT_NAMES[verdict]);
      const verdict = firstOf(
        [
          [`${zone.text}=""`, '""'],
          [`OR(${actual}="",AND(${actual}=0,${min}>0))`, '""'],
          [`OR(AND(${hole},${shaft}),AND(${actual}<0,${min}>0))`, "NA()"],
          [`NOT(OR(${isSmall},${isLarge}))`, say("ok")],
          [`NOT(OR(${hole},${shaft}))`, say("out")],
          [`IF(${hole},${isSmall},${isLarge})`, say("rework")],
        ],
        say("scrap"),
      );
      return step({ en: "Verdict", ru: "Заключение" }, verdict);
    });
  };
};

export const TOL_TRANSLATIONS: Translations = {
  "TOL.ES": ofZone(({ inUnit, upper }) => inUnit(upper)),
  "TOL.EI": ofZone(({ inUnit, lower }) => inUnit(lower)),
  "TOL.EC": ofZone(({ inUnit, upper, lower }) => inUnit(`(${upper}+${lower})/2`)),
  "TOL.MAX": ofZone(({ size, upper }) => exactly(`${size}+${upper}`)),
  "TOL.MIN": ofZone(({ size, lower }) => exactly(`${size}+${lower}`)),
  "TOL.IT": ofZone(tolerance),
  "TOL.UNIT": unit,
  "TOL.CHECK": check,
  "TOL.NORMAL": normalSizeUp,
};
