import { use, useState } from "react";
import type { Phrase } from "../../../core/language";
import { cellAddress } from "../../../solutions/sheet/address";
import { GENERAL_FORMAT } from "../../../solutions/sheet/styles";
import { countFilled } from "../../blocks/read-inputs";
import {
  fetchReference,
  type FunctionEntry,
  type FunctionExample,
  localFormula,
  searchReference,
} from "../../reference";
import { selectedArea } from "../../workbook/selection";
import { usePane } from "../context";
import { typedText } from "../form/typed-text";
import { Notice, useAction } from "../notice";

const reference = fetchReference();

function Example({ example: { formula, result, rounded } }: { example: FunctionExample }) {
  const { say, language, workbook } = usePane();
  const action = useAction();
  /** The cell that was found not to be empty: pressing the button again replaces it. */
  const [occupied, setOccupied] = useState<string>();

  async function insert(): Promise<Phrase | void> {
    const cell = { ...selectedArea(await workbook.survey()), rows: 1, columns: 1 };
    const address = cellAddress(cell);
    const contents = await workbook.read([cell]);
    const mustAsk = contents.some(countFilled) && occupied !== address;
    setOccupied(mustAsk ? address : undefined);
    if (mustAsk) return;
    const cells = [[{ value: "", formula, style: "text", format: GENERAL_FORMAT } as const]];
    await workbook.write({ sheet: cell.sheet, patches: [{ row: cell.row, column: cell.column, cells }] });
    return { en: `Inserted at ${address}.`, ru: `Вставлено в ${address}.` };
  }

  return (
    <div className="example">
      <p>
        <code>{localFormula(formula, language)}</code> {rounded ? "≈" : "→"} {typedText(result, language)}
      </p>
      {occupied && (
        <Notice tone="warning">{say({ en: `${occupied} is not empty.`, ru: `Ячейка ${occupied} не пуста.` })}</Notice>
      )}
      <button onClick={() => action.run(insert)}>
        {say(
          occupied ? { en: "Replace it", ru: "Заменить" } : { en: "Insert this formula", ru: "Вставить эту формулу" },
        )}
      </button>
      {action.outcome}
    </div>
  );
}

function Entry({ entry: { name, description, parameters, examples } }: { entry: FunctionEntry }) {
  const { say, language } = usePane();
  const signature = parameters
    .map((each) => (each.optional ? `[${each.name}]` : each.name))
    .join(language === "ru" ? "; " : ", ");
  return (
    <details className="function">
      <summary>
        <strong>{name}</strong> <span>{say(description)}</span>
      </summary>
      <p>
        <code>{`${name}(${signature})`}</code>
      </p>
      <dl>
        {parameters.map((each) => (
          <div key={each.name}>
            <dt>{each.name}</dt>
            <dd>{say(each.description)}</dd>
          </div>
        ))}
      </dl>
      {examples.map((example) => (
        <Example key={example.formula} example={example} />
      ))}
    </details>
  );
}

export default function ReferenceScreen() {
  const { say } = usePane();
  const [query, setQuery] = useState("");
  const found = searchReference(use(reference), query);
  return (
    <>
      <div className="field">
        <label htmlFor="search">{say({ en: "Search", ru: "Поиск" })}</label>
        <input id="search" type="search" value={query} onChange={({ target }) => setQuery(target.value)} />
      </div>
      <p className="lead" role="status">
        {say({ en: `Functions found: ${found.length}`, ru: `Найдено функций: ${found.length}` })}
      </p>
      {found.map((entry) => (
        <Entry key={entry.name} entry={entry} />
      ))}
    </>
  );
}
