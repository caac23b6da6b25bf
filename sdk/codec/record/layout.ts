// A record's bytes, apart from what they say: the header, the fields' lengths in nibbles, then each
// field's payload without its header. Nothing here needs a dictionary.
import { equalBytes, joinBytes } from "../bytes.js";
import { InvalidPayloadError } from "../errors.js";
import { Header, isRecordHeader, payloadHeader, recordHeader } from "../header.js";

/** A nibble below `More` ends a field's length, and `More` adds its own value to it. */
const Nibble = { More: 13, Stored: 14, End: 15 } as const;

const STORED_HEADER = Uint8Array.of(Header.Stored);

/** Takes payloads that are stored or have the given header. */
export function joinRecord(header: Uint8Array, payloads: readonly Uint8Array[]): Uint8Array {
  const nibbles: number[] = [];
  const bodies = payloads.map((payload) => {
    const isStored = payload[0] === Header.Stored;
    const body = payload.subarray(isStored ? 1 : header.length);
    if (isStored && body.length > 0) nibbles.push(Nibble.Stored);
    let rest = body.length;
    for (; rest >= Nibble.More; rest -= Nibble.More) nibbles.push(Nibble.More);
    nibbles.push(rest);
    return body;
  });
  const lengths = Array.from(
    { length: (nibbles.length >> 1) + 1 },
    (_, at) => ((nibbles[2 * at] ?? Nibble.End) << 4) | (nibbles[2 * at + 1] ?? Nibble.End),
  );
  return joinBytes([recordHeader(header), lengths, ...bodies]);
}

/** Each field as a payload of its own. An empty field gives the empty stored payload. */
export function splitRecord(record: Uint8Array): Uint8Array[] {
  if (!isRecordHeader(record[0])) {
    throw new InvalidPayloadError(
      record.length === 0
        ? "The record is empty."
        : "Not a record: those start with a0 to bf. For a single text, use decode.",
    );
  }
  const header = payloadHeader(record);
  const start = recordHeader(header);
  if (start[0] !== record[0] || header[0] === Header.LastClassic + 1) {
    throw malformed("its header names no dictionary");
  }

  const { fields, end } = readLengths(record, start.length);
  const spare = fields.reduce((rest, { length }) => rest - length, record.length - end);
  if (spare < 0) throw malformed("it is cut short, inside its fields");
  if (spare > 0)
    throw malformed(`it has ${spare} byte${spare > 1 ? "s" : ""} after its last field`);

  let at = end;
  return fields.map(({ length, isStored }) => {
    if (length > 0 && !isStored && equalBytes(header, STORED_HEADER)) {
      throw malformed("it names no dictionary, yet a field needs one");
    }
    const body = record.subarray(at, (at += length));
    return joinBytes([isStored || length === 0 ? STORED_HEADER : header, body]);
  });
}

interface Field {
  length: number;
  isStored: boolean;
}

/** Also returns the offset of the first field. */
function readLengths(record: Uint8Array, from: number): { fields: Field[]; end: number } {
  const fields: Field[] = [];
  let [length, isStored] = [0, false];
  for (let at = 2 * from; at < 2 * record.length; at++) {
    const byte = record[at >> 1];
    const nibble = at % 2 === 0 ? byte >> 4 : byte & 0xf;
    if (nibble > Nibble.More) {
      if (length > 0 || isStored) throw malformed("a field's length is broken off");
      if (nibble === Nibble.Stored) isStored = true;
      else if ((byte & 0xf) === Nibble.End) return { fields, end: (at >> 1) + 1 };
      else throw malformed("its lengths are not padded with f");
      continue;
    }
    length += nibble;
    if (nibble === Nibble.More) continue;
    if (isStored && length === 0) throw malformed("an empty field is marked as stored");
    fields.push({ length, isStored });
    [length, isStored] = [0, false];
  }
  throw malformed("it is cut short, inside its lengths");
}

function malformed(fault: string): InvalidPayloadError {
  return new InvalidPayloadError(`The record is malformed: ${fault}.`);
}
