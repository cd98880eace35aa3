import { useState } from "react";
import type { OpenBlock } from "../blocks/open";
import type { SheetView } from "../sheet-watcher";

/**
 * The block that the pane shows because it is selected, and a way to put it aside until the selection leaves it.
 * While a form is open, selecting a range does not reopen a block: the user may be about to take its cells.
 */
export function useOpenBlock({ block, selection }: SheetView, isInForm: boolean): [OpenBlock | undefined, () => void] {
  const [state, setState] = useState<{ id?: string; isShown: boolean }>({ isShown: false });
  const id = block?.stored.id;
  const isOneCell = selection?.rows === 1 && selection.columns === 1;
  if (id !== state.id) setState({ id, isShown: isOneCell || !isInForm });
  return [id === state.id && state.isShown ? block : undefined, () => setState({ id, isShown: false })];
}
