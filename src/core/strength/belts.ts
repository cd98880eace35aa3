/** Belt pulleys: from power and speed to the torque and the forces on the shaft. */
import { toRadians } from "../arithmetic";
import { fail } from "../errors";
import { type Phrase, same } from "../language";
import type { Matrix } from "../notation/cell-value";
import { tableReader, type TableRow } from "../notation/table";
import { Vocabulary } from "../notation/words";
import { magnitudeIn, MAX_ROWS, POSITION, positionIn } from "./columns";
import { denoise, readMagnitude, total } from "./precision";
import { DIAMETER } from "./quantities";
import { FORCE_COLUMNS, isBalanced, type ShaftLoad } from "./shaft";

export const SPEED: Phrase = { en: "Speed n", ru: "Частота вращения n" };

/** Tight side over slack side. */
export const DEFAULT_TENSION_RATIO = 2;

export const checkTensionRatio = (ratio: number): number =>
  ratio > 1.000001 ? ratio : fail("tensionRatio", { ratio });

export interface Belt {
  /** kW; positive where it enters the shaft. */
  readonly power: number;
  /** Of the pulley, mm. */
  readonly diameter: number;
  /** The direction in which the belt pulls, degrees from the horizontal z toward the upward y. */
  readonly angle: number;
}

/** kN·m and kN. */
export interface BeltForces extends Omit<ShaftLoad, "x"> {
  readonly slack: number;
  readonly tight: number;
  /** Of both sides, taken as parallel. */
  readonly pull: number;
}

/** T = 30·N/(π·n); the sides differ by 2·|T|/D. Speed in rpm. */
export function beltForces({ power, diameter, angle }: Belt, speed: number, ratio = DEFAULT_TENSION_RATIO): BeltForces {
  checkTensionRatio(ratio);
  const torque = (30 * power) / (Math.PI * readMagnitude(speed, SPEED));
  const slack = power === 0 ? 0 : (2000 * Math.abs(torque)) / (readMagnitude(diameter, DIAMETER) * (ratio - 1));
  const pull = slack * (ratio + 1);
  const radians = toRadians(angle % 360);
  return {
    torque: denoise(torque),
    slack: denoise(slack),
    tight: denoise(slack * ratio),
    pull: denoise(pull),
    Fy: denoise(pull * Math.sin(radians), pull),
    Fz: denoise(pull * Math.cos(radians), pull),
  };
}

/** A pulley, or with no power any other part that loads the shaft. */
export interface BeltPulley extends Belt {
  readonly x: number;
  /** Forces beside the belt's, such as the pulley's weight, kN. */
  readonly Fy: number;
  readonly Fz: number;
  readonly row?: number;
}

export const ROLE_NAMES = { input: { en: "input", ru: "приём" }, output: { en: "output", ru: "отдача" } } as const;

export const BELT_COLUMNS = {
  role: { title: { en: "Role", ru: "Роль" } },
  x: POSITION,
  power: { title: { en: "Power", ru: "Мощность" }, names: ["N", "P"] },
  diameter: { title: DIAMETER, names: ["D"], unit: "mm" },
  angle: { title: { en: "Angle", ru: "Угол" }, names: ["α", "alpha"], unit: "°" },
  ...FORCE_COLUMNS,
} as const;

const ROLES = new Vocabulary(BELT_COLUMNS.role.title, {
  input: [ROLE_NAMES.input.ru, "in", "driving", "вход", "ведущий"],
  output: [ROLE_NAMES.output.ru, "out", "driven", "выход", "ведомый"],
});

const readTable = tableReader({
  columns: BELT_COLUMNS,
  maxRows: MAX_ROWS,
  withoutHeader: ["role", "x", "power", "diameter", "angle", "Fy", "Fz"],
});

function readBelt(row: TableRow<keyof typeof BELT_COLUMNS>): Belt {
  const role = row.read("role", (cell) => ROLES.read(cell));
  if (!role) {
    if (row.optionalNumber("power")) row.read("role", () => fail("valueMissing", { what: BELT_COLUMNS.role.title }));
    return { power: 0, diameter: 0, angle: 0 };
  }
  return {
    power: (role === "input" ? 1 : -1) * magnitudeIn(row, "power", BELT_COLUMNS),
    diameter: magnitudeIn(row, "diameter", BELT_COLUMNS),
    angle: row.number("angle"),
  };
}

const POWER_UNIT = /[,;([ ]\s*([^\s,;()[\]]+)[)\]]?\s*$/;

/** Reads rows of `role x power diameter angle [Fy] [Fz]`. */
export function readBeltPulleys(matrix: Matrix): BeltPulley[] {
  const { header, columns, rows } = readTable(matrix);
  const caption = String((columns.power && header?.[columns.power.index]) ?? "");
  const unit = POWER_UNIT.exec(caption.trim())?.[1];
  if (unit && !/^(kW|кВт|N|P)$/i.test(unit)) fail("unknownUnit", { header: caption, known: same("kW, кВт") });
  return rows.map((row) => ({
    ...readBelt(row),
    x: positionIn(row, "x"),
    Fy: row.optionalNumber("Fy") ?? 0,
    Fz: row.optionalNumber("Fz") ?? 0,
    row: row.position,
  }));
}

export interface LoadedPulley extends ShaftLoad {
  readonly pulley: BeltPulley;
  readonly belt: BeltForces;
}

export function loadPulleys(pulleys: readonly BeltPulley[], speed: number, ratio: number): LoadedPulley[] {
  const powers = pulleys.map(({ power }) => power);
  if (!isBalanced(powers)) {
    const sumOf = (sign: number) => total(powers.map((power) => Math.max(0, sign * power)));
    fail("powerUnbalanced", { input: sumOf(1), output: sumOf(-1) });
  }
  return pulleys.map((pulley) => {
    const belt = beltForces(pulley, speed, ratio);
    const [Fy, Fz] = [total([belt.Fy, pulley.Fy]), total([belt.Fz, pulley.Fz])];
    return { x: pulley.x, Fy, Fz, torque: belt.torque, pulley, belt };
  });
}
