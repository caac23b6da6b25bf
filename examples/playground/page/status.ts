import { byId } from "./dom.js";
import { visible } from "./visible.js";

/** A line that tells how an action went. It is a live region, so screen readers hear it too. */
export class Status {
  private readonly line: HTMLElement;

  constructor(id: string) {
    this.line = byId(id);
  }

  say(message: string): void {
    this.line.classList.remove("error");
    // Said again, it would be read out again.
    if (this.line.textContent === message) return;
    // A message is in English, even if it starts with the name of a file that is not.
    const shown = Object.assign(visible(message), { dir: "ltr" });
    this.line.replaceChildren(...(message ? [shown] : []));
  }

  fail(error: unknown): void {
    this.say(error instanceof Error ? error.message : String(error));
    this.line.classList.add("error");
  }

  clear(): void {
    this.say("");
  }
}
