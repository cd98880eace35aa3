import { useState } from "react";
import type { Inputs } from "../../solutions/model/fields";

type Drafts = Partial<Record<string, { readonly inputs: Inputs; readonly state?: string }>>;

/**
 * What was typed into the form `key`. A block's draft is dropped once its cells leave the `state` that it was typed
 * over, so that it does not come back when Undo returns them to it.
 */
export function useDraft(key: string, state?: string): [Inputs | undefined, (inputs: Inputs) => void] {
  const [drafts, setDrafts] = useState<Drafts>({});
  const draft = drafts[key];
  const hasLapsed = draft !== undefined && draft.state !== state;
  if (hasLapsed) setDrafts({ ...drafts, [key]: undefined });
  return [
    hasLapsed ? undefined : draft?.inputs,
    (inputs) => setDrafts((others) => ({ ...others, [key]: { inputs, state } })),
  ];
}
