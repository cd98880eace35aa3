/** The TOL functions that look a zone or a tolerance up. */
import type { Operand } from "../../../solutions/model/formula";
import { readDimension, writtenZone } from "./dimension";
import { readOptions } from "./options";
import { after, cleanDesignation, exactly, hasDigit } from "./text";
import { agreeSize, gradeTolerance, sizeStep } from "./tolerance-class";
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

type Pick = (zone: ReturnType<typeof zoneRow>, context: Context, args: readonly Operand[]) => string;

const ofZone =
  (pick: Pick): Translation =>
  (args) => {
    if (args.some(isRange)) return undefined;
    return (context) => {
      const zone = zoneRow(context, args);
      return `IF(${zone.text}="","",${pick(zone, context, args)})`;
    };
  };

const tolerance: Pick = (zone, context, [, size]) => {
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

export const TOL_TRANSLATIONS: Translations = {
  "TOL.ES": ofZone(({ inUnit, upper }) => inUnit(upper)),
  "TOL.EI": ofZone(({ inUnit, lower }) => inUnit(lower)),
  "TOL.EC": ofZone(({ inUnit, upper, lower }) => inUnit(`(${upper}+${lower})/2`)),
  "TOL.MAX": ofZone(({ size, upper }) => exactly(`${size}+${upper}`)),
  "TOL.MIN": ofZone(({ size, lower }) => exactly(`${size}+${lower}`)),
  "TOL.IT": ofZone(tolerance),
  "TOL.UNIT": unit,
};
