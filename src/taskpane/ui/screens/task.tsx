import { use, useDeferredValue, useMemo } from "react";
import { attempt, KvalitetError } from "../../../core/errors";
import type { Language } from "../../../core/language";
import type { Inputs } from "../../../solutions/model/fields";
import { readGivens } from "../../../solutions/model/given";
import type { Figure } from "../../../solutions/model/solution";
import { type LoadedTask, loadTask, type Solved, solveTask, type TaskEntry } from "../../../solutions/model/task";
import { wordingFor } from "../../../solutions/model/wording";
import type { OpenBlock } from "../../blocks/open";
import { usePane } from "../context";
import { ExportButtons } from "../export-buttons";
import { Form } from "../form/form";
import { Failure } from "../notice";
import { FigureView } from "../result/figure";
import { SolutionView } from "../result/solution";
import { SheetActions } from "../sheet-actions";

const loading = new Map<string, Promise<LoadedTask>>();

/** React needs the same promise on every render. */
function loadOnce(entry: TaskEntry): Promise<LoadedTask> {
  const promise = loading.get(entry.id) ?? loadTask(entry);
  loading.set(entry.id, promise);
  return promise;
}

interface Outcome {
  readonly solved?: Solved;
  readonly failure?: unknown;
  readonly sketch?: Figure;
}

function outcomeOf(task: LoadedTask, inputs: Inputs, language: Language): Outcome {
  try {
    const solved = attempt(() => solveTask(task, inputs, { language }));
    if (!(solved instanceof KvalitetError)) return { solved };
    const sketch = attempt(() => task.sketch?.(readGivens(task.fields, inputs, { language }), wordingFor(language)));
    return { failure: solved, sketch: sketch instanceof KvalitetError ? undefined : sketch };
  } catch (failure) {
    // Even a bug must leave the form, and what was typed into it, in place.
    return { failure };
  }
}

interface Props {
  readonly entry: TaskEntry;
  /** The block being edited, if the task was opened by selecting one. */
  readonly block?: OpenBlock;
  readonly draft?: Inputs;
  readonly onDraft: (inputs: Inputs) => void;
  readonly onAddToReport: (solved: Solved) => void;
}

export default function TaskScreen({ entry, block, draft, onDraft, onAddToReport }: Props) {
  const { language, say } = usePane();
  const task = use(loadOnce(entry));
  const example = useMemo(() => task.example(language), [task, language]);
  const inputs = draft ?? block?.inputs ?? example;
  const previewed = useDeferredValue(inputs);
  const { solved, failure, sketch } = useMemo(() => outcomeOf(task, previewed, language), [task, previewed, language]);
  const problem = failure instanceof KvalitetError && (failure.place.field ?? "") in task.fields ? failure : undefined;
  /** Buttons act on what is typed now, which the preview may not have caught up with. */
  const solve = () => solveTask(task, inputs, { language });

  return (
    <>
      <p className="lead">
        {block
          ? say({ en: "The table selected in the sheet.", ru: "Таблица, выделенная на листе." })
          : say(task.summary)}
      </p>
      <Form fields={task.fields} inputs={inputs} given={solved?.given} problem={problem} onChange={onDraft} />
      <div className="buttons">
        <button className="quiet" onClick={() => onDraft({})}>
          {say({ en: "Clear", ru: "Очистить" })}
        </button>
        <button className="quiet" onClick={() => onDraft(example)}>
          {say({ en: "Example", ru: "Пример" })}
        </button>
      </div>
      {failure !== undefined && !problem && <Failure of={failure} />}
      {sketch && <FigureView figure={sketch} />}
      {solved && <SolutionView solution={solved.solution} />}
      {solved && <ExportButtons name={task.id} solve={() => [solve()]} onAddToReport={() => onAddToReport(solve())} />}
      <SheetActions inputs={inputs} solve={solved && solve} block={block} />
    </>
  );
}
