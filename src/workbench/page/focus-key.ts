import { element } from "./shell";

/** Univer hears the keyboard through its cell editor. */
const CELL_EDITOR = "__editor___INTERNAL_EDITOR__DOCS_NORMAL";

function onF6(target: Window | null, action: () => void): void {
  const listener = (event: KeyboardEvent) => {
    if (event.key !== "F6") return;
    event.preventDefault();
    event.stopPropagation();
    action();
  };
  target?.addEventListener("keydown", listener, { capture: true });
}

/** The sheet keeps Tab for itself, so F6 moves between it and the pane, as in Excel. */
export function switchFocusByF6(pane: HTMLIFrameElement): void {
  onF6(window, () => (pane.hidden ? element("actions").querySelector("button") : pane.contentWindow)?.focus());
  pane.addEventListener("load", () => onF6(pane.contentWindow, () => document.getElementById(CELL_EDITOR)?.focus()));
}
