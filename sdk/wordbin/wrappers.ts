// What contracts put around a payload: a label, zeros up to some width, or the ABI's encoding.
import { LABEL_BYTES, NARROW_LABEL_BYTES, payloadOfLabel } from "../codec/label.js";
import type { Form } from "./forms.js";

/** A payload can itself end in zeros, though hardly ever in more than this. */
const MOST_OWN_ZEROS = 2;

/** The bytes themselves and each payload that they may wrap, the likelier first. */
export function payloadsIn(form: Form, isLabel?: boolean): Form[] {
  // No number is a payload as it stands.
  const whole = isLabel || form.format === "decimal" ? [] : [form];
  if (isLabel === false) return whole;
  const { length } = form.bytes;
  const start = form.bytes.findIndex(Boolean);
  // A topic or a call's result widens a narrow label to a word, on either side.
  const labelled =
    length === LABEL_BYTES || length === NARROW_LABEL_BYTES
      ? [...inLabel(form, LABEL_BYTES, 0), ...inLabel(form, NARROW_LABEL_BYTES, start)]
      : [];
  return [...whole, ...labelled, ...inAbi(form), ...inPadding(form, start)];
}

/** A narrow label with no zeros of its own, which only its last byte tells from a payload. */
export function isFullNarrowLabel({ wrapper, bytes }: Form): boolean {
  return wrapper === "narrow label" && bytes.length === NARROW_LABEL_BYTES - 1;
}

function inLabel(form: Form, width: number, start: number): Form[] {
  const end = start + width;
  const bytes = payloadOfLabel(form.bytes.subarray(start, end), width);
  if (!bytes || form.bytes.subarray(end).some(Boolean)) return [];
  const zeros = form.bytes.length - 1 - bytes.length;
  return [{ ...form, bytes, zeros, wrapper: width === LABEL_BYTES ? "label" : "narrow label" }];
}

/** A lone `bytes`: its offset, its length, then its content padded to whole words. */
function inAbi(form: Form): Form[] {
  const numberAt = (at: number): number =>
    form.bytes.subarray(at, at + LABEL_BYTES).reduce((sum, byte) => 256 * sum + byte, 0);
  const start = 2 * LABEL_BYTES;
  if (form.bytes.length <= start || numberAt(0) !== LABEL_BYTES) return [];
  const end = start + numberAt(LABEL_BYTES);
  const isWhole = form.bytes.length === LABEL_BYTES * Math.ceil(end / LABEL_BYTES);
  if (!isWhole || form.bytes.subarray(end).some(Boolean)) return [];
  const bytes = form.bytes.subarray(start, end);
  return [{ ...form, bytes, zeros: form.bytes.length - bytes.length, wrapper: "abi" }];
}

/** A cast to `bytesN` pads on the right, and one to `uintN` on the left. */
function inPadding(form: Form, start: number): Form[] {
  const { length } = form.bytes;
  const cut = (end: number): Form => {
    const bytes = form.bytes.subarray(start, end);
    return {
      ...form,
      bytes,
      zeros: length - bytes.length,
      wrapper: "padding",
      isLeftPadded: start > 0,
    };
  };
  // Any number has zeros on its left, so there they are no evidence.
  if (start !== 0) return start > 0 && form.format !== "decimal" ? [cut(length)] : [];
  let end = length;
  while (form.bytes[end - 1] === 0) end--;
  const ends = Array.from({ length: 1 + MOST_OWN_ZEROS }, (_, own) => end + own);
  return ends.filter((each) => each < length).map(cut);
}
