import { type ClipboardEvent, useState } from "react";
import { isBlank } from "../../../core/notation/cell-value";
import { asGrid, captionOf, type GridColumn, type GridField, type GridRow } from "../../../solutions/model/fields";
import { FIRST_GRID_ROW, isBlankRow } from "../../../solutions/model/given";
import { selectedTable } from "../../workbook/selection";
import { usePane } from "../context";
import { useAction } from "../notice";
import { chosenValue, describedBy, FieldNote, type FieldProps, Options, PLAIN_TEXT } from "./field-parts";
import { afterPaste, pastedCells } from "./paste";
import { moveBetweenRows } from "./row-keys";
import { typedText } from "./typed-text";

/** More boxes than this make typing slow; the other rows still count. */
const MOST_ROWS_SHOWN = 100;

export function GridInput({ id, field, input, problem, onChange }: FieldProps<GridField>) {
  const { say, language, workbook } = usePane();
  const action = useAction();
  const [showsAll, setShowsAll] = useState(false);
  const typed = asGrid(input);
  const rows = [...typed.slice(0, typed.findLastIndex((row) => !isBlankRow(row)) + 1), {}];
  const columns = field.columns.filter(
    ({ key, extra }) => !extra || showsAll || typed.some((row) => !isBlank(row[key])),
  );
  const badRow = problem?.place.row === undefined ? undefined : problem.place.row - FIRST_GRID_ROW;
  const badColumn = columns.find(({ key }) => key === problem?.place.column);

  function change(next: readonly GridRow[]) {
    action.reset();
    onChange(next);
  }

  function paste(event: ClipboardEvent, row: number, column: number) {
    const cells = pastedCells(event.clipboardData.getData("text"));
    if (!cells) return;
    event.preventDefault();
    action.run(async () => onChange(afterPaste(field, rows, await Promise.resolve(cells), { row, column, columns })));
  }

  function cell(row: GridRow, down: number, column: GridColumn, across: number) {
    const { key, kind, choices } = column;
    const props = {
      ...describedBy(id, down === badRow && (!badColumn || badColumn === column)),
      "aria-label": `${say(captionOf(column))}, ${say({ en: "row", ru: "строка" })} ${down + 1}`,
      "data-row": down,
      "data-column": across,
      onChange: ({ target }: { target: { value: string } }) =>
        change(rows.map((each, index) => (index === down ? { ...each, [key]: target.value } : each))),
      onPaste: (event: ClipboardEvent) => paste(event, down, across),
    };
    if (kind === "text" && choices) {
      return (
        <select {...props} value={chosenValue(choices, row[key])}>
          <option value="" />
          <Options choices={choices} value={row[key]} />
        </select>
      );
    }
    return (
      <input
        {...props}
        {...PLAIN_TEXT}
        className={kind}
        list={choices && `${id}-${key}`}
        value={typedText(row[key], language)}
      />
    );
  }

  return (
    <fieldset className="field" onKeyDown={moveBetweenRows}>
      <legend>{say(captionOf(field))}</legend>
      <div className="scrolls">
        <table className="grid">
          <thead>
            <tr>
              {columns.map((column) => (
                <th key={column.key}>{say(captionOf(column))}</th>
              ))}
              <td />
            </tr>
          </thead>
          <tbody>
            {rows.slice(0, MOST_ROWS_SHOWN).map((row, down) => (
              <tr key={down}>
                {columns.map((column, across) => (
                  <td key={column.key}>{cell(row, down, column, across)}</td>
                ))}
                <td>
                  {down < rows.length - 1 && (
                    <button
                      className="icon"
                      aria-label={say({ en: `Remove row ${down + 1}`, ru: `Убрать строку ${down + 1}` })}
                      onClick={() => change(rows.filter((_, index) => index !== down))}
                    >
                      ×
                    </button>
                  )}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {columns.map(({ key, kind, choices }) =>
        kind === "number" && choices ? (
          <datalist key={key} id={`${id}-${key}`}>
            <Options choices={choices} value="" />
          </datalist>
        ) : null,
      )}
      {rows.length > MOST_ROWS_SHOWN && (
        <p className="note">
          {say({
            en: `${MOST_ROWS_SHOWN} of ${rows.length - 1} rows are shown, and all are used. Edit the others in the sheet.`,
            ru: `Показано строк: ${MOST_ROWS_SHOWN} из ${rows.length - 1}, учитываются все. Остальные правьте на листе.`,
          })}
        </p>
      )}
      <FieldNote
        id={id}
        field={field}
        problem={problem}
        lead={badRow === undefined || badRow < 0 ? "" : `${say({ en: "Row", ru: "Строка" })} ${badRow + 1}: `}
      />
      <div className="buttons">
        <button
          className="quiet"
          onClick={() => action.run(async () => onChange(field.adopt(await selectedTable(workbook))))}
        >
          {say({ en: "Take the selected cells", ru: "Взять выделенные ячейки" })}
        </button>
        {field.columns.some(({ extra }) => extra) && (
          <button className="quiet" onClick={() => setShowsAll(!showsAll)}>
            {say(showsAll ? { en: "Fewer columns", ru: "Меньше столбцов" } : { en: "More columns", ru: "Ещё столбцы" })}
          </button>
        )}
      </div>
      {action.outcome}
    </fieldset>
  );
}
