/** The pane inside the built workbench, used as a person would. */
import { findTask } from "../../src/solutions";
import { cellAddress } from "../../src/solutions/sheet/address";

/** Repeats `check` until it stops throwing: the pane answers the sheet after a moment. */
export async function eventually(check) {
  for (const deadline = Date.now() + 30_000; ;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
  }
}

const WORDS = { en: { insert: "Insert", back: "All tasks" }, ru: { insert: "Вставить", back: "Все задачи" } };

export function paneOf(bench, language = "en") {
  const { pane } = bench;
  const button = (name) => pane.getByRole("button", { name, exact: true });
  const rows = async () => (await bench.read("A1:P260")).values;

  async function go(title) {
    await pane.locator("h1").waitFor();
    if (await button(WORDS[language].back).isVisible()) await button(WORDS[language].back).click();
    await pane.locator("button.link", { has: pane.getByText(title, { exact: true }) }).click();
  }

  /** The address of the cell `across` columns right of the first one that matches `label`. */
  async function beside(label, across = 1) {
    const matches = (value) => (label instanceof RegExp ? label.test(String(value)) : value === label);
    const all = await rows();
    const row = all.findIndex((cells) => cells.some(matches));
    if (row < 0) throw new Error(`No cell holds ${label}`);
    return cellAddress({ row, column: all[row].findIndex(matches) + across });
  }

  return {
    ...{ button, go, beside },
    field: (label) => pane.getByLabel(label, { exact: true }),
    async openTask(id) {
      await go(findTask(id).title[language]);
      await pane.locator(".solution").waitFor();
    },
    /** Inserts on the active sheet, and waits until the pane has reopened the new block. */
    async insert() {
      await button(WORDS[language].insert).click();
      await button(/^(Update|Обновить)$/).waitFor();
    },
    valueBeside: async (label, across?) => bench.value(await beside(label, across)),
    sheetText: async () =>
      (await rows())
        .flat()
        .filter((value) => value !== "")
        .join(" ")
        .replace(/\s+/g, " "),
    expectText: (pattern) => eventually(async () => expect(await pane.locator("main").innerText()).toMatch(pattern)),
  };
}
