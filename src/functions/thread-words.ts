/** The option that THREAD.SIZE and GAUGE.THREAD share. */
export const FORMULA_WORD = { formula: ["formulas", "формула", "формулы"] };
