// Words what detection found as a result.
import { isPacked } from "../codec/dictionary.js";
import { isCanonical, type Reading } from "./attempt.js";
import type { DecodeResult } from "./results.js";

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
    result.notice = `Read without its ${best.zeros} byte${best.zeros === 1 ? "" : "s"} of zero padding.`;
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
    return `as ${[...formats].join(" and as ")}. Say which with --format (the format option)`;
  }
  return [best.wrapper, rivals[0].wrapper].join("") === "padding"
    ? "both with its last zeros and without them, as padding. Drop them with --label (the label option)"
    : "both as a label and as a payload. Say which with --label or --no-label (the label option)";
}
