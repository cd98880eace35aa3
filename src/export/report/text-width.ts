/** Advances in em, rounded up from those of Cambria Math, which is a little wider than Times New Roman. */
const ADVANCES: readonly (readonly [RegExp, number])[] = [
  [/[\s.,;:|′ijl]/, 0.3],
  [/[()[\]°/frt-]/, 0.42],
  [/[mwжмфшщыюω%]/, 0.83],
  [/[MWЖМФШЩЫЮ∑—]/, 1],
  [/[\da-zа-яα-ω+−]/, 0.56],
];

const USUAL_CAPITAL = 0.75;

/** An estimate in em, good enough to share a page's width out. */
export const textWidth = (text: string): number =>
  [...text].reduce((width, sign) => width + (ADVANCES.find(([signs]) => signs.test(sign))?.[1] ?? USUAL_CAPITAL), 0);
