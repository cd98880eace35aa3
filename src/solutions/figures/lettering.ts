/** Text in drawings: measured without a DOM, so that labels can be kept apart anywhere. */
import { total } from "../../core/arithmetic";
import { xmlText } from "../model/xml-text";
import { type Bounds, boundsOf, cornersOf, type Point } from "./geometry";

/** A piece of a label: plain, an index, or stacked deviations. */
export type Run =
  string | { readonly sub: string } | { readonly sup: string } | { readonly over: string; readonly under: string };

export type Lettering = string | readonly Run[];

/** Which point of the label stands at the given place, in the text's own direction. */
export interface Anchor {
  readonly at: Point;
  readonly align?: "start" | "middle" | "end";
  readonly side?: "above" | "centre" | "below";
  /** Reads from bottom to top, as along a vertical dimension line; `above` is then to the left. */
  readonly upright?: boolean;
}

export interface LetteringStyle {
  readonly size?: number;
  readonly bold?: boolean;
}

export const FONT_FAMILY = "Arial, 'Liberation Sans', Helvetica, sans-serif";
const FONT_SIZE = 13;

/** For figures and remarks beside a drawing's main labels. */
export const SMALL: LetteringStyle = { size: 12 };

const INDEX_SCALE = 0.74;
const GAP = 1;

/** Advances in em, rounded up from Arial's; a sign that is not listed counts as the widest. */
const ADVANCES: readonly (readonly [RegExp, number])[] = [
  [/[ijl'′]/, 0.23],
  [/[ .,:;!ftI/\\[\]|\u00a0]/, 0.28],
  [/[r()\-·²³″]/, 0.36],
  [/[°*гткз]/, 0.46],
  [/[cksvxyzJсух]/, 0.5],
  [/[mwMWЖМФШЩЫЮжмфшщыюω%—…]/, 0.95],
  [/[\da-zа-я+−=<>≤≥±×–µ]/, 0.585],
  [/[α-ωABEFKLPSTVXYZАБВГЕЗКЛРТУХЧΔΣ]/, 0.68],
  [/[A-ZА-ЯØ]/, 0.78],
];

const advances = new Map<string, number>();

function textWidth(text: string): number {
  let width = 0;
  for (const sign of text) {
    if (!advances.has(sign))
      advances.set(sign, ADVANCES.find(([signs]) => signs.test(sign))?.[1] ?? (sign.length > 1 ? 1.3 : 1.05));
    width += advances.get(sign) ?? 0;
  }
  return width;
}

export const escapeXml = (text: string): string =>
  xmlText(text).replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

export const coordinate = (value: number): string => {
  if (!Number.isFinite(value)) throw new Error("A drawing has a coordinate that is not a number");
  return String(Math.round(value * 100) / 100);
};

const runsOf = (lettering: Lettering): readonly Run[] => (typeof lettering === "string" ? [lettering] : lettering);

function runWidth(run: Run): number {
  if (typeof run === "string") return textWidth(run);
  return (
    INDEX_SCALE *
    ("over" in run ? Math.max(textWidth(run.over), textWidth(run.under)) : textWidth("sub" in run ? run.sub : run.sup))
  );
}

export function letteringWidth(lettering: Lettering, { size = FONT_SIZE, bold }: LetteringStyle = {}): number {
  return total(runsOf(lettering).map(runWidth)) * size * (bold ? 1.1 : 1);
}

function runsMarkup(runs: readonly Run[], size: number): string {
  let shift = 0;
  const span = (text: string, rise: number, scale: number, back = 0) => {
    if (!text) return "";
    const moves = `dx="${coordinate(-back * size)}" dy="${coordinate((shift - rise) * size)}"`;
    shift = rise;
    return `<tspan ${moves} font-size="${coordinate(size * scale)}">${escapeXml(text)}</tspan>`;
  };
  return runs
    .map((run) => {
      if (typeof run === "string") return runs.length === 1 ? escapeXml(run) : span(run, 0, 1);
      if ("sub" in run) return span(run.sub, -0.22, INDEX_SCALE);
      if ("sup" in run) return span(run.sup, 0.4, INDEX_SCALE);
      // The wider line goes last, so that what follows starts after it.
      const lines = [[run.over, 0.46] as const, [run.under, -0.3] as const].sort(
        ([a], [b]) => textWidth(a) - textWidth(b),
      );
      return lines
        .map(([text, rise], index) =>
          span(text, rise, INDEX_SCALE, index * INDEX_SCALE * textWidth(lines[0]?.[0] ?? "") * 0.96),
        )
        .join("");
    })
    .join("");
}

export interface SetLettering {
  readonly bounds: Bounds;
  readonly markup: () => string;
}

export function setLettering(lettering: Lettering, anchor: Anchor, style: LetteringStyle = {}): SetLettering {
  const { at, align = "middle", side = "centre", upright } = anchor;
  const { size = FONT_SIZE, bold } = style;
  const runs = runsOf(lettering);
  const has = (...keys: string[]) => runs.some((run) => typeof run !== "string" && keys.some((key) => key in run));
  const ascent = size * (has("sup", "over") ? 1.17 : 0.94) + GAP;
  const descent = size * (has("sub", "over") ? 0.48 : 0.24) + GAP;
  const width = letteringWidth(lettering, style);

  const baseline = { above: -descent - 0.01, centre: size * 0.35, below: ascent + 0.01 }[side];
  const left = { start: 0, middle: -width / 2, end: -width }[align];
  const place = ([x, y]: Point): Point => (upright ? [at[0] + y, at[1] - x] : [at[0] + x, at[1] + y]);
  const own = { left: left - GAP, right: left + width + GAP, top: baseline - ascent, bottom: baseline + descent };

  function markup(): string {
    const [x, y] = place([0, baseline]).map(coordinate);
    const turn = upright ? ` transform="rotate(-90 ${x} ${y})"` : "";
    const weight = bold ? ' font-weight="bold"' : "";
    return `<text x="${x}" y="${y}" text-anchor="${align}" font-size="${size}"${weight}${turn}>${runsMarkup(runs, size)}</text>`;
  }
  return { bounds: boundsOf(cornersOf(own).map(place)), markup };
}
