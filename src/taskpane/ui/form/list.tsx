import type { ClipboardEvent } from "react";
import { isBlank } from "../../../core/notation/cell-value";
import { asList, captionOf, type ListField } from "../../../solutions/model/fields";
import { usePane } from "../context";
import { describedBy, FieldNote, type FieldProps, PLAIN_TEXT } from "./field-parts";
import { moveBetweenRows } from "./row-keys";
import { typedText } from "./typed-text";

/** A box an entry, with a blank one at the end for the next. */
export function ListInput({ id, field, input, problem, onChange }: FieldProps<ListField>) {
  const { say, language } = usePane();
  const entries = asList(input);
  const shown = entries.length > 0 && isBlank(entries.at(-1)) ? entries : [...entries, ""];
  const caption = say(captionOf(field));

  function replace(index: number, texts: readonly string[]) {
    const next = [...shown.slice(0, index), ...texts, ...shown.slice(index + 1)];
    onChange(next.slice(0, next.findLastIndex((entry) => !isBlank(entry)) + 1));
  }

  function paste(event: ClipboardEvent, index: number) {
    const texts = event.clipboardData
      .getData("text")
      .split(/[\t\r\n;]+/)
      .filter((text) => !isBlank(text));
    if (texts.length < 2) return;
    event.preventDefault();
    replace(index, texts);
  }

  return (
    <fieldset className="field" onKeyDown={moveBetweenRows}>
      <legend>{caption}</legend>
      {shown.map((entry, index) => (
        <div key={index} className="entry">
          <input
            {...PLAIN_TEXT}
            {...describedBy(id, problem?.place.row === index + 1)}
            data-row={index}
            data-column={0}
            aria-label={`${caption}, ${index + 1}`}
            placeholder={index > 0 ? say({ en: "One more…", ru: "Ещё одна…" }) : undefined}
            value={typedText(entry, language)}
            onChange={({ target }) => replace(index, [target.value])}
            onPaste={(event) => paste(event, index)}
          />
          {index < shown.length - 1 && (
            <button
              className="icon"
              aria-label={say({ en: `Remove ${index + 1}`, ru: `Убрать ${index + 1}` })}
              onClick={() => replace(index, [])}
            >
              ×
            </button>
          )}
        </div>
      ))}
      <FieldNote id={id} field={field} problem={problem} />
    </fieldset>
  );
}
