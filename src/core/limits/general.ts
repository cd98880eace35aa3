/** General tolerances, ISO 2768-1 (GOST 30893.1): the ± deviations of sizes that carry none of their own. */
import { fromMicrometres } from "../decimal";
import { fail } from "../errors";
import { readSize } from "../notation/size";
import { stepOf, stepTable } from "../printed-table";

/** Fine, medium, coarse, very coarse. */
export type GeneralClass = "f" | "m" | "c" | "v";

/** `radius` stands for outside radii and chamfers. */
export type GeneralKind = "linear" | "radius" | "angle";

/** Lengths start here, and unlike in other tables the first bound is included. */
const SMALLEST_LENGTH = 0.5;

const LINEAR_MICROMETRES = stepTable(`
  over   to   f    m    c    v
     0    3  50  100  200    ·
     3    6  50  100  300  500
     6   30 100  200  500 1000
    30  120 150  300  800 1500
   120  400 200  500 1200 2500
   400 1000 300  800 2000 4000
  1000 2000 500 1200 3000 6000
  2000 4000   · 2000 4000 8000
`);

const RADIUS_MICROMETRES = stepTable(`
  over to    f    m    c    v
     0  3  200  200  400  400
     3  6  500  500 1000 1000
     6  · 1000 1000 2000 2000
`);

/** By the length of the angle's shorter side. */
const ANGLE_MINUTES = stepTable(`
  over  to  f  m  c   v
     0  10 60 60 90 180
    10  50 30 30 60 120
    50 120 20 20 30  60
   120 400 10 10 15  30
   400   ·  5  5 10  20
`);

const TABLES = { linear: LINEAR_MICROMETRES, radius: RADIUS_MICROMETRES, angle: ANGLE_MINUTES };

/** The ± deviation: mm, or arc minutes for an angle. */
export function generalDeviation(name: GeneralClass, nominalSize: number, kind: GeneralKind = "linear"): number {
  const size = readSize(nominalSize);
  const row = kind === "angle" || size >= SMALLEST_LENGTH ? stepOf(TABLES[kind], size) : undefined;
  const figure = row?.cells[name] ?? fail("noGeneralTolerance", { name, size });
  return kind === "angle" ? figure : fromMicrometres(figure);
}
