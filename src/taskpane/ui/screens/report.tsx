import { isBlank } from "../../../core/notation/cell-value";
import { TITLE_PAGE_FIELDS } from "../../../export/title-page";
import { asScalar, type Inputs } from "../../../solutions/model/fields";
import { type Solved, solveTask } from "../../../solutions/model/task";
import { usePane } from "../context";
import { ExportButtons } from "../export-buttons";
import { Form } from "../form/form";
import { Notice } from "../notice";

interface Props {
  readonly parts: readonly Solved[];
  readonly onParts: (parts: readonly Solved[]) => void;
  readonly titlePage: Inputs;
  readonly onTitlePage: (inputs: Inputs) => void;
}

export default function ReportScreen({ parts, onParts, titlePage, onTitlePage }: Props) {
  const { say, language } = usePane();
  const filled = Object.entries(titlePage).flatMap(([key, input]) =>
    isBlank(asScalar(input)) ? [] : [[key, String(asScalar(input))] as const],
  );
  return (
    <>
      {parts.length === 0 && (
        <Notice tone="info">
          {say({
            en: 'Nothing here yet. Solve a task, or select its table in the sheet, and press "Add to a joint report".',
            ru: "Пока пусто. Решите задачу или выделите её таблицу на листе и нажмите «Добавить в общий отчёт».",
          })}
        </Notice>
      )}
      <ol className="parts">
        {parts.map(({ solution: { title } }, index) => (
          <li key={index}>
            <span>{title}</span>
            <button
              className="icon"
              aria-label={say({ en: `Remove ${title}`, ru: `Убрать: ${title}` })}
              onClick={() => onParts(parts.filter((_, other) => other !== index))}
            >
              ×
            </button>
          </li>
        ))}
      </ol>
      <h2>{say({ en: "Title page", ru: "Титульный лист" })}</h2>
      <p className="lead">{say({ en: "Leave it blank to have none.", ru: "Оставьте пустым, если он не нужен." })}</p>
      <Form fields={TITLE_PAGE_FIELDS} inputs={titlePage} onChange={onTitlePage} />
      {parts.length > 0 && (
        <ExportButtons
          name="report"
          solve={() => parts.map(({ task, inputs }) => solveTask(task, inputs, { language }))}
          titlePage={filled.length > 0 ? Object.fromEntries(filled) : undefined}
        />
      )}
    </>
  );
}
