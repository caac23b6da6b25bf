import { type Dictionary, headerOf } from "../codec/dictionary.js";
import { DictionaryError } from "../codec/errors.js";
import { Header } from "../codec/header.js";
import { bundledByHeader } from "../dictionary/bundled.js";
import { checkDistinctHeaders, findByHeader } from "../dictionary/headers.js";
import { findInstalled, loadDictionaryByVersion } from "../dictionary/installed.js";

/** The dictionaries that one WordBin can use: those that it was given, then the installed ones. */
export class Shelf {
  private readonly dictionaries: Dictionary[];

  constructor(
    readonly primary: Dictionary,
    private readonly others: readonly Dictionary[],
  ) {
    this.dictionaries = [primary, ...others];
    checkDistinctHeaders(this.dictionaries);
  }

  /** Whether the caller passed in the dictionary, and so expects its payloads. */
  wasGiven(dictionary: Dictionary): boolean {
    return dictionary === this.primary || this.others.includes(dictionary);
  }

  async find(header: Uint8Array): Promise<Dictionary | undefined> {
    const known = findByHeader(this.dictionaries, header);
    if (known) return known;
    const installed = await findInstalled(header);
    if (installed && !this.dictionaries.includes(installed)) this.dictionaries.push(installed);
    return installed;
  }

  /** By a classic version, or a packed dictionary's header byte. */
  async byVersion(version: number): Promise<Dictionary> {
    const known = this.dictionaries.find((dictionary) => headerOf(dictionary)[0] === version);
    if (known) return known;
    if (version === Header.Trained) throw new DictionaryError("No trained dictionary is loaded.");
    return bundledByHeader(version)?.load() ?? loadDictionaryByVersion(version);
  }
}
