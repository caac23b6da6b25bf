// Words what detection found as a result.
import { fromUtf8, toUtf8 } from "../codec/bytes.js";
import { isPacked } from "../codec/dictionary.js";
import { Header } from "../codec/header.js";
import { CUSTOM_VERSION } from "../dictionary/build-classic.js";
import { classicV1 } from "../dictionary/classic-v1.js";
import { type Attempt, isCanonical, isReading, type Reading } from "./attempt.js";
import { damageOf, faultOf } from "./causes.js";
import { isPrintable, readForeign } from "./foreign.js";
import type { Form } from "./forms.js";
import type { DecodeResult } from "./results.js";
import type { Shelf } from "./shelf.js";

export const BEST_EFFORT: string = "; this is a best-effort reading";

export function reportReadings([best, ...rest]: Reading[]): DecodeResult {
  const result: DecodeResult = {
    text: best.text,
    ...(best.fields && { fields: best.fields }),
    isWordBin: true,
    detectedFormat: best.format,
    encoded: new Uint8Array(best.bytes),
  };
  if (best.content) {
    result.bytes = best.content;
    result.notice = "The payload holds bytes that are not UTF-8. The text only approximates them.";
  } else if (isPacked(best.dictionary) && !isCanonical(best)) {
    result.notice = "The encoder would write this text differently, so it may be other data.";
  } else if (best.wrapper === "padding") {
    result.notice = `Read without its ${best.zeros} bytes of zero padding.`;
  } else if (best.repair === "spaces") {
    result.notice = "Read with + for each space, which is what a URL makes of it.";
  }
  const rivals = rest.filter(({ text }) => text !== best.text);
  if (rivals.length > 0) {
    result.notice = `Ambiguous: the input reads as WordBin ${choiceBetween(best, rivals)}.`;
    result.alternatives = rivals.map(({ text }) => text);
  }
  return result;
}

function choiceBetween(best: Reading, rivals: Reading[]): string {
  if (rivals[0].format !== best.format) {
    const formats = new Set([best, ...rivals].map(({ format }) => format));
    return `as ${[...formats].join(" and as ")}. Say which with the format option`;
  }
  return [best, rivals[0]].some(({ wrapper }) => wrapper === "padding")
    ? "both with its last zeros and without them, as padding. The label option drops them"
    : "both as a label and as a payload. Say which with the label option";
}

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
  const plain = forms.filter(({ format, repair }) => !repair && format !== "decimal");
  const form =
    forms.find(({ format }) => format === "hex" || format === "qr") ??
    plain.find((each) => each.format !== "bin21" && isText(each)) ??
    plain.find(hasUsualHeader) ??
    forms[0];

  // Typed text is shown as typed, and not as the Latin-1 bytes that it would be in Bin21.
  const typed = form.format === "bin21" && !hasUsualHeader(form) && isPrintable(input as string);
  const bytes = typed ? toUtf8(input as string) : form.bytes;
  cause ??= typeof input === "string" ? damageOf(input) : undefined;
  // Any ASCII letter is some classic version's header, so plain text is told of no dictionary.
  if (!isText({ ...form, bytes })) cause ??= causeIn(attempts, form);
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
    return "It has a reading if its zeros are padding; the label option gives that.";
  }
  const doubtful = readings.find(({ wrapper, repair }) => !wrapper && !repair);
  if (doubtful && doubtful.format !== "bytes") {
    return `It has an unlikely reading as ${doubtful.format}; the format option gives that.`;
  }
  const fault = telling && faultOf(telling);
  return fault && telling === padded ? `Its zeros may be padding. ${fault}` : fault;
}
