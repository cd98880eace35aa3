import { type ReactNode, useState } from "react";
import { KvalitetError } from "../../core/errors";
import type { Language, Phrase } from "../../core/language";
import { usePane } from "./context";

export function Notice({ tone, children }: { tone: "info" | "success" | "warning" | "error"; children: ReactNode }) {
  return (
    <div className={`notice ${tone}`} role={tone === "error" ? "alert" : "status"}>
      {children}
    </div>
  );
}

const UNEXPECTED: Phrase = { en: "That did not work:", ru: "Не получилось:" };

function describeFailure(failure: unknown, language: Language): string {
  if (failure instanceof KvalitetError) return failure.describe(language);
  return `${UNEXPECTED[language]} ${failure instanceof Error ? failure.message : String(failure)}`;
}

export function Failure({ of }: { of: unknown }) {
  return <Notice tone="error">{describeFailure(of, usePane().language)}</Notice>;
}

export interface Action {
  readonly isBusy: boolean;
  /** What the last run said of itself, or why it failed. */
  readonly outcome: ReactNode;
  /** Ignored while another run is under way, so that its button can keep the focus. */
  readonly run: (work: () => Promise<Phrase | void>) => void;
  readonly reset: () => void;
}

/** The state of something that a button starts. */
export function useAction(): Action {
  const { say } = usePane();
  const [state, setState] = useState<{ isBusy?: boolean; message?: Phrase; failure?: unknown }>({});
  const { isBusy = false, message, failure } = state;
  return {
    isBusy,
    outcome: failure ? <Failure of={failure} /> : message && <Notice tone="success">{say(message)}</Notice>,
    run(work) {
      if (isBusy) return;
      setState({ isBusy: true });
      work().then(
        (said) => setState({ message: said ?? undefined }),
        (error: unknown) => setState({ failure: error }),
      );
    },
    reset: () => setState((current) => (current.message || current.failure ? {} : current)),
  };
}
