import type { Phrase } from "../../core/language";
import type { TitlePage } from "../../export/title-page";
import type { Solved } from "../../solutions/model/task";
import { rasterise } from "../rasterise";
import { usePane } from "./context";
import { useAction } from "./notice";
import { saveFile } from "./save-file";

const ADDED: Phrase = {
  en: "Added. The report is under Tools in the list of tasks.",
  ru: "Добавлено. Отчёт — в списке задач, в разделе «Инструменты».",
};

interface Props {
  /** Goes into the file's name. */
  readonly name: string;
  readonly solve: () => readonly Solved[];
  readonly titlePage?: TitlePage;
  readonly onAddToReport?: () => void;
}

export function ExportButtons({ name, solve, titlePage, onAddToReport }: Props) {
  const { say, workbook } = usePane();
  const action = useAction();

  async function saveReport() {
    const { buildReport } = await import("../../export/report");
    return saveFile(workbook, name, "docx", await buildReport(solve(), { rasterise, titlePage }));
  }

  async function savePortable() {
    const { buildPortableWorkbook } = await import("../../export/portable");
    return saveFile(workbook, name, "xlsx", await buildPortableWorkbook(solve(), { rasterise }));
  }

  function addToReport() {
    onAddToReport?.();
    return Promise.resolve(ADDED);
  }

  return (
    <section aria-busy={action.isBusy}>
      <h2>{say({ en: "Hand it in", ru: "Сдать или передать" })}</h2>
      <div className="buttons">
        <button onClick={() => action.run(saveReport)}>{say({ en: "Word report", ru: "Отчёт Word" })}</button>
        <button onClick={() => action.run(savePortable)}>
          {say({ en: "Workbook without the add-in", ru: "Книга без надстройки" })}
        </button>
        {onAddToReport && (
          <button onClick={() => action.run(addToReport)}>
            {say({ en: "Add to a joint report", ru: "Добавить в общий отчёт" })}
          </button>
        )}
      </div>
      {action.outcome}
    </section>
  );
}
