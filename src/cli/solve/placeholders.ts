/** `{name}` in a typed value or in a table's cell stands for that column of the variants. */
import type { CellValue } from "../../core/notation/cell-value";
import type { Source, Sources } from "./sources";

const PLACEHOLDER = /\{([^{}]+)\}/g;

export const placeholdersIn = (sources: Sources): string[] =>
  Object.values(sources)
    .flatMap((source) => source?.rows.flat() ?? [])
    .flatMap((cell) => [...String(cell).matchAll(PLACEHOLDER)].map(([, name = ""]) => name.trim()));

export function fillPlaceholders(source: Source, valueOf: (name: string) => string): Source {
  const fill = (cell: CellValue) =>
    typeof cell === "string" ? cell.replace(PLACEHOLDER, (_, name: string) => valueOf(name.trim())) : cell;
  return { ...source, rows: source.rows.map((cells) => cells.map(fill)) };
}
