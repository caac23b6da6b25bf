// Why an input does not read. One byte is thin evidence, so what rests on a header is conditional.
import { bytesToHex } from "../../codec/bytes.js";
import { Header, isClassicVersion, isRecordHeader } from "../../codec/header.js";
import { CUSTOM_VERSION } from "../../dictionary/build-classic.js";
import { howToInstall } from "../../dictionary/installed.js";
import type { Attempt } from "../attempt.js";
import { isEstablished } from "../evidence.js";
import { unwrap } from "../forms.js";

const KEEP_AS_TEXT = "Take it from its source again, and write it with 0x, which stays text.";

const DAMAGES: [pattern: RegExp, cause: string][] = [
  [
    /^\d([.,]\d+)?E\+\d+$/i,
    `A spreadsheet has made a number of it, and lost digits. ${KEEP_AS_TEXT}`,
  ],
  [/^(0x)?[0-9a-f]{4,}(…|\.{3})[0-9a-f]*$/i, "It was shortened for display. Copy all of it."],
  [
    /^(0x[0-9a-f]|(?=.*\d)[0-9a-f]{5})([0-9a-f]{2})*$/i,
    "As hex, it has an odd number of digits: one is lost, perhaps a leading zero.",
  ],
  [/^0x[0-9a-f]*[g-z]\w*$/i, "After 0x, it has a character that is no hex digit."],
];

/** What has visibly happened to a pasted string. */
export function damageOf(input: string): string | undefined {
  const text = unwrap(input);
  return DAMAGES.find(([pattern]) => pattern.test(text))?.[1];
}

/** A spreadsheet keeps 15 digits of a number, and writes zeros for the rest. */
export function roundingOf(input: string): string | undefined {
  return /^[1-9]\d{14}0+$/.test(unwrap(input))
    ? `If a spreadsheet saved this, it has turned the digits after the 15th into zeros. ${KEEP_AS_TEXT}`
    : undefined;
}

export function faultOf(attempt: Attempt): string | undefined {
  const { bytes, format, fault, missing } = attempt;
  if (fault) {
    if (isRecordHeader(bytes[0])) return `It starts as a record does. ${fault}`;
    if (isEstablished(attempt)) return fault;
    // Many a word is Base64 for a language's header.
    return format === "base64" ? undefined : `It starts as a payload does. ${fault}`;
  }
  // A classic payload has an ID of two bytes or more after its version.
  if (!missing || bytes.length < 3) return undefined;
  const [first] = missing;
  const isUsual = first === Header.Trained || (isClassicVersion(first) && first <= CUSTOM_VERSION);
  return isUsual
    ? howToInstall(missing)
    : `If it is a payload, its header ${bytesToHex(missing)} names a dictionary that is not loaded.`;
}
