// The result for input that is not WordBin: a best-effort reading, and the likeliest cause.
import { fromUtf8, toUtf8 } from "../../codec/bytes.js";
import { isPacked } from "../../codec/dictionary.js";
import { Header } from "../../codec/header.js";
import { CUSTOM_VERSION } from "../../dictionary/build-classic.js";
import { classicV1 } from "../../dictionary/classic-v1.js";
import { type Attempt, isPrintable, isReading } from "../attempt.js";
import type { Form } from "../forms.js";
import type { DecodeResult } from "../results.js";
import type { Shelf } from "../shelf.js";
import { damageOf, faultOf } from "./causes.js";
import { readForeign } from "./read.js";

export const BEST_EFFORT: string = "; this is a best-effort reading";

export function reportForeign(
  input: unknown,
  forms: Form[],
  attempts: Attempt[],
  shelf: Shelf,
  cause?: string,
): DecodeResult {
  const isText = ({ bytes }: Form): boolean => isPrintable(fromUtf8(bytes));
  const hasUsualHeader = ({ bytes: [first] }: Form): boolean =>
    (first >= 1 && first <= CUSTOM_VERSION) || (first >= Header.Stored && first <= Header.Trained);
  const isSpelledAsBytes = ({ format }: Form): boolean => format === "hex" || format === "qr";
  const plain = forms.filter(({ format, repair }) => !repair && format !== "decimal");
  const form =
    plain.find(isSpelledAsBytes) ??
    plain.find((each) => each.format !== "bin21" && isText(each)) ??
    plain.find(hasUsualHeader) ??
    forms[0];

  // Typed text is shown as typed, and not as the Latin-1 bytes that it would be in Bin21.
  const typed = form.format === "bin21" && !hasUsualHeader(form) && isPrintable(input as string);
  const bytes = typed ? toUtf8(input as string) : form.bytes;
  cause ??= typeof input === "string" ? damageOf(input) : undefined;
  // Any ASCII letter is some classic version's header, so plain text is told of no dictionary.
  // A time such as 12:30 is shown as typed, though its bytes are what has a cause.
  const judged = forms.find(isSpelledAsBytes) ?? { ...form, bytes };
  if (!isText(judged)) cause ??= causeIn(attempts, judged);
  return {
    ...readForeign(isPacked(shelf.primary) ? classicV1() : shelf.primary, bytes),
    isWordBin: false,
    detectedFormat: form.format,
    notice: `Not readable as WordBin${BEST_EFFORT}.${cause ? ` ${cause}` : ""}`,
  };
}

function causeIn(attempts: Attempt[], shown: Form): string | undefined {
  const own = attempts.filter(({ format }) => format === shown.format);
  const padded = own.find(({ wrapper, zeros = 0 }) => wrapper === "padding" && zeros > 1);
  const telling =
    own.findLast(({ wrapper }) => wrapper && wrapper !== "padding") ?? padded ?? own[0];
  const readings = attempts.filter(isReading);
  if (readings.some(({ wrapper }) => wrapper === "padding")) {
    return "It has a reading if its zeros are padding; --label (the label option) gives that.";
  }
  const doubtful = readings.find(({ wrapper, repair }) => !wrapper && !repair);
  if (doubtful && doubtful.format !== "bytes") {
    return `It has an unlikely reading as ${doubtful.format}; --format (the format option) gives that.`;
  }
  const fault = telling && faultOf(telling);
  return fault && telling === padded ? `Its zeros may be padding. ${fault}` : fault;
}
