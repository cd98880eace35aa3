import type { Fit } from "../../core/fits/fit";
import { writeFitClasses } from "../../core/notation/fit";
import type { Wording } from "../model/wording";

export const fitName = ({ size, hole, shaft }: Fit, { number }: Wording): string =>
  `Ø${number(size)} ${writeFitClasses({ hole: hole.toleranceClass, shaft: shaft.toleranceClass })}`;
