import { memo } from "react";
import "temml/dist/Temml-Local.css";
import { toMathMl } from "../../../solutions/model/mathml";
import { HEADINGS } from "../../../solutions/model/prose";
import type { Solution } from "../../../solutions/model/solution";
import { usePane } from "../context";
import { Notice } from "../notice";
import { FigureView } from "./figure";
import { hasResults, TableView } from "./table";

const TONES = { pass: "success", fail: "warning" } as const;

/** Typeset again only when its own text changes. Temml escapes all text, so its markup is safe to insert. */
const Equation = memo(function Equation({ tex }: { tex: string }) {
  return <div className="equation" dangerouslySetInnerHTML={{ __html: toMathMl({ tex }) }} />;
});

export const SolutionView = memo(function SolutionView({ solution }: { solution: Solution }) {
  const { say } = usePane();
  const { title, conclusion, verdict, notes, tables, steps, figures } = solution;
  const [scheme, ...otherFigures] = figures;
  return (
    <section className="solution">
      <h2>{title}</h2>
      <Notice tone={verdict ? TONES[verdict] : "info"}>{conclusion}</Notice>
      {scheme && <FigureView figure={scheme} />}
      {tables.filter(hasResults).map((table) => (
        <TableView key={table.id} table={table} />
      ))}
      {otherFigures.map((figure) => (
        <FigureView key={figure.id} figure={figure} />
      ))}
      {steps.length > 0 && (
        <section>
          <h3>{say(HEADINGS.steps)}</h3>
          <ol className="steps">
            {steps.map(({ title: name, text, equations = [] }, index) => (
              <li key={index}>
                <strong>{name}</strong>
                {text && <p>{text}</p>}
                {equations.length > 0 && (
                  <div className="scrolls" tabIndex={0} role="group" aria-label={name}>
                    {equations.map(({ tex }, line) => (
                      <Equation key={line} tex={tex} />
                    ))}
                  </div>
                )}
              </li>
            ))}
          </ol>
        </section>
      )}
      {notes.length > 0 && (
        <section>
          <h3>{say(HEADINGS.notes)}</h3>
          {notes.map((note, index) => (
            <p key={index}>{note}</p>
          ))}
        </section>
      )}
    </section>
  );
});
