/** A task's grid of links, summed by formula. */
import { isAngleText } from "../../../core/chains/angle";
import { LINK_COLUMNS } from "../../../core/chains/reading/words";
import { type Operand, quoted } from "../../../solutions/model/formula";
import type { GivenGrid, Givens } from "../../../solutions/model/given";
import { rangeBetween } from "../workings";
import { type LinkKey, linkTerms } from "./link";
import { readEdition } from "./options";
import { exactly } from "./text";
import type { Context } from "./translation";

/** How many rows may be inserted into the table before its results turn to #N/A. */
const INSERTED_ROWS = 20;

// prettier-ignore
const ALL_KEYS: readonly LinkKey[] = [
  "name", "nominal", "upper", "lower", "ratio", "class", "incline", "law", "alpha", "cpk", "kind", "role",
];

export const entriesOf = ({ rows }: GivenGrid, key: LinkKey) => rows.flatMap(({ cell }) => cell(key)?.value ?? []);

/** The grid of links that an argument names, unless it holds what the formulas do not read. */
export function readableGrid(links: Operand | undefined, given: Givens): GivenGrid | undefined {
  const grid = Object.values(given).find((each): each is GivenGrid => "range" in each && each.range === links);
  if (!grid) return undefined;
  const hasAngles = (["nominal", "upper", "lower", "class", "incline"] as const).some((key) =>
    entriesOf(grid, key).some(isAngleText),
  );
  const isWrittenTwice = grid.rows.some(({ cell }) => {
    const [nominal, zone] = [cell("nominal")?.value, cell("class")?.value];
    return typeof nominal === "string" && nominal !== "" && Boolean(zone);
  });
  return hasAngles || isWrittenTwice ? undefined : grid;
}

type Terms = ReturnType<typeof linkTerms>;

/** Rows are taken by their place in the range, so that they follow it when rows are inserted, deleted or moved. */
function linkRow({ workings, reference, write }: Context, grid: GivenGrid, options: string, position: number): Terms {
  const table = write(grid.range);
  const kind = { en: "links", ru: "звенья" };
  const keys = grid.columns.map(({ key }) => key);
  return workings.row(kind, [table, options, position], (step) => {
    const cells = new Map(
      ALL_KEYS.map((key) => {
        const cell = `INDEX(${table},${position},${keys.indexOf(key) + 1})`;
        const typed = keys.includes(key) ? `IF(${position}>ROWS(${table}),"",IF(${cell}="","",${cell}))` : '""';
        return [key, step(LINK_COLUMNS[key].title, typed)];
      }),
    );
    const isFilled = [...cells.values()].map((cell) => `AND(TRIM(${cell})<>"",TRIM(${cell})<>"0")`);
    const source = {
      cell: (key: LinkKey) => cells.get(key) ?? '""',
      entries: (key: LinkKey) => workings.once([table, key], () => [...new Set(entriesOf(grid, key))]),
      is2010: readEdition(step, options),
      reference: reference(),
    };
    return linkTerms(step, source, step({ en: "Is filled", ru: "Заполнена" }, `OR(${isFilled.join(",")})`));
  });
}

/** Sums over the links. They are #N/A if the table as a whole cannot be read. */
export function chainSums(context: Context, grid: GivenGrid, words: Operand | undefined) {
  const [table, options] = [context.write(grid.range), context.write(words)];
  const capacity = 1 + grid.rows.length + INSERTED_ROWS;
  return context.workings.row({ en: "chains", ru: "цепи" }, [table, options], (step) => {
    const first = linkRow(context, grid, options, 2);
    let last = first;
    for (let position = 3; position <= capacity; position++) last = linkRow(context, grid, options, position);
    const sum = (term: keyof Terms) => `SUM(${rangeBetween(first[term], last[term])})`;

    const header = grid.header.map(
      ({ value }, index) => `EXACT(INDEX(${table},1,${index + 1}),${quoted(String(value))})`,
    );
    const isIntact = `AND(ROWS(${table})<=${capacity},COLUMNS(${table})=${header.length},${header.join(",")})`;
    // Negative nominals mark decreasing links only in a table with no ratios.
    const isDirected = `IF(${sum("negative")}>0,${sum("withRatio")}=0,${sum("undirected")}=0)`;
    const isSound = step(
      { en: "Is readable", ru: "Таблица читается" },
      `AND(${isIntact},${isDirected},${sum("links")}>0)`,
    );
    const ofZones = (title: string, term: keyof Terms) =>
      step(title, `IF(AND(${isSound},${sum("toleranced")}>0),${sum(term)},NA())`);
    return {
      nominal: step("AΔ", `IF(${isSound},${exactly(sum("nominal"))},NA())`),
      upper: ofZones("ESΔ", "upper"),
      lower: ofZones("EIΔ", "lower"),
      mean: ofZones("Σ ξ·(Ec + α·T/2)", "mean"),
      squares: ofZones("Σ ξ²·λ²·T²", "squares"),
      count: step("n", sum("links")),
      areNormal: `${sum("notNormal")}=0`,
    };
  });
}
