/** Seeded runs of edits over every task. After each, every block must be what a fresh one from its inputs would be. */
import fc from "fast-check";
import { KvalitetError } from "../../src/core/errors";
import { TASKS } from "../../src/solutions";
import { blockBench } from "../support/block-bench";
import { editAtRandom, shownAndDue, trySolving } from "../support/block-edits";

const SEED = Number(process.env.KVALITET_SEED ?? 1);
const EDITS = 10;

function picker(seed) {
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 1000 });
  return (list) => list[numbers.pop() % list.length];
}

/** Inserts each task at its place, then edits them in turn. */
async function sweep(placed, language, seed) {
  const pick = picker(seed);
  const bench = await blockBench();
  for (const [id, row, column] of placed) {
    bench.book.selection = [{ row, column, rows: 1, columns: 1 }];
    await bench.insert(id, undefined, language);
  }
  const history = [];
  const sound = (await bench.openAll()).map(({ inputs }) => inputs);

  async function check(edited, inputs) {
    let rounds = 0;
    while ((await bench.refreshWrites()) > 0 && rounds < 6) rounds++;
    for (const [index, block] of (await bench.openAll()).entries()) {
      const [shown, due] = shownAndDue(bench.sheet, block, index === edited ? inputs(block) : block.inputs);
      try {
        expect({ ...shown, settles: rounds < 6 }).toEqual({ ...due, settles: true });
      } catch (error) {
        error.message = `${block.task.id}, after\n${history.join("\n")}\n${error.message}`;
        throw error;
      }
    }
  }

  for (let count = 0; count < EDITS; count++) {
    const index = count % placed.length;
    const block = (await bench.openAll())[index];
    const { name, inputs, inPane } = editAtRandom(bench.sheet, block, pick, placed.length === 1);
    const isMistake = trySolving(block, inputs) instanceof KvalitetError;
    if (inPane && isMistake) continue;
    history.push(`${block.task.id} in the ${name}`);
    if (inPane) await bench.update(inputs, index);
    // A neighbour may put blank rows into a grid, which renumbers its rows.
    await check(index, (now) => (placed.length > 1 ? now.inputs : inputs));
    if (!isMistake) sound[index] = (await bench.openAll())[index].inputs;
    else {
      history.push("mended in the pane");
      await bench.update(sound[index], index);
      await check(index, (now) => (placed.length > 1 ? now.inputs : sound[index]));
    }
  }
}

describe.each(TASKS.map(({ id }, index) => [id, index] as const))("%s follows every edit", (id, index) => {
  const other = TASKS[(index + 5 + SEED) % TASKS.length].id;
  const [first, second] = index % 2 ? ["en", "ru"] : ["ru", "en"];

  test("alone", () => sweep([[id, 2, 1]], first, SEED * 100 + index));
  test(`beside ${other}`, () =>
    sweep(
      [
        [id, 0, 0],
        [other, 1, 13],
      ],
      second,
      SEED * 200 + index,
    ));
});
