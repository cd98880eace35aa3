import { LANGUAGES } from "../../src/core/language";
import { TASKS } from "../../src/solutions";
import { liveDifferences } from "../support/live-sheet";
import { solve } from "../support/tasks";

test.each(TASKS.flatMap(({ id }) => LANGUAGES.map((language) => [id, language] as const)))(
  "the formulas of %s in %s give its values in a spreadsheet",
  async (id, language) => {
    expect(await liveDifferences(await solve(id, undefined, language))).toEqual([]);
  },
);
