/** Cuts a beam into spans between its joints, and each span into stretches on which the load follows one law. */
import { isJoint, isSpread, type SchemeEntry, type SpreadLoad } from "./beam-scheme";
import { evaluate, integral, type Polynomial } from "./polynomial";
import { total } from "./precision";

/** A point where something stands, acts, starts or ends. */
export interface Break {
  readonly x: number;
  readonly entries: readonly SchemeEntry[];
  readonly force: number;
  readonly couple: number;
}

interface Stretch {
  readonly start: Break;
  readonly end: Break;
  readonly load: Polynomial;
}

export interface Span {
  readonly start: Break;
  end: Break;
  readonly stretches: Stretch[];
}

/** Q, M, EI·θ and EI·y: each is the integral of the one before. */
export const CURVES = ["shear", "moment", "slope", "deflection"] as const;

export type Curve = (typeof CURVES)[number];

export type State = Readonly<Record<Curve, number>>;

export const AT_REST: State = { shear: 0, moment: 0, slope: 0, deflection: 0 };

/** Each curve, and the load per metre, as a polynomial in z = x − from. */
export interface BeamSegment extends Readonly<Record<Curve | "load", Polynomial>> {
  readonly from: number;
  readonly to: number;
}

export const gradientOf = ({ x, x2, value, value2 }: SpreadLoad): number => (value2 - value) / (x2 - x);

function breaksOf(length: number, scheme: readonly SchemeEntry[]): Break[] {
  const places = new Map<number, SchemeEntry[]>([0, length].map((x) => [x, []]));
  for (const entry of scheme) {
    for (const x of isSpread(entry) ? [entry.x, entry.x2] : [entry.x]) {
      if (!places.get(x)?.push(entry)) places.set(x, [entry]);
    }
  }
  return [...places]
    .sort(([first], [second]) => first - second)
    .map(([x, entries]) => {
      const sumOf = (kind: "force" | "couple") =>
        total(entries.flatMap((entry) => (entry.kind === kind ? [entry.value] : [])));
      return { x, entries, force: sumOf("force"), couple: sumOf("couple") };
    });
}

function stretchesOf(breaks: readonly Break[]): Stretch[] {
  let [intensity, gradient, acting] = [0, 0, 0];
  return breaks.flatMap((start, index) => {
    const end = breaks[index + 1];
    if (!end) return [];
    const loads = start.entries.filter(isSpread);
    const starts = (load: SpreadLoad) => load.x === start.x;
    acting += 2 * loads.filter(starts).length - loads.length;
    const steps = loads.map((load) => (starts(load) ? load.value : -load.value2));
    const bends = loads.map((load) => (starts(load) ? 1 : -1) * gradientOf(load));
    // Where loads have ended or cancel, nothing of their rounding is carried on.
    const after = (value: number, changes: number[]) =>
      acting === 0 || total([value, ...changes]) === 0 ? 0 : changes.reduce((sum, change) => sum + change, value);
    gradient = after(gradient, bends);
    const load = [after(intensity, steps), gradient];
    intensity = evaluate(load, end.x - start.x);
    return [{ start, end, load }];
  });
}

export function spansOf(length: number, scheme: readonly SchemeEntry[]): Span[] {
  const spans: Span[] = [];
  for (const stretch of stretchesOf(breaksOf(length, scheme))) {
    const { start, end } = stretch;
    const span = start.entries.some(isJoint) ? undefined : spans.at(-1);
    if (span) {
      span.stretches.push(stretch);
      span.end = end;
    } else spans.push({ start, end, stretches: [stretch] });
  }
  return spans;
}

/** Integrates EI·y⁗ = q along a span, from the state just right of its start to the state just left of its end. */
export function integrate({ stretches }: Span, initial: State): { segments: BeamSegment[]; final: State } {
  let state = initial;
  const segments = stretches.map(({ start, end, load }, index) => {
    const { force, couple } = index === 0 ? { force: 0, couple: 0 } : start;
    const shear = integral(load, state.shear + force);
    const moment = integral(shear, state.moment - couple);
    const slope = integral(moment, state.slope);
    const deflection = integral(slope, state.deflection);
    const atEnd = (curve: Polynomial) => evaluate(curve, end.x - start.x);
    state = { shear: atEnd(shear), moment: atEnd(moment), slope: atEnd(slope), deflection: atEnd(deflection) };
    return { from: start.x, to: end.x, load, shear, moment, slope, deflection };
  });
  return { segments, final: state };
}
