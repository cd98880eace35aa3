/** What every kind of field is made of. */
import type { KvalitetError } from "../../../core/errors";
import type { CellValue } from "../../../core/notation/cell-value";
import type { Choice, Field, Input } from "../../../solutions/model/fields";
import { findChoice } from "../../../solutions/model/given";
import { usePane } from "../context";
import { typedText } from "./typed-text";

export interface FieldProps<Of> {
  readonly id: string;
  readonly field: Of;
  readonly input: Input;
  readonly problem?: KvalitetError;
  readonly onChange: (input: Input) => void;
}

/** Spread on an input: designations are not words, so no keyboard may correct them. */
export const PLAIN_TEXT = {
  type: "text",
  autoComplete: "off",
  autoCapitalize: "off",
  autoCorrect: "off",
  spellCheck: false,
} as const;

export const describedBy = (id: string, isInvalid: boolean) => ({
  "aria-describedby": `${id}-note`,
  "aria-invalid": isInvalid,
});

/** A value not yet entered is asked for, not scolded. */
export const isMistake = (problem?: KvalitetError): boolean =>
  problem !== undefined && problem.code !== "valueMissing" && problem.code !== "tableEmpty";

/** Under a field: its mistake if it has one, else what it lacks and its hint. */
export function FieldNote({
  id,
  field,
  problem,
  lead = "",
}: {
  id: string;
  field: Field;
  problem?: KvalitetError;
  lead?: string;
}) {
  const { say, language } = usePane();
  const hint = field.hint && !isMistake(problem) ? say(field.hint) : "";
  return (
    <p id={`${id}-note`} className={isMistake(problem) ? "note mistake" : "note"} aria-live="polite">
      {problem ? `${lead}${problem.reason(language)} ${hint}`.trim() : hint}
    </p>
  );
}

/** The value of the choice that `value` means, or its own text if it means none. */
export const chosenValue = (choices: readonly Choice[], value: CellValue): string =>
  findChoice(choices, value)?.value ?? String(value ?? "");

/** A list's options. An entry from a sheet that is none of them is shown as it is rather than lost. */
export function Options({ choices, value }: { choices: readonly Choice[]; value: CellValue }) {
  const { say, language } = usePane();
  const stray = findChoice(choices, value) ? "" : typedText(value, language);
  return (
    <>
      {stray && <option value={String(value)}>{stray}</option>}
      {choices.map((choice) => (
        <option key={choice.value} value={choice.value}>
          {say(choice.label)}
        </option>
      ))}
    </>
  );
}
