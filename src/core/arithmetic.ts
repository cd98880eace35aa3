/** Plain floating-point helpers. Sizes and deviations go through `decimal.ts` instead. */

export const total = (values: readonly number[]): number => values.reduce((first, second) => first + second, 0);

export const toRadians = (degrees: number): number => (degrees * Math.PI) / 180;
