import type { Dictionary } from "../codec/dictionary.js";
import { Header, payloadHeader } from "../codec/header.js";
import { findByHeader } from "../dictionary/headers.js";
import { findInstalled } from "../dictionary/installed.js";
import type { StringFormat } from "../wordbin/forms.js";
import { WordBin } from "../wordbin/wordbin.js";
import { CliError } from "./errors.js";
import { dictionaryNamed } from "./options.js";
import { note } from "./output.js";

export interface PayloadOptions {
  dict?: string;
  format?: StringFormat;
}

export interface GivenPayload {
  payload: Uint8Array;
  text: string;
  dictionary: Dictionary;
}

/** Reads a payload in any form, and finds its dictionary. */
export async function readPayloadArgument(
  input: string,
  { dict, format }: PayloadOptions,
): Promise<GivenPayload> {
  const named = await dictionaryNamed(dict);
  const {
    encoded: payload,
    text,
    notice = "",
  } = await new WordBin(named).decode(input, { format });
  if (!payload) throw new CliError(notice.replace("; this is a best-effort reading", ""));
  if (notice) note(notice);
  const isNamed = payload[0] === Header.Stored || findByHeader([named], payload);
  const dictionary = isNamed ? named : ((await findInstalled(payloadHeader(payload))) ?? named);
  return { payload, text, dictionary };
}
