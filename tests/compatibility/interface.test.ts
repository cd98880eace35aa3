import { readFileSync } from "node:fs";
import { join } from "node:path";
import { currentInterface } from "./interface";

const released = readFileSync(join(__dirname, "../fixtures/released-interface.txt"), "utf8").trim().split(/\r?\n/);

test("every released promise still holds: lines are never removed from the list", async () => {
  const current = await currentInterface();
  expect(released.filter((line) => !current.includes(line))).toEqual([]);
});

test("whatever is new is added to the list, so that it is held from now on", async () => {
  expect((await currentInterface()).filter((line) => !released.includes(line))).toEqual([]);
});
