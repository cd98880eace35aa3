import { asGridRows } from "./beams";
import { solve } from "./tasks";

const CONTINUOUS = asGridRows([
  ["fixed", 0],
  ["hinge", 3],
  ["roller", 6],
  ["roller", 9],
  ["linear ↓", 1, 0, 5, 20],
  ["distributed ↑", 4, 5, 8],
  ["couple ↻", 10, 12],
  ["force ↓", 7.5, 40],
]);

/** Changes to each task's example that, together, take every choice and every branch. */
export const STRENGTH_CASES: [id: string, name: string, changes: object][] = [
  ["beam", "continuous", { scheme: CONTINUOUS, length: 10, family: "2U", side: "stretched", overstress: 5 }],
  [
    "beam",
    "short",
    {
      scheme: asGridRows([
        ["fixed", 0.1],
        ["force", 0, -150],
      ]),
      length: 0.1,
      family: "U",
    },
  ],
  ["beam", "given section", { profile: "I16", stiffness: 900 }],
  [
    "beam",
    "diagrams only",
    {
      scheme: asGridRows([
        ["roller", 0],
        ["roller", 6],
        ["linear", 0, -9, 6, 9],
      ]),
      length: 6,
      family: "none",
    },
  ],
  [
    "beam",
    "unbent",
    {
      scheme: asGridRows([
        ["fixed", 1],
        ["force ↑", 1, 5],
      ]),
      family: "2I",
    },
  ],
  ["rod", "brittle", { material: "brittle", limit: 120, compressionLimit: 500, series: "Ra10" }],
  [
    "rod",
    "checked",
    {
      goal: "check",
      segments: [{ length: 1, diameter: 20, force: -70 }, {}, { length: 0.2, diameter: 8, force: 5, direction: "←" }],
    },
  ],
  ["torsion", "school", { rule: "school", ratio: "", driver: -0.5 }],
  [
    "torsion",
    "balanced",
    {
      pulleys: [
        { x: 2, torque: 3 },
        { x: 0, torque: -1 },
        { x: 0.3, torque: 2, direction: "↻" },
      ],
      diameter: 40,
    },
  ],
  ["torsion", "one pulley", { pulleys: [{ x: 1, torque: 0.2 }], ratio: 2 }],
  [
    "shaft",
    "overhung",
    {
      pulleys: [
        { role: "input", x: -0.3, power: 20, diameter: 500, angle: -30, Fy: -1 },
        { x: 0.4, Fz: 2 },
        { role: "output", x: 1, power: 20, diameter: 250, angle: 90 },
      ],
      bearingA: 1,
      bearingB: 0,
      rule: "school",
      side: "stretched",
      tensionRatio: 2.5,
    },
  ],
  ["fatigue", "hub", { seat: "hub", kSigma: 2.1, diameter: 42, steel: "alloy", growth: "amplitude", rule: "school" }],
  [
    "fatigue",
    "shoulder",
    { seat: "shoulder", kSigma: 2, kTau: 1.5, cSigma: 0.8, diameter: 45, k3Sigma: 0.95, torque: 0 },
  ],
  ["fatigue", "hole", { seat: "hole", kSigma: 1.9, kTau: 1.75, hole: 10, diameter: 50, surface: 0.9 }],
  ["fatigue", "torsion alone", { moment: 0, base: 3, diameter: 160 }],
];

/** Solves a task's example with some inputs changed. */
export async function solveChanged(id, changes, language: "en" | "ru" = "en") {
  const { inputs } = await solve(id, undefined, language);
  return solve(id, { ...inputs, ...changes }, language);
}
