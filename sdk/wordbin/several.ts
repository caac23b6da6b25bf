// Payloads or labels side by side, whose digits would else be joined as one wrapped payload's.
import { attempt, isReading, plausibility, type Reading } from "./attempt.js";
import { type Form, readForms } from "./forms.js";
import type { Shelf } from "./shelf.js";
import { payloadsIn } from "./wrappers.js";

export interface Several {
  texts: string[];
  /** The parts are also as wide as the lines or groups of one payload would be. */
  mayBeWrapped: boolean;
}

export async function findSeveral(input: string, shelf: Shelf): Promise<Several | undefined> {
  const parts = input.split(/[\s,;|"'[\]]+/).filter(Boolean);
  if (parts.length < 2 || parts.some((part) => part.length < 4)) return undefined;
  for (const format of ["hex", "base64", "base58"] as const) {
    const readings: Reading[] = [];
    for (const part of parts) {
      const [form] = readForms(part, [format]);
      const reading = form && (await readPart(form, shelf));
      if (!reading) break;
      readings.push(reading);
    }
    if (readings.length < parts.length) continue;
    const widths = parts.map((part) => part.replace(/^0x/i, "").length);
    const mayBeWrapped =
      !readings.every(({ zeros }) => zeros) &&
      !/\S *\t\s*\S/.test(input) &&
      widths.every((width, at) =>
        at < parts.length - 1 ? width === widths[0] : width <= widths[0],
      );
    return { texts: readings.map(({ text }) => text), mayBeWrapped };
  }
  return undefined;
}

/** A label's zeros may read as text too, so the label is tried first. */
async function readPart(form: Form, shelf: Shelf): Promise<Reading | undefined> {
  const payloads = payloadsIn(form)
    .filter(({ wrapper }) => wrapper !== "padding")
    .sort((a, b) => (b.zeros ?? 0) - (a.zeros ?? 0));
  for (const payload of payloads) {
    const result = await attempt(payload, shelf);
    if (isReading(result) && plausibility(result) === 2) return result;
  }
  return undefined;
}
