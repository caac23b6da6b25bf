// The forgiving decoder: tries each form that the input could be in, and reports the best reading.
import { isBytes, toUtf8 } from "../codec/bytes.js";
import { recoverTexts } from "../codec/classic/recover.js";
import { isPacked } from "../codec/dictionary.js";
import { InvalidPayloadError, WordBinError } from "../codec/errors.js";
import { isClassicVersion } from "../codec/header.js";
import {
  type Attempt,
  attempt,
  isCanonical,
  isReading,
  plausibility,
  type Reading,
} from "./attempt.js";
import { isConvincing, isEstablished, outranks, rivals } from "./evidence.js";
import { faultOf, roundingOf } from "./foreign/causes.js";
import { reportForeign } from "./foreign/report.js";
import { type Form, type PayloadFormat, readForms, STRING_FORMATS } from "./forms.js";
import {
  isPayloadSized,
  MAX_INPUT_LENGTH,
  MAX_PASTED_LENGTH,
  mayBeLongRecord,
  tooLong,
} from "./limits.js";
import { repairedForms } from "./pasted.js";
import { reportReadings } from "./report.js";
import type { DecodeResult } from "./results.js";
import { findSeveral } from "./several.js";
import type { Shelf } from "./shelf.js";
import { isFullNarrowLabel, payloadsIn } from "./wrappers.js";

export interface DecodeOptions {
  /** Read a string in this format only. */
  format?: PayloadFormat;
  /**
   * Whether the bytes are a label or padding around a payload, or a payload themselves. Detected by
   * default.
   */
  label?: boolean;
}

/** Never throws. */
export async function detect(
  input: unknown,
  options: DecodeOptions,
  shelf: Shelf,
): Promise<DecodeResult> {
  try {
    return await readInput(input, options, shelf);
  } catch (error) {
    return {
      text: "",
      isWordBin: false,
      detectedFormat: "bytes",
      notice: error instanceof WordBinError ? error.message : "The input could not be read.",
      rawSegments: [],
    };
  }
}

async function readInput(
  input: unknown,
  options: DecodeOptions,
  shelf: Shelf,
): Promise<DecodeResult> {
  const { format, label } = options;
  const allForms = formsOf(input, format);
  const tries: Attempt[][] = [];
  for (const form of allForms) {
    const payloads = payloadsIn(form, label).filter(
      (one) => isPayloadSized(form) || mayBeLongRecord(one),
    );
    tries.push(await Promise.all(payloads.map((one) => attempt(one, shelf))));
  }
  const attempts = tries.flat();
  const readings = await rank(tries, (reading) => isConvincing(reading, input, options, shelf));

  const forms = allForms.filter(isPayloadSized);
  if (forms.length === 0) {
    if (readings.length === 0) throw tooLong(attempts[0] && faultOf(attempts[0]));
    return reportReadings(readings);
  }

  const pasted = typeof input === "string" && input.length <= MAX_PASTED_LENGTH ? input : "";
  const several = await findSeveral(pasted, shelf);
  if (several) {
    const { texts, mayBeWrapped } = several;
    const count = `${texts.length} payloads side by side`;
    const result =
      mayBeWrapped && readings.length > 0 && isCanonical(readings[0])
        ? { ...reportReadings(readings), notice: `Ambiguous: this may also be ${count}.` }
        : reportForeign(input, forms, attempts, shelf, `These are ${count}. Decode each alone.`);
    return { ...result, alternatives: texts };
  }

  // An established payload that the original wrote loosely comes before any newer kind of reading.
  const recovered = readings.some(isEstablished) ? [] : attempts.flatMap(recover);
  if (recovered.length === 1 && !(readings[0]?.zeros || readings[0]?.format === "hex")) {
    const notice =
      "Recovered: the original package wrote this payload in a way that the strict rule, and so " +
      "a contract, cannot read. Encode its text again.";
    return { ...reportReadings(recovered), notice };
  }
  const rounding = roundingOf(pasted);
  if (readings.length > 0) {
    const result = reportReadings(readings);
    const mayBeRounded = readings[0].wrapper === "padding" || !isCanonical(readings[0]);
    return rounding && mayBeRounded ? { ...result, notice: rounding } : result;
  }

  const result = reportForeign(input, forms, attempts, shelf, rounding);
  if (recovered.length === 0) return result;
  const notice = "Ambiguous: this classic payload has no strict reading, and several loose ones.";
  return { ...result, notice, alternatives: recovered.map(({ text }) => text) };
}

