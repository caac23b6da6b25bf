// Tells a payload from a column's name, as `encode` prints one column with no header.
import { note } from "../output.js";
import type { QuickDecoder } from "../quick-decoder.js";

/** These are payloads even if their dictionary is missing. */
const UNMISTAKABLE = /^(?:0x[\da-f]{2}|WB:|(?=.*\d)[\da-f]{8,}$)/i;
/** Such as `hat`, `Hat 2`, `tokenId` and `TOKEN_ID`, or a column's number. */
const NAME = /^(?:[A-Z]?[a-z]+(?:[ _-]?[A-Z][a-z]+|[ _-][a-z]+)*|[A-Z_ ]+)[ _]?\d?$|^\d?$/;

export async function isPayloadCell(cell: string, decoder: QuickDecoder): Promise<boolean> {
  if (UNMISTAKABLE.test(cell)) return true;
  if (cell === "" || !(await decoder.fully(cell)).isWordBin) return false;
  if (!NAME.test(cell)) return true;
  // Words such as `list` are Base64 too.
  note(`"${cell}" is taken as a column's name. If it is a payload, add --header-line 0.`);
  return false;
}
