/** Tries the add-in in the user's own spreadsheet, on a new sheet: a known formula for each prefix. */
import type { Language, Phrase } from "../core/language";
import type { CellValue } from "../core/notation/cell-value";
import { type SheetCell, textCell } from "../solutions/sheet/layout";
import { GENERAL_FORMAT } from "../solutions/sheet/styles";
import type { Workbook } from "./workbook/workbook";

interface Probe {
  readonly entry: string;
  readonly expected: string | number;
}

/** Expected values are those of the standards and the course's worked examples. The last two are text that must stay text. */
const PROBES: readonly Probe[] = [
  { entry: 'TOL.ES("H8",60)', expected: 0.046 },
  { entry: 'FIT.SMAX("E8/h6",45)', expected: 0.105 },
  { entry: "CHAIN.TOL({77,0.2,0,1;3,0,-0.08,-1})", expected: 0.28 },
  { entry: 'GAUGE.PLAIN("H7",75,"GO","max")', expected: 75.0065 },
  { entry: 'THREAD.SIZE("M64x2-8g","d2")', expected: 62.701 },
  { entry: 'STRENGTH.PROFILE("I10","Wx")', expected: 39.7 },
  { entry: "45E8", expected: "45E8" },
  { entry: "=1+1", expected: "=1+1" },
];

export interface ProbeResult extends Probe {
  readonly found: CellValue;
  readonly passed: boolean;
}

const SHEET_NAME: Phrase = { en: "Kvalitet check", ru: "Проверка Kvalitet" };

export const PROBE_HEADINGS: readonly Phrase[] = [
  { en: "Entry", ru: "Запись" },
  { en: "Expected", ru: "Ожидается" },
  { en: "Result", ru: "Получено" },
];

const POLLS = 40;
const POLL_INTERVAL = 400;

function probeRow({ entry, expected }: Probe): SheetCell[] {
  if (typeof expected === "string")
    return [textCell(entry, "label"), textCell(expected, "result"), textCell(entry, "key")];
  return [
    textCell(entry, "label"),
    { value: expected, style: "result", format: GENERAL_FORMAT },
    { value: "", formula: `=${entry}`, style: "key", format: GENERAL_FORMAT },
  ];
}

export async function checkInstallation(workbook: Workbook, language: Language): Promise<ProbeResult[]> {
  const sheet = await workbook.addSheet(SHEET_NAME[language]);
  const cells = [PROBE_HEADINGS.map((heading) => textCell(heading[language], "header")), ...PROBES.map(probeRow)];
  const widen = [300, 96, 96].map((width, column) => ({ column, width }));
  await workbook.write({ sheet, patches: [{ row: 0, column: 0, cells }], widen });

  // Custom functions answer some time after the write, and nothing says when.
  for (let poll = 1; ; poll++) {
    await new Promise((resolve) => setTimeout(resolve, POLL_INTERVAL));
    const [contents] = await workbook.read([{ sheet, row: 1, column: 2, rows: PROBES.length, columns: 1 }]);
    const results = PROBES.map((probe, index) => {
      const found = contents?.values[index]?.[0];
      return { ...probe, found, passed: found === probe.expected };
    });
    if (poll === POLLS || results.every(({ passed }) => passed)) return results;
  }
}
