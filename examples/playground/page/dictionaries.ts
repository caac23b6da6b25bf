import {
  type Dictionary,
  dictionaryOf,
  encode,
  encodeBest,
  loadDictionaryByVersion,
  WordBin,
} from "wordbin";
import { english } from "wordbin/english";
import { headerOf } from "../../../sdk/codec/dictionary.js";
import { payloadHeader } from "../../../sdk/codec/header.js";
import { BUNDLED, bundledByHeader } from "../../../sdk/dictionary/bundled.js";
import { findByHeader } from "../../../sdk/dictionary/headers.js";
import { byId } from "./dom.js";
import { titleOf } from "./titles.js";

const LANGUAGES = BUNDLED.map(({ name }) => name).filter((name) => name !== "bip39");

/** The menu of dictionaries. Only English comes with the page; the rest are fetched when needed. */
export class Dictionaries {
  private readonly menu: HTMLSelectElement = byId("dictionary");
  /** By their values in the menu. */
  private readonly loaded = new Map<string, Dictionary>([["english", english]]);
  private loadingLanguages?: Promise<Dictionary[]>;

  constructor() {
    byId("languages").append(...LANGUAGES.map((name) => new Option(titleOf(name), name)));
  }

  /** `auto`, `classic`, `own`, or a bundled dictionary's name. */
  get choice(): string {
    return this.menu.value;
  }

  /** The dictionaries that the menu allows for encoding. */
  async candidates(): Promise<Dictionary[]> {
    return this.choice === "auto" ? this.languages() : [await this.load(this.choice)];
  }

  /** The one of them that makes a text shortest. */
  async bestFor(text: string): Promise<Dictionary> {
    const candidates = await this.candidates();
    return dictionaryOf(candidates, encodeBest(candidates, text));
  }

  /** The candidates that are here already. */
  get readyCandidates(): Dictionary[] {
    const names = this.choice === "auto" ? LANGUAGES : [this.choice];
    return names.flatMap((name) => this.loaded.get(name) ?? []);
  }

  get isReady(): boolean {
    return this.readyCandidates.length === (this.choice === "auto" ? LANGUAGES.length : 1);
  }

  get own(): Dictionary[] {
    const own = this.loaded.get("own");
    return own ? [own] : [];
  }

  async all(): Promise<Dictionary[]> {
    const [languages, bip39, classic] = await Promise.all([
      this.languages(),
      this.load("bip39"),
      this.load("classic"),
    ]);
    return [...languages, bip39, classic, ...this.own];
  }

  /** English, and then every other language. */
  private languages(): Promise<Dictionary[]> {
    return (this.loadingLanguages ??= this.loadLanguages());
  }

  /** Reads with any dictionary, and fetches only the one that a payload names. */
  get reader(): WordBin {
    return new WordBin(english, { dictionaries: this.own });
  }

  nameOf(dictionary: Dictionary): string {
    return this.nameFor(headerOf(dictionary)) ?? "own";
  }

  /** The name of the dictionary that a payload or a record needs, unless it needs none. */
  nameFor(payload: Uint8Array): string | undefined {
    if (findByHeader(this.own, payload)) return "own";
    const [first] = payloadHeader(payload);
    return first === 1 ? "classic" : bundledByHeader(first)?.name;
  }

  /** Adds the user's dictionary in place of their last one, and selects it. */
  async use(dictionary: Dictionary): Promise<void> {
    const rival = bundledByHeader(headerOf(dictionary)[0])?.name ?? "classic";
    // Throws if its header is a standard dictionary's, before anything has changed.
    new WordBin(dictionary, { dictionaries: [await this.load(rival)] });
    if (!this.loaded.has("own")) this.menu.append(new Option(titleOf("own"), "own"));
    this.loaded.set("own", dictionary);
    this.select("own");
  }

  select(choice: string): void {
    this.menu.value = choice;
    this.menu.dispatchEvent(new Event("change"));
  }

  onChange(listener: () => void, signal?: AbortSignal): void {
    this.menu.addEventListener("change", listener, { signal });
  }

  private async loadLanguages(): Promise<Dictionary[]> {
    const all = await Promise.all(LANGUAGES.map(fetchDictionary));
    for (const dictionary of all) {
      // A dictionary's first use builds its tables. One a turn leaves room for keystrokes.
      await new Promise((resolve) => setTimeout(resolve));
      encode(dictionary, "a");
    }
    all.forEach((dictionary, at) => this.loaded.set(LANGUAGES[at], dictionary));
    return all;
  }

  private async load(name: string): Promise<Dictionary> {
    const dictionary = this.loaded.get(name) ?? (await fetchDictionary(name));
    this.loaded.set(name, dictionary);
    return dictionary;
  }
}

async function fetchDictionary(name: string): Promise<Dictionary> {
  try {
    return await (BUNDLED.find((each) => each.name === name)?.load() ?? loadDictionaryByVersion(1));
  } catch (cause) {
    const message = `The dictionary for ${titleOf(name)} did not load. Reload the page to try again.`;
    throw new Error(message, { cause });
  }
}
