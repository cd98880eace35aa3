import type { Phrase } from "../../../core/language";
import { SUBJECTS } from "../../../solutions";
import type { TaskEntry } from "../../../solutions/model/task";
import { usePane } from "../context";

interface Destination {
  readonly title: Phrase;
  readonly summary: Phrase;
}

export const TOOLS = {
  reference: {
    title: { en: "Function reference", ru: "Справочник функций" },
    summary: { en: "Find a cell function and insert its example", ru: "Найти функцию и вставить пример в ячейку" },
  },
  report: {
    title: { en: "Report", ru: "Отчёт" },
    summary: {
      en: "Several tasks in one file, with a title page",
      ru: "Несколько задач в одном файле, с титульным листом",
    },
  },
  installation: {
    title: { en: "Check installation", ru: "Проверка установки" },
    summary: { en: "Try known formulas on a new sheet", ru: "Проверить известные формулы на новом листе" },
  },
} satisfies Record<string, Destination>;

export type Tool = keyof typeof TOOLS;

function Link({ to, count, onOpen }: { to: Destination; count?: number; onOpen: () => void }) {
  const { say } = usePane();
  return (
    <li>
      <button className="link" onClick={onOpen}>
        <strong>{count ? `${say(to.title)} (${count})` : say(to.title)}</strong> <span>{say(to.summary)}</span>
      </button>
    </li>
  );
}

export function Home({ onOpen, reportLength }: { onOpen: (what: TaskEntry | Tool) => void; reportLength: number }) {
  const { say } = usePane();
  return (
    <nav>
      {SUBJECTS.map(({ title, tasks }) => (
        <section key={title.en}>
          <h2>{say(title)}</h2>
          <ul className="links">
            {tasks.map((task) => (
              <Link key={task.id} to={task} onOpen={() => onOpen(task)} />
            ))}
          </ul>
        </section>
      ))}
      <section>
        <h2>{say({ en: "Tools", ru: "Инструменты" })}</h2>
        <ul className="links">
          {(Object.keys(TOOLS) as Tool[]).map((tool) => (
            <Link
              key={tool}
              to={TOOLS[tool]}
              count={tool === "report" ? reportLength : 0}
              onOpen={() => onOpen(tool)}
            />
          ))}
        </ul>
      </section>
    </nav>
  );
}
