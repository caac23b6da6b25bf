import { type Dictionary, loadDictionaryByVersion, WordBin } from "wordbin";
import { bip39 } from "wordbin/bip39";
import { english } from "wordbin/english";
import { byId } from "./dom.js";

/** The dictionaries in the page's menu: the bundled ones, and the user's latest. */
export class Dictionaries {
  private readonly menu: HTMLSelectElement = byId("dictionary");
  private own: Dictionary[] = [];

  /** Takes the bundled dictionaries in the menu's order. */
  private constructor(private readonly bundled: Dictionary[]) {}

  static async create(): Promise<Dictionaries> {
    return new Dictionaries([english, bip39, await loadDictionaryByVersion(1)]);
  }

  get all(): Dictionary[] {
    return [...this.bundled, ...this.own];
  }

  get current(): Dictionary {
    return this.all[this.menu.selectedIndex];
  }

  /** Encodes with the current dictionary, and decodes with any. */
  get wordbin(): WordBin {
    return new WordBin(this.current, { dictionaries: this.all });
  }

  /** Adds the user's dictionary in place of their last one, and selects it. */
  use(dictionary: Dictionary): void {
    // Throws if its header is a bundled dictionary's, before anything has changed.
    new WordBin(dictionary, { dictionaries: this.bundled });
    this.own = [dictionary];
    this.menu.options[this.bundled.length] = new Option("Your own", "own", false, true);
    this.menu.dispatchEvent(new Event("change"));
  }

  onChange(listener: () => void, signal?: AbortSignal): void {
    this.menu.addEventListener("change", listener, { signal });
  }
}
