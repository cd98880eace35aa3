/** One tab at a time has the workbook, so that none overwrites another's work. */
import type { Shell } from "../page/shell";
import { WORDS } from "../page/words";

const NAME = "kvalitet-workbench";

/** A page that is reloading takes a moment to let go. */
const RELOAD_MS = 1000;
const HANDOVER_MS = 3000;

/** Resolves once this tab has the lock, which it keeps until it closes. */
const acquire = (options: LockOptions = {}): Promise<void> =>
  new Promise((resolve, reject) => {
    navigator.locks.request(NAME, options, () => new Promise(() => resolve())).catch(reject);
  });

export interface TabLock {
  /** `leave` is called when another tab asks for the workbook. */
  onRequest(leave: () => void): void;
}

/** Waits for the workbook; if another tab has it, until the user takes it over. Rejects in a browser without locks. */
export async function lockTab(shell: Shell): Promise<TabLock> {
  const channel = new BroadcastChannel(NAME);
  const lock: TabLock = { onRequest: (leave) => (channel.onmessage = leave) };
  try {
    await acquire({ signal: AbortSignal.timeout(RELOAD_MS) });
    return lock;
  } catch (error) {
    if (!(error instanceof DOMException) || error.name === "SecurityError") throw error;
  }

  await new Promise((run) => shell.notify("tab", WORDS.otherTab, [{ label: WORDS.workHere, run: () => run(true) }]));
  const ask = () => channel.postMessage("leave");
  const slow = setTimeout(
    () => shell.notify("tab", WORDS.otherTabBusy, [{ label: WORDS.tryAgain, run: ask }]),
    HANDOVER_MS,
  );
  const acquired = acquire();
  ask();
  await acquired;
  clearTimeout(slow);
  shell.dismiss("tab");
  return lock;
}