function formsOf(input: unknown, format?: PayloadFormat): Form[] {
  if (input instanceof ArrayBuffer) input = new Uint8Array(input);
  if (typeof input !== "string" && !isBytes(input)) {
    throw new InvalidPayloadError("A payload must be a string or a Uint8Array.");
  }
  if (input.length > MAX_INPUT_LENGTH) throw tooLong();
  return isBytes(input) ? [{ format: "bytes", bytes: input }] : stringForms(input, format);
}

function stringForms(input: string, format?: PayloadFormat): Form[] {
  const formats = STRING_FORMATS.filter((each) => each === (format ?? each));
  // Base58 takes more than linear time, and nobody pastes this much by hand.
  if (input.length > MAX_PASTED_LENGTH) {
    return readForms(
      input,
      formats.filter((each) => each !== "base58" && each !== "decimal"),
    );
  }
  const forms = readForms(input, formats);
  if (forms[0]?.format === "hex" && /0x/i.test(input)) return [forms[0]];
  if (forms.length === 0 && !format) forms.push({ format: "bytes", bytes: toUtf8(input) });
  forms.push(...repairedForms(input, formats));
  if (forms.length === 0) throw new InvalidPayloadError(`The input is not valid ${format}.`);
  return forms;
}

/** The readings worth reporting, the best first. Takes the attempts of each form. */
async function rank(
  tries: Attempt[][],
  convinces: (reading: Reading) => Promise<boolean>,
): Promise<Reading[]> {
  const established: Reading[] = [];
  const others: Reading[] = [];
  for (const attempts of tries) {
    const kept: Reading[] = [];
    for (const each of attempts.filter(isReading)) {
      // Zeros are padding only where nothing else explains them, and then as many as can be.
      if (each.wrapper === "padding" && kept.some(explainsZeros)) continue;
      if (isEstablished(each) || (await convinces(each))) kept.push(each);
    }
    // With a newer header, a label's zeros are never taken for text, and a full one comes first.
    const isNewLabel = kept[1] && kept[1].wrapper !== "padding" && !isEstablished(kept[0]);
    if (isNewLabel && kept[1].zeros) kept.shift();
    const isDoubtful = kept[1]?.wrapper === "label" || (isNewLabel && kept[1]?.zeros === 0);
    for (const each of isDoubtful ? likeliest(kept) : kept) {
      (isEstablished(each) ? established : others).push(each);
    }
  }
  const ranked = established.sort((a, b) => plausibility(b) - plausibility(a));
  for (const each of others) {
    if (ranked.length > 0 && !outranks(each, ranked[0])) {
      if (rivals(each, ranked[0])) ranked.push(each);
    } else {
      const earlier = ranked.splice(0).filter((other) => plausibility(other) >= plausibility(each));
      ranked.push(each, ...earlier);
    }
  }
  return ranked;
}

function explainsZeros(reading: Reading): boolean {
  return reading.wrapper !== undefined && !isFullNarrowLabel(reading);
}

/** A label's zeros often read as text too. That is no ambiguity unless the text is as plausible. */
function likeliest(readings: Reading[]): Reading[] {
  const [whole, inner] = readings.map(plausibility);
  if (whole !== inner) return [readings[Number(inner > whole)]];
  // Labels are met as hex, and there they are far commoner than payloads that look like one.
  return readings[0].format === "hex" ? readings.reverse() : readings;
}

function recover(failed: Attempt): Reading[] {
  const { dictionary, bytes } = failed;
  if (!dictionary || isPacked(dictionary) || !isClassicVersion(bytes[0])) return [];
  if (!isEstablished(failed)) return [];
  return recoverTexts(dictionary, bytes).map((text) => ({ ...failed, dictionary, text }));
}
