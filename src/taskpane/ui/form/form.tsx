import { useId } from "react";
import type { KvalitetError } from "../../../core/errors";
import { isBlank } from "../../../core/notation/cell-value";
import { cellText } from "../../../solutions/model/cell";
import {
  asScalar,
  captionOf,
  type ChoiceField,
  type Field,
  type Fields,
  type Inputs,
  type NumberField,
  type TextField,
} from "../../../solutions/model/fields";
import type { Givens } from "../../../solutions/model/given";
import { usePane } from "../context";
import { chosenValue, describedBy, FieldNote, type FieldProps, isMistake, Options, PLAIN_TEXT } from "./field-parts";
import { GridInput } from "./grid";
import { ListInput } from "./list";
import { typedText } from "./typed-text";

function ScalarInput({
  id,
  field,
  input,
  problem,
  onChange,
  standard,
}: FieldProps<TextField | NumberField | ChoiceField> & { standard?: string }) {
  const { say, language } = usePane();
  const value = asScalar(input);
  const common = { id, ...describedBy(id, isMistake(problem)) };
  return (
    <div className={`field ${field.kind}`}>
      <label htmlFor={id}>{say(captionOf(field))}</label>
      {field.kind === "choice" ? (
        <select
          {...common}
          value={isBlank(value) ? field.choices[0].value : chosenValue(field.choices, value)}
          onChange={({ target }) => onChange(target.value)}
        >
          <Options choices={field.choices} value={value} />
        </select>
      ) : (
        <input
          {...common}
          {...PLAIN_TEXT}
          value={typedText(value, language)}
          placeholder={standard}
          onChange={({ target }) => onChange(target.value)}
        />
      )}
      <FieldNote id={id} field={field} problem={problem} />
    </div>
  );
}

interface Props {
  readonly fields: Fields;
  readonly inputs: Inputs;
  /** Supplies the defaults that blank fields show. */
  readonly given?: Givens;
  readonly problem?: KvalitetError;
  readonly onChange: (inputs: Inputs) => void;
}

/** The form of any task. */
export function Form({ fields, inputs, given, problem, onChange }: Props) {
  const { say, language } = usePane();
  const formId = useId();

  function input([key, field]: [string, Field]) {
    const props = {
      id: `${formId}-${key}`,
      input: inputs[key],
      problem: problem?.place.field === key ? problem : undefined,
      onChange: (value: Inputs[string]) => onChange({ ...inputs, [key]: value }),
    };
    if (field.kind === "grid") return <GridInput key={key} field={field} {...props} />;
    if (field.kind === "list") return <ListInput key={key} field={field} {...props} />;
    const solvedAs = given?.[key];
    const standard =
      solvedAs && "cell" in solvedAs && solvedAs.cell.formula ? cellText(solvedAs.cell, language) : undefined;
    return <ScalarInput key={key} field={field} standard={standard} {...props} />;
  }

  const advanced = Object.entries(fields).filter(([, field]) => field.advanced);
  const hidesProblem = advanced.some(([key]) => key === problem?.place.field);
  return (
    <div className="form">
      {Object.entries(fields)
        .filter(([, field]) => !field.advanced)
        .map(input)}
      {advanced.length > 0 && (
        // Opened for a mistake, and left open: closing it once that is mended would take the field from under the cursor.
        <details ref={(details) => void (details && hidesProblem && (details.open = true))}>
          <summary>{say({ en: "More settings", ru: "Дополнительно" })}</summary>
          <div className="form">{advanced.map(input)}</div>
        </details>
      )}
    </div>
  );
}
