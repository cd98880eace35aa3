import type { KeyboardEvent } from "react";

const STEPS: Partial<Record<string, number>> = { Enter: 1, ArrowDown: 1, ArrowUp: -1 };

/** Enter and the arrows move along a column of boxes marked with `data-row` and `data-column`, as in a sheet. */
export function moveBetweenRows(event: KeyboardEvent<HTMLElement>): void {
  const { target, key, currentTarget, altKey } = event;
  // A list, and a box with suggestions, need the arrows themselves.
  if (!(target instanceof HTMLInputElement) || altKey || (target.list && key !== "Enter")) return;
  const step = STEPS[key];
  const { row, column } = target.dataset;
  const next = step && currentTarget.querySelector(`[data-row="${Number(row) + step}"][data-column="${column}"]`);
  if (!(next instanceof HTMLInputElement)) return;
  event.preventDefault();
  next.focus();
  next.select();
}
