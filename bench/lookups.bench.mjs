// 10,000 look-ups of an upper deviation in the workbench's engine: as one spilled TOL.ES, as separate formulas, and as
// the INDEX/MATCH sheet that a user would otherwise build. Each is timed from entering the formulas to their results.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { atMost, heapInUse, callFunction, ROOT, timesFaster } from "./harness.mjs";

const COUNT = 10_000;
const RUNS = 3;

// Holes only, since MATCH cannot tell H8 from h8.
const CLASSES = ["D", "E", "F", "G", "H", "JS", "K", "M", "N", "P", "R", "S"].flatMap((letter) =>
  [6, 7, 8].map((grade) => `${letter}${grade}`),
);
/** The upper ends of the size steps, largest first, as MATCH(…,-1) wants them. */
const STEPS = [
  500, 450, 400, 355, 315, 280, 250, 225, 200, 180, 160, 140, 120, 100, 80, 65, 50, 40, 30, 24, 18, 14, 10, 6, 3,
];

// Classes stand in column A, sizes in B and results in C; the table is E1:AO26.
const RESULTS = 2;
const TABLE = 4;
const formulaInEachRow = (write) => (count) => Array.from({ length: count }, (_, row) => write(row + 1));
const FORMULAS = {
  spill: (count) => [`=TOL.ES(A1:A${count},B1:B${count})`],
  separate: formulaInEachRow((row) => `=TOL.ES(A${row},B${row})`),
  indexMatch: formulaInEachRow((row) => `=INDEX($F$2:$AO$26,MATCH(B${row},$E$2:$E$26,-1),MATCH(A${row},$F$1:$AO$1,0))`),
};

function givenCells(count) {
  const at = (row, column, v) => [{ row, column }, { v }];
  // Strides prime to both lengths, so that no pair of class and size repeats.
  const inputs = Array.from({ length: count }, (_, row) => [
    at(row, 0, CLASSES[(row * 7) % CLASSES.length]),
    at(row, 1, (20 + ((row * 389) % 4973)) / 10),
  ]);
  const table = STEPS.flatMap((size, step) => [
    at(step + 1, TABLE, size),
    ...CLASSES.map((name, index) => at(step + 1, TABLE + 1 + index, callFunction("TOL.ES", [[name]], [[size]])[0][0])),
  ]);
  return [...inputs.flat(), ...table, ...CLASSES.map((name, index) => at(0, TABLE + 1 + index, name))];
}

async function engineOpener() {
  const outfile = join(ROOT, ".cache/bench/engine.cjs");
  await build({ entryPoints: [join(ROOT, "tests/support/engine.ts")], bundle: true, platform: "node", outfile });
  const { openEngine } = (await import(pathToFileURL(outfile))).default;
  const { functions } = JSON.parse(readFileSync(join(ROOT, "dist/functions.json"), "utf8"));
  const bodies = new Map(functions.map(({ name }) => [name, (...args) => callFunction(name, ...args)]));
  return () => openEngine(bodies, functions);
}

/** One run in a new workbook: its time in ms, the memory it keeps, and its results. */
async function measure(open, way, count) {
  const sheet = await open();
  await sheet.write(givenCells(count));
  const formulas = FORMULAS[way](count).map((f, row) => [{ row, column: RESULTS }, { f }]);
  const [heap, start] = [heapInUse(), process.cpuUsage()];
  await sheet.write(formulas);
  // Processor time, so that neither other programs nor the pause that Univer makes before calculating count.
  const { user, system } = process.cpuUsage(start);
  const time = (user + system) / 1000;
  const memory = heapInUse() - heap;
  const results = Array.from({ length: count }, (_, row) => sheet.read({ row, column: RESULTS }));
  sheet.close();
  return { time, memory, results };
}

export default async function lookups() {
  const open = await engineOpener();
  const cases = [
    ["spill", COUNT],
    ["separate", COUNT],
    ["indexMatch", COUNT],
    ["spill", COUNT * 10],
    ["separate", COUNT / 10],
  ].map(([way, count]) => ({ way, count, runs: [] }));
  // In turn, so that other work on the machine weighs on all alike.
  for (let run = 0; run < RUNS; run++) {
    for (const { way, count, runs } of cases) runs.push(await measure(open, way, count));
  }

  const expected = cases[2].runs[0].results;
  for (const { way, runs } of cases) {
    const wrong = runs[0].results
      .slice(0, COUNT)
      .findIndex((value, row) => typeof value !== "number" || value !== expected[row]);
    if (wrong >= 0)
      throw new Error(`${way} gives ${runs[0].results[wrong]} in row ${wrong + 1}, not ${expected[wrong]}`);
  }

  const [spill, separate, baseline, largeSpill, smallSeparate] = cases.map(({ runs }) => ({
    time: Math.min(...runs.map(({ time }) => time)),
    memory: runs.map(({ memory }) => memory).sort((first, second) => first - second)[Math.floor(RUNS / 2)],
  }));
  const growth = (name, large, small) =>
    ["time", "memory"].map((cost) =>
      atMost(`${name}, ${cost} against a tenth as many`, { value: large[cost] / small[cost], limit: 12, unit: "×" }),
    );
  return [
    timesFaster("10,000 look-ups in one spill, against INDEX/MATCH", {
      ours: spill.time,
      baseline: baseline.time,
      times: 5,
    }),
    timesFaster("10,000 separate formulas, against INDEX/MATCH", {
      ours: separate.time,
      baseline: baseline.time,
      times: 1,
    }),
    ...growth("A spill of 100,000", largeSpill, spill),
    ...growth("10,000 separate formulas", separate, smallSeparate),
  ];
}
