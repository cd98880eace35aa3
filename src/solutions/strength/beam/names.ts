import { isJoint, isSupport, type SchemeEntry } from "../../../core/strength/beam-scheme";
import type { NamedScheme } from "../figures/beam-scheme";
import type { Name } from "../labels";

/** Without the letters that loads and results use. */
const JOINT_LETTERS = "ABCDEGHKLNPSTUVZ";

const LOAD_LETTERS: Partial<Record<SchemeEntry["kind"], string>> = { force: "F", couple: "M" };

/** Supports are A, B … from the left, then hinges; loads are numbered by kind in the table's order. */
export function nameScheme(length: number, scheme: readonly SchemeEntry[]): NamedScheme {
  const names = new Map<SchemeEntry, Name>();
  const joints = scheme
    .filter(isJoint)
    .sort((first, second) => Number(isSupport(second)) - Number(isSupport(first)) || first.x - second.x);
  joints.forEach((joint, index) => {
    names.set(joint, {
      letter: joints.length > JOINT_LETTERS.length ? String(index + 1) : JOINT_LETTERS.charAt(index),
    });
  });
  const counts = new Map<string, number>();
  for (const load of scheme.filter((entry) => !isJoint(entry))) {
    const letter = LOAD_LETTERS[load.kind] ?? "q";
    counts.set(letter, (counts.get(letter) ?? 0) + 1);
    names.set(load, { letter, index: counts.get(letter) });
  }
  return { length, scheme, nameOf: (entry) => names.get(entry) ?? { letter: "" } };
}
