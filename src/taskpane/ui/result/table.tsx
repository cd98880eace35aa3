import { type Cell, cellText } from "../../../solutions/model/cell";
import type { Table } from "../../../solutions/model/solution";
import { trueMinus } from "../../../solutions/model/typesetting";
import { usePane } from "../context";

const MOST_ROWS_SHOWN = 100;

/** A table of what the user typed would only repeat the form. One that is mostly a standard's defaults is a result. */
export function hasResults({ rows }: Table): boolean {
  const cells = rows.flat().filter(({ role }) => role !== "label" && role !== "header");
  return cells.some(({ role }) => role !== "input") || cells.filter(({ formula }) => formula).length * 2 > cells.length;
}

const isShown = (cells: readonly Cell[]) => cells.some(({ value }) => value !== "");

export function TableView({ table: { title, rows } }: { table: Table }) {
  const { say, language } = usePane();
  const filled = rows.filter(isShown);
  const text = (cell: Cell) => (typeof cell.value === "number" ? trueMinus(cellText(cell, language)) : cell.value);
  return (
    <section>
      <h3>{title}</h3>
      <div className="scrolls" tabIndex={0} role="group" aria-label={title}>
        <table className="result">
          <tbody>
            {filled.slice(0, MOST_ROWS_SHOWN).map((cells, down) => (
              <tr key={down}>
                {cells.map((cell, across) =>
                  cell.role === "header" && cell.value !== "" ? (
                    <th key={across}>{text(cell)}</th>
                  ) : (
                    <td key={across} className={cell.role}>
                      {text(cell)}
                    </td>
                  ),
                )}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {filled.length > MOST_ROWS_SHOWN && (
        <p className="note">{say({ en: "The sheet gets all the rows.", ru: "На лист попадут все строки." })}</p>
      )}
    </section>
  );
}
