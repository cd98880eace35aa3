/** Blocks as release 1.0.0 left them in an Excel workbook: cells, hidden names and settings. The fixture is never rewritten. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { blockBench } from "../support/block-bench";
import { solve } from "../support/tasks";

const stored = JSON.parse(readFileSync(join(__dirname, "../fixtures/blocks-v1.json"), "utf8"));

async function benchWith(task) {
  const bench = await blockBench();
  const { cells, names, settings } = stored[task];
  for (const [row, column, value, formula] of cells) bench.sheet.change(row, column, { value, formula });
  bench.book.names = names.map(([name, row, column, rows, columns]) => ({
    name,
    sheet: bench.sheet,
    box: { row, column, rows, columns },
  }));
  bench.book.settings = new Map(settings);
  return bench;
}

test.each(Object.keys(stored))("a stored %s opens, solves and can be updated", async (task) => {
  const bench = await benchWith(task);
  const block = await bench.open();
  expect([block.kind, block.task.id, block.loss]).toEqual(["open", task, undefined]);
  await bench.update(block.inputs);
  const [before, after] = [block.inputs, (await bench.open()).inputs].map((inputs) => solve(task, inputs));
  expect((await after).solution.conclusion).toBe((await before).solution.conclusion);
  expect(bench.status()).toContain("жёлтые");
});

test("a stored fit follows its cell", async () => {
  const bench = await benchWith("fit");
  expect((await bench.open()).inputs.fit).toBe("60 H8/x8");
  await bench.type("fit", "45 E8/h6");
  expect(bench.text()).toMatch(/Smax = ES − ei = .*0,105 мм/);
});

test("a stored chain has its links, and a stored gauge block still knows its defaults from the user's figures", async () => {
  const { links } = (await (await benchWith("chain")).open()).inputs;
  expect(links.map(({ nominal }) => nominal)).toEqual([77, 3, 12, 36, 15, 9, ""]);
  expect((await (await benchWith("gauges")).open()).inputs).toMatchObject({ fit: "75 H7/d8", Z: "", Hp: "" });
});
