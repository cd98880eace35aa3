import { useEffect, useRef, useState } from "react";
import { fail } from "../../core/errors";
import type { Phrase } from "../../core/language";
import type { Inputs } from "../../solutions/model/fields";
import type { Solved } from "../../solutions/model/task";
import { type Insertion, prepareInsertion } from "../blocks/insert";
import { type OpenBlock, reopenBlock } from "../blocks/open";
import type { BlockOptions } from "../blocks/record";
import { rewriteBlock } from "../blocks/rewrite";
import { rasterise } from "../rasterise";
import { usePane } from "./context";
import { Notice, useAction } from "./notice";

const NO_PICTURES: Phrase = {
  en: "This Excel cannot place pictures. Tables and text still go in; save the drawings as files.",
  ru: "Эта версия Excel не умеет вставлять рисунки. Таблицы и текст будут вставлены, а рисунки сохраните файлами.",
};

/** Excel allows 31 characters, and a number may be added. */
const LONGEST_SHEET_NAME = 28;

function inserted({ address, picturesLeftOut: count }: Insertion): Phrase {
  return {
    en: `Inserted at ${address}.${count > 0 ? ` Drawings left out: ${count}; save them as files.` : ""}`,
    ru: `Вставлено в ${address}.${count > 0 ? ` Не вставлено рисунков: ${count}; сохраните их файлами.` : ""}`,
  };
}

interface Props {
  readonly inputs: Inputs;
  /** Undefined while the inputs have no solution. */
  readonly solve?: () => Solved;
  readonly block?: OpenBlock;
}

/** The bar at the foot of a task: inserts it as a new block, or updates the block that it was opened from. */
export function SheetActions({ inputs, solve, block }: Props) {
  const { say, workbook, watcher } = usePane();
  const [chosen, setChosen] = useState<Partial<Record<string, BlockOptions>>>({});
  const target = block?.stored.id ?? "new";
  const { withSteps = true, withPictures = true } = chosen[target] ?? block?.record ?? {};
  const options = { withSteps, withPictures };
  const action = useAction();
  /** A question lapses when the inputs that it was asked about change. */
  const [asked, setAsked] = useState<{ insertion: Insertion; inputs: Inputs }>();
  const question = asked?.inputs === inputs ? asked.insertion : undefined;
  const primary = useRef<HTMLButtonElement>(null);
  const isAnswered = useRef(false);
  // The question's buttons go away with it, and would take the focus along.
  useEffect(() => {
    if (isAnswered.current) primary.current?.focus();
    isAnswered.current = false;
  }, [asked]);

  function closeQuestion() {
    isAnswered.current = question !== undefined;
    setAsked(undefined);
  }

  async function write(insertion: Insertion): Promise<Phrase> {
    closeQuestion();
    await watcher.exclusively(insertion.write);
    return inserted(insertion);
  }

  async function insert(solved: Solved): Promise<Phrase | void> {
    const insertion = await prepareInsertion(workbook, solved, options, rasterise);
    return insertion.covered > 0 ? setAsked({ insertion, inputs }) : write(insertion);
  }

  async function insertOnNewSheet(solved: Solved): Promise<Phrase | void> {
    closeQuestion();
    await workbook.addSheet(
      say(solved.task.title)
        .replace(/[\\/?*:[\]]/g, " ")
        .slice(0, LONGEST_SHEET_NAME)
        .trim(),
    );
    return insert(solved);
  }

  async function update({ stored }: OpenBlock, solved: Solved): Promise<Phrase> {
    await watcher.exclusively(async () => {
      const current = await reopenBlock(workbook, stored.id);
      if (current?.kind !== "open") fail("blockDeleted");
      await rewriteBlock(workbook, current, { ...options, solved, source: "pane" }, rasterise);
    });
    return { en: "The table is updated.", ru: "Таблица обновлена." };
  }

  const toggle = (key: keyof BlockOptions, label: Phrase) => (
    <label className="check">
      <input
        type="checkbox"
        checked={options[key]}
        onChange={(event) => setChosen({ ...chosen, [target]: { ...options, [key]: event.target.checked } })}
      />
      {say(label)}
    </label>
  );

  if (question) {
    const { address, covered } = question;
    return (
      <div
        className="foot"
        role="alertdialog"
        aria-labelledby="cover-question"
        onKeyDown={({ key }) => key === "Escape" && closeQuestion()}
      >
        <p id="cover-question">
          {say({
            en: `This takes ${address}, where ${covered === 1 ? "1 cell is" : `${covered} cells are`} not empty. Cover them?`,
            ru: `Решение займёт ${address}, а там есть непустые ячейки (${covered}). Записать поверх них?`,
          })}
        </p>
        <div className="buttons">
          <button onClick={() => action.run(() => write(question))}>{say({ en: "Cover them", ru: "Поверх" })}</button>
          <button onClick={() => solve && action.run(() => insertOnNewSheet(solve()))}>
            {say({ en: "New sheet", ru: "На новый лист" })}
          </button>
          <button autoFocus onClick={closeQuestion}>
            {say({ en: "Cancel", ru: "Отмена" })}
          </button>
        </div>
      </div>
    );
  }
  return (
    <div className="foot" aria-busy={action.isBusy}>
      {action.outcome}
      {!workbook.hasPictures && options.withPictures && <Notice tone="info">{say(NO_PICTURES)}</Notice>}
      <div className="buttons">
        {toggle("withSteps", { en: "Solution", ru: "Решение" })}
        {toggle("withPictures", { en: "Drawings", ru: "Рисунки" })}
        <button
          ref={primary}
          className="primary"
          disabled={!solve}
          onClick={() => solve && action.run(async () => (block ? update(block, solve()) : insert(solve())))}
        >
          {say(block ? { en: "Update", ru: "Обновить" } : { en: "Insert", ru: "Вставить" })}
        </button>
      </div>
    </div>
  );
}
