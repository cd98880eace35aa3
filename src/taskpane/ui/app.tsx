import { lazy, useEffect, useMemo, useRef, useState, useSyncExternalStore } from "react";
import { type Language, LANGUAGES, type Phrase } from "../../core/language";
import type { Solved, TaskEntry } from "../../solutions/model/task";
import type { PaneHost } from "../host";
import type { SheetWatcher } from "../sheet-watcher";
import { Boundary } from "./boundary";
import { CellExplanation } from "./cell-explanation";
import { type Pane, PaneContext } from "./context";
import { Failure } from "./notice";
import { Home, type Tool, TOOLS } from "./screens/home";
import { useDraft } from "./use-draft";
import { useOpenBlock } from "./use-open-block";

const TaskScreen = lazy(() => import("./screens/task"));
const ReferenceScreen = lazy(() => import("./screens/reference"));
const ReportScreen = lazy(() => import("./screens/report"));
const InstallationScreen = lazy(() => import("./screens/installation"));

const BACK: Phrase = { en: "All tasks", ru: "Все задачи" };
const LANGUAGE_NAMES: Record<Language, string> = { en: "English", ru: "Русский" };

export function App({ host, watcher }: { host: PaneHost; watcher: SheetWatcher }) {
  const [language, setLanguage] = useState(host.language);
  const pane = useMemo<Pane>(
    () => ({ language, say: (phrase) => phrase[language], workbook: host.workbook, watcher }),
    [language, host, watcher],
  );
  const { say } = pane;
  const view = useSyncExternalStore(watcher.subscribe, watcher.current);

  const [opened, setOpened] = useState<TaskEntry | Tool>();
  const [block, putBlockAside] = useOpenBlock(view, typeof opened === "object");
  const screen = block?.task ?? opened;
  const [report, setReport] = useState<readonly Solved[]>([]);
  const screenKey = typeof screen === "object" ? screen.id : (screen ?? "home");
  const [draft, setDraft] = useDraft(block?.stored.id ?? screenKey, block?.state);

  const heading = useRef<HTMLHeadingElement>(null);
  /** Moves the focus only when the user navigates here: a change of selection must leave it in the sheet. */
  function open(next: TaskEntry | Tool | undefined) {
    putBlockAside();
    setOpened(next);
    heading.current?.focus();
  }
  useEffect(() => void (document.documentElement.lang = language), [language]);
  useEffect(() => void window.scrollTo(0, 0), [screenKey]);

  return (
    <PaneContext value={pane}>
      <header className="bar">
        {screen && (
          <button className="icon" aria-label={say(BACK)} title={say(BACK)} onClick={() => open(undefined)}>
            ←
          </button>
        )}
        <h1 ref={heading} tabIndex={-1}>
          {screen ? say((typeof screen === "object" ? screen : TOOLS[screen]).title) : "Kvalitet"}
        </h1>
        <div className="languages" role="group" aria-label={say({ en: "Language", ru: "Язык" })}>
          {LANGUAGES.map((each) => (
            <button
              key={each}
              lang={each}
              title={LANGUAGE_NAMES[each]}
              aria-pressed={each === language}
              onClick={() => {
                setLanguage(each);
                host.onLanguage(each);
              }}
            >
              {each.toUpperCase()}
            </button>
          ))}
        </div>
      </header>
      <main>
        {view.trouble !== undefined && <Failure of={view.trouble} />}
        {view.selection && view.explanation && (view.explanation.cause || !block) && (
          <CellExplanation selected={view.selection} explanation={view.explanation} />
        )}
        <Boundary key={screenKey}>
          {screen === undefined && <Home onOpen={open} reportLength={report.length} />}
          {screen === "reference" && <ReferenceScreen />}
          {screen === "installation" && <InstallationScreen />}
          {screen === "report" && (
            <ReportScreen parts={report} onParts={setReport} titlePage={draft ?? {}} onTitlePage={setDraft} />
          )}
          {typeof screen === "object" && (
            <TaskScreen
              entry={screen}
              block={block}
              draft={draft}
              onDraft={setDraft}
              onAddToReport={(solved) => setReport([...report, solved])}
            />
          )}
        </Boundary>
      </main>
    </PaneContext>
  );
}
