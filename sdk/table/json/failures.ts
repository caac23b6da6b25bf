// A script that downloads metadata often saves a server's refusal in a token's place.
import { TableError, whereIs } from "../table.js";
import type { Item } from "./values.js";

const CAUSE_KEY = /^(errors?|message|msg|detail)$/i;
const STATUS_KEY = /^(code|status(_?code)?|success|ok)$/i;

/** Finds a row that has only the keys of an error, where no other row has them. */
export class FailureCheck {
  private suspect?: { item: Item; causes: string[] };
  private readonly ordinaryCauses = new Set<string>();
  private hasOrdinaryRow = false;

  see(item: Item): void {
    const keys = typeof item.value === "object" ? Object.keys(item.value ?? {}) : [];
    const causes = keys.filter((key) => CAUSE_KEY.test(key));
    if (causes.length > 0 && keys.every((key) => causes.includes(key) || STATUS_KEY.test(key))) {
      this.suspect ??= { item, causes };
    } else {
      this.hasOrdinaryRow = true;
      for (const key of causes) this.ordinaryCauses.add(key.toLowerCase());
    }
  }

  finish(name: string): void {
    if (!this.suspect || !this.hasOrdinaryRow) return;
    const { item, causes } = this.suspect;
    if (causes.some((key) => this.ordinaryCauses.has(key.toLowerCase()))) return;
    throw new TableError(
      `${whereIs(name, item.place)}: ${JSON.stringify(item.value).slice(0, 80)} is a server's ` +
        "error, not a row. Download it again, or remove it.",
    );
  }
}
