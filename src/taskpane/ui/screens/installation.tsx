import { useState } from "react";
import { checkInstallation, PROBE_HEADINGS, type ProbeResult } from "../../installation-check";
import { usePane } from "../context";
import { typedText } from "../form/typed-text";
import { Notice, useAction } from "../notice";

export default function InstallationScreen() {
  const { say, language, workbook } = usePane();
  const action = useAction();
  const [results, setResults] = useState<readonly ProbeResult[]>();
  const failed = results?.filter(({ passed }) => !passed).length;

  async function check() {
    setResults(undefined);
    setResults(await checkInstallation(workbook, language));
  }

  return (
    <>
      <p className="lead">
        {say({
          en: "Adds a sheet, enters a known formula of each group and compares the results. Your own sheets are not touched.",
          ru: "Добавляет лист, вводит по одной известной формуле из каждой группы и сверяет результаты. Ваши листы не меняются.",
        })}
      </p>
      <button className="primary" onClick={() => action.run(check)}>
        {say(action.isBusy ? { en: "Checking…", ru: "Идёт проверка…" } : { en: "Run the check", ru: "Проверить" })}
      </button>
      {action.outcome}
      {failed === 0 && (
        <Notice tone="success">
          {say({ en: "Passed: Kvalitet works here.", ru: "Проверка пройдена: Kvalitet работает." })}
        </Notice>
      )}
      {Boolean(failed) && (
        <Notice tone="error">
          {say({
            en: `Failed: ${failed} of the entries gave another result. With #NAME? the functions are not registered: clear Office's cache and load the add-in again.`,
            ru: `Проверка не пройдена, несовпадений: ${failed}. #NAME? (#ИМЯ?) означает, что функции не зарегистрированы: очистите кэш Office и загрузите надстройку заново.`,
          })}
        </Notice>
      )}
      {results && (
        <table className="result">
          <thead>
            <tr>
              {PROBE_HEADINGS.map((heading) => (
                <th key={heading.en}>{say(heading)}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {results.map(({ entry, expected, found, passed }) => (
              <tr key={entry}>
                <td className="label">{entry.split("(")[0]}</td>
                <td>{typedText(expected, language)}</td>
                <td>{`${typedText(found, language)} ${passed ? "✓" : "✗"}`}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </>
  );
}
