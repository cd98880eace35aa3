import { evaluate, liveSheet } from "../support/live-sheet";
import { solve } from "../support/tasks";

describe("a cell function in the engine", () => {
  test("gets a skipped argument as left out", async () => {
    expect(await evaluate('=TOL.ES("60H8",,"um")')).toBe(46);
  });

  test("gets a blank cell as left out", async () => {
    expect(await evaluate("=TOL.ES(A1,B1,C1)", { A1: "60H8" })).toBe(0.046);
  });

  test("gets text that looks like a number as text", async () => {
    expect(await evaluate("=TOL.EI(A1)", { A1: "45E8" })).toBe(0.05);
    expect(await evaluate('=TOL.EI("45E8")')).toBe(0.05);
  });

  test("fails with an error that other formulas see", async () => {
    expect(await evaluate('=TOL.ES("H99",60)')).toBe("#VALUE!");
    expect(await evaluate('=IFERROR(TOL.ES("H99",60),"caught")')).toBe("caught");
  });

  test("refuses an argument too many", async () => {
    expect(await evaluate('=TOL.ES("H8",60,"um",1)')).toBe("#N/A");
  });

  test("spills, with each failure in its own cell", async () => {
    const cells = { A1: "H8", A2: "H99", A3: "=1/0", A5: "H7" };
    expect(await evaluate("=TOL.ES(A1:A5,60)", cells)).toEqual([[0.046], ["#VALUE!"], ["#DIV/0!"], [""], [0.03]]);
    expect(await evaluate("=SUM(IFERROR(TOL.ES(A1:A3,60),1))", cells)).toBeCloseTo(2.046, 12);
  });
});

test("a change made during a calculation is waited for too", async () => {
  const solved = await solve("fit-table", { fits: ["60H8/x8"] });
  const sheet = await liveSheet(solved);
  const [{ cell }] = (solved.given.fits as { entries }).entries;
  for (let delay = 6; delay < 20; delay += 1) {
    const first = sheet.set([cell, "60H8/x8"]);
    await new Promise((resolve) => setTimeout(resolve, delay));
    await sheet.set([cell, "60H7/x8"]);
    expect(sheet.differences()).toContainEqual(expect.objectContaining({ expected: 0.046, computed: 0.03 }));
    await first;
  }
  sheet.close();
});

test("a live sheet follows its inputs and reports the cells that then differ", async () => {
  const solved = await solve("fit-table", { fits: ["60H8/x8"] });
  const sheet = await liveSheet(solved);
  const [input] = (solved.given.fits as { entries }).entries;
  await sheet.set([input.cell, "60H7/x8"]);
  expect(sheet.differences()).toContainEqual(expect.objectContaining({ expected: 0.046, computed: 0.03 }));
  sheet.close();
});
