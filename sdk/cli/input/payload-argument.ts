import type { Dictionary } from "../../codec/dictionary.js";
import { Header, payloadHeader } from "../../codec/header.js";
import { findByHeader } from "../../dictionary/headers.js";
import { findInstalled } from "../../dictionary/installed.js";
import { BEST_EFFORT } from "../../wordbin/foreign/report.js";
import { WordBin } from "../../wordbin/wordbin.js";
import { CliError } from "../errors.js";
import { decodeOptionsOf, dictionaryNamed, type FormatFlags, isChoice } from "../options.js";
import { note } from "../output.js";

export interface PayloadOptions extends FormatFlags {
  dict?: string;
}

export interface GivenPayload {
  payload: Uint8Array;
  /** For a record, `fields` as JSON. */
  text: string;
  fields?: string[];
  dictionary: Dictionary;
}

/** Reads a payload or a record in any form, and finds its dictionary. */
export async function readPayloadArgument(
  input: string,
  { dict, format, label }: PayloadOptions,
): Promise<GivenPayload> {
  const named = await dictionaryNamed(isChoice(dict) ? undefined : dict);
  const {
    encoded: payload,
    text,
    fields,
    notice = "",
  } = await new WordBin(named).decode(input, decodeOptionsOf({ format, label }));
  if (!payload) throw new CliError(notice.replace(BEST_EFFORT, ""));
  if (notice) note(notice);
  const isNamed = payloadHeader(payload)[0] === Header.Stored || findByHeader([named], payload);
  const dictionary = isNamed ? named : ((await findInstalled(payloadHeader(payload))) ?? named);
  return { payload, text, fields, dictionary };
}
