/** The page around the sheet: its bar, notices and questions, all of which follow the language. */
import type { Language, Phrase } from "../../core/language";
import { WORDS } from "./words";

export interface Action {
  readonly label: Phrase;
  readonly run: () => unknown;
}

export function element(id: string): HTMLElement {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no #${id}`);
  return found;
}

export class Shell {
  private readonly phrases = new WeakMap<Element, Phrase>();
  private readonly notices = new Map<string, HTMLElement>();

  constructor(public language: Language) {
    this.say(element("subtitle"), WORDS.subtitle);
    this.setLanguage(language);
  }

  setLanguage(language: Language): void {
    this.language = language;
    document.documentElement.lang = language;
    element("pane").title = WORDS.pane[language];
    for (const each of document.querySelectorAll("[data-worded]")) {
      each.textContent = this.phrases.get(each)?.[language] ?? "";
    }
  }

  say(target: HTMLElement, phrase: Phrase): HTMLElement {
    this.phrases.set(target, phrase);
    target.dataset.worded = "";
    target.textContent = phrase[this.language];
    return target;
  }

  addAction(action: Action): HTMLElement {
    return element("actions").appendChild(this.button(action));
  }

  /** Shows a notice above the sheet, in place of any earlier one on the same topic. */
  notify(topic: string, text: Phrase, actions?: readonly Action[]): void {
    this.dismiss(topic);
    const notice = Object.assign(document.createElement("div"), { className: "notice" });
    const buttons = actions ?? [{ label: WORDS.close, run: () => this.dismiss(topic) }];
    notice.append(this.say(document.createElement("p"), text), ...buttons.map((action) => this.button(action)));
    this.notices.set(topic, element("notices").appendChild(notice));
  }

  dismiss(topic: string): void {
    this.notices.get(topic)?.remove();
    this.notices.delete(topic);
  }

  /** Runs the action that the user chooses, if any. */
  ask(question: Phrase, actions: readonly Action[]): void {
    const dialog = Object.assign(document.createElement("dialog"), { className: "question" });
    const choices = Object.assign(document.createElement("div"), { className: "choices" });
    const cancel = this.button({ label: WORDS.cancel, run: () => undefined });
    cancel.autofocus = true;
    choices.append(...actions.map((action) => this.button(action)), cancel);
    choices.onclick = ({ target }) => target !== choices && dialog.close();
    dialog.onclose = () => dialog.remove();
    dialog.ariaLabel = question[this.language];
    dialog.append(this.say(document.createElement("p"), question), choices);
    document.body.appendChild(dialog).showModal();
  }

  private button({ label, run }: Action): HTMLElement {
    return this.say(Object.assign(document.createElement("button"), { className: "action", onclick: run }), label);
  }
}
