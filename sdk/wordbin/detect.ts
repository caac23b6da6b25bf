// The forgiving decoder: tries each form that the input could be in, and reports the best reading.
import { fromUtf8, isBytes, toUtf8 } from "../codec/bytes.js";
import { recoverTexts } from "../codec/classic/recover.js";
import { isPacked } from "../codec/dictionary.js";
import { InvalidPayloadError } from "../codec/errors.js";
import { Header } from "../codec/header.js";
import { payloadOfLabel } from "../codec/label.js";
import { MAX_PAYLOAD_BYTES } from "../codec/limits.js";
import { CUSTOM_VERSION } from "../dictionary/build-classic.js";
import { classicV1 } from "../dictionary/classic-v1.js";
import {
  type Attempt,
  attempt,
  isCanonical,
  isReading,
  plausibility,
  type Reading,
} from "./attempt.js";
import { isPrintable, readForeign } from "./foreign.js";
import { type Form, type PayloadFormat, readForms, STRING_FORMATS } from "./forms.js";
import type { DecodeResult } from "./results.js";
import type { Shelf } from "./shelf.js";

export interface DecodeOptions {
  /** Read a string in this format only. */
  format?: PayloadFormat;
  /** Whether 32 bytes are a label around a payload, or a payload themselves. Detected by default. */
  label?: boolean;
}

/** Room for the longest payload as hex with a space after each byte. */
const MAX_INPUT_LENGTH = 4 * MAX_PAYLOAD_BYTES;

export async function detect(
  input: unknown,
  options: DecodeOptions,
  shelf: Shelf,
): Promise<DecodeResult> {
  const forms = formsOf(input, options.format);
  const tries: Attempt[][] = [];
  for (const form of forms) {
    tries.push(
      await Promise.all(payloadsIn(form, options.label).map((one) => attempt(one, shelf))),
    );
  }
  const readings = tries.flatMap((attempts) => likeliest(attempts.filter(isReading)));
  if (readings.length > 0) return reportReadings(readings);

  const attempts = tries.flat();
  const recovered = attempts.flatMap(recover);
  if (recovered.length === 1) {
    const notice =
      "Recovered: the original package wrote this payload in a way that the strict rule, and so " +
      "a contract, cannot read. Encode its text again.";
    return { ...reportReadings(recovered), notice };
  }
  const result = reportForeign(input, forms, attempts, shelf);
  if (recovered.length === 0) return result;
  const notice = "Ambiguous: this classic payload has no strict reading, and several loose ones.";
  return { ...result, notice, alternatives: recovered.map(({ text }) => text) };
}

function formsOf(input: unknown, format?: PayloadFormat): Form[] {
  if (input instanceof ArrayBuffer) input = new Uint8Array(input);
  if (typeof input !== "string" && !isBytes(input)) {
    throw new InvalidPayloadError("A payload must be a string or a Uint8Array.");
  }
  const tooLong = (): Error =>
    new InvalidPayloadError(
      `The input is over the limit of ${MAX_PAYLOAD_BYTES} bytes for a payload.`,
    );
  if (input.length > MAX_INPUT_LENGTH) throw tooLong();

  const forms: Form[] = isBytes(input)
    ? [{ format: "bytes", bytes: input }]
    : stringForms(input, format);
  const withinLimit = forms.filter(({ bytes }) => bytes.length <= MAX_PAYLOAD_BYTES);
  if (withinLimit.length === 0) throw tooLong();
  return withinLimit;
}

function stringForms(input: string, format?: PayloadFormat): Form[] {
  const forms = readForms(
    input,
    STRING_FORMATS.filter((each) => each === (format ?? each)),
  );
  if (forms.length === 0) {
    if (format) throw new InvalidPayloadError(`The input is not valid ${format}.`);
    return [{ format: "bytes", bytes: toUtf8(input) }];
  }
  return forms[0].format === "hex" && /0x/i.test(input) ? [forms[0]] : forms;
}

/** The bytes themselves, and the payload inside them if they have the shape of a label. */
function payloadsIn(form: Form, isLabel?: boolean): Form[] {
  const inner = isLabel === false ? undefined : payloadOfLabel(form.bytes);
  return [...(isLabel ? [] : [form]), ...(inner ? [{ ...form, bytes: inner }] : [])];
}

/** A label's zeros often read as text too. That is no ambiguity unless the text is as plausible. */
function likeliest(readings: Reading[]): Reading[] {
  if (readings.length < 2) return readings;
  const [whole, inner] = readings.map(plausibility);
  if (whole !== inner) return [readings[Number(inner > whole)]];
  // Labels are met as hex, and there they are far commoner than payloads that look like one.
  return readings[0].format === "hex" ? readings.reverse() : readings;
}

function recover(failed: Attempt): Reading[] {
  const { dictionary, bytes } = failed;
  if (!dictionary || isPacked(dictionary) || bytes[0] === Header.Stored) return [];
  return recoverTexts(dictionary, bytes).map((text) => ({ ...failed, dictionary, text }));
}

function reportReadings(readings: Reading[]): DecodeResult {
  const [best, ...rest] = readings.sort((a, b) => plausibility(b) - plausibility(a));
  const result: DecodeResult = {
    text: best.text,
    isWordBin: true,
    detectedFormat: best.format,
    encoded: new Uint8Array(best.bytes),
  };
  if (best.content) {
    result.bytes = best.content;
    result.notice = "The payload holds bytes that are not UTF-8. The text only approximates them.";
  } else if (isPacked(best.dictionary) && !isCanonical(best)) {
    result.notice = "The encoder would write this text differently, so it may be other data.";
  }
  const rivals = rest.filter(({ text }) => text !== best.text);
  if (rivals.length > 0) {
    const choice =
      rivals[0].format === best.format
        ? "both as a label and as a payload. Say which with the label option"
        : `as ${[best, ...rivals].map(({ format }) => format).join(" and as ")}. Say which with the format option`;
    result.notice = `Ambiguous: the input reads as WordBin ${choice}.`;
    result.alternatives = rivals.map(({ text }) => text);
  }
  return result;
}

function reportForeign(
  input: unknown,
  forms: Form[],
  attempts: Attempt[],
  shelf: Shelf,
): DecodeResult {
  const isText = ({ bytes }: Form): boolean => isPrintable(fromUtf8(bytes));
  const hasUsualHeader = ({ bytes: [first] }: Form): boolean =>
    (first >= 1 && first <= CUSTOM_VERSION) || (first >= Header.Stored && first <= Header.Trained);
  const form =
    forms.find(({ format }) => format === "hex") ??
    forms.find((each) => each.format !== "bin21" && isText(each)) ??
    forms.find(hasUsualHeader) ??
    forms[0];

  // Typed text is shown as typed, and not as the Latin-1 bytes that it would be in Bin21.
  const typed = form.format === "bin21" && !hasUsualHeader(form) && isPrintable(input as string);
  const bytes = typed ? toUtf8(input as string) : form.bytes;
  // Any ASCII letter is some classic version's header, so plain text is told of no dictionary.
  const fault = isText({ ...form, bytes })
    ? undefined
    : attempts.findLast(({ format }) => format === form.format)?.fault;
  return {
    ...readForeign(isPacked(shelf.primary) ? classicV1() : shelf.primary, bytes),
    isWordBin: false,
    detectedFormat: form.format,
    notice: `Not readable as WordBin; this is a best-effort reading.${fault ? ` ${fault}` : ""}`,
  };
}
