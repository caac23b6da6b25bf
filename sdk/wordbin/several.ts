// Payloads pasted side by side, whose digits would else be joined as those of one wrapped payload.
import { attempt, isReading, plausibility } from "./attempt.js";
import { readForms } from "./forms.js";
import type { Shelf } from "./shelf.js";

export interface Several {
  texts: string[];
  /** The parts are also as wide as the lines or groups of one payload would be. */
  mayBeWrapped: boolean;
}

export async function findSeveral(input: string, shelf: Shelf): Promise<Several | undefined> {
  const parts = input.split(/[\s,;|"'[\]]+/).filter(Boolean);
  if (parts.length < 2 || parts.some((part) => part.length < 4)) return undefined;
  for (const format of ["hex", "base64", "base58"] as const) {
    const texts: string[] = [];
    for (const part of parts) {
      const [form] = readForms(part, [format]);
      const result = form && (await attempt(form, shelf));
      if (!result || !isReading(result) || plausibility(result) < 2) break;
      texts.push(result.text);
    }
    if (texts.length < parts.length) continue;
    const widths = parts.map((part) => part.replace(/^0x/i, "").length);
    const mayBeWrapped =
      !/\S *\t\s*\S/.test(input) &&
      widths.every((width, at) =>
        at < parts.length - 1 ? width === widths[0] : width <= widths[0],
      );
    return { texts, mayBeWrapped };
  }
  return undefined;
}
