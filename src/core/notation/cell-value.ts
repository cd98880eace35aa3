/** What a cell, a form field or a CSV field can hold. */
export type CellValue = string | number | boolean | null | undefined;

export type Matrix = readonly (readonly CellValue[])[];

const NOTHING_VISIBLE = /^[\s\u200b-\u200f\u2060]*$/;

export const isBlank = (value: CellValue): boolean =>
  value === null || value === undefined || (typeof value === "string" && NOTHING_VISIBLE.test(value));

/** Some platforms pass a blank cell as 0, so 0 means "left out" wherever it cannot be a value. */
export const isLeftOut = (value: CellValue): boolean => value === 0 || isBlank(value);

/** What a table shows where a quantity does not apply. */
export const NOT_APPLICABLE = "—";
