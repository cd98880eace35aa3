/** A solution's words and equations as lines of plain text, for a sheet and a terminal. */
import type { Language, Phrase } from "../../core/language";
import { plainMath } from "./plain-math";
import type { Solution } from "./solution";

export const HEADINGS = {
  statement: { en: "Task", ru: "Задание" },
  steps: { en: "Solution", ru: "Решение" },
  notes: { en: "Notes", ru: "Примечания" },
  conclusion: { en: "Conclusion", ru: "Вывод" },
} satisfies Record<string, Phrase>;

export interface ProseLine {
  readonly kind: "heading" | "step" | "text";
  readonly text: string;
}

/** Breaks at spaces; a word longer than the line is left whole. */
export function wrap(text: string, width: number, indent = ""): string[] {
  const lines: string[] = [];
  for (const word of text.split(/[ \n\r\t]+/)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < width) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(indent + word);
  }
  return lines;
}

export function proseLines({ steps, notes, conclusion }: Solution, language: Language, width: number): ProseLine[] {
  const lines = (kind: ProseLine["kind"], text: string, indent?: string) =>
    wrap(text, width, indent).map((line) => ({ kind, text: line }));
  const part = (heading: Phrase, body: ProseLine[]) =>
    body.length > 0 ? [...lines("heading", heading[language]), ...body] : [];
  return [
    ...part(
      HEADINGS.steps,
      steps.flatMap(({ title, text, equations = [] }, index) => [
        ...lines("step", `${index + 1}. ${title}`),
        ...(text ? lines("text", text, "    ") : []),
        ...equations.flatMap((equation) => lines("text", plainMath(equation), "    ")),
      ]),
    ),
    ...part(
      HEADINGS.notes,
      notes.flatMap((note) => lines("text", note)),
    ),
    ...part(HEADINGS.conclusion, conclusion ? lines("text", conclusion) : []),
  ];
}
