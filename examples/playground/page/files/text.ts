// A file's text, by the command line's rules. No encoding is guessed, as a wrong guess would give
// the wrong letters.
const MARKS: [kind: string, mark: number[]][] = [
  ["UTF-32", [0xff, 0xfe, 0, 0]],
  ["UTF-32", [0, 0, 0xfe, 0xff]],
  ["UTF-16LE", [0xff, 0xfe]],
  ["UTF-16BE", [0xfe, 0xff]],
  ["workbook", [0x50, 0x4b, 0x03, 0x04]],
  ["workbook", [0xd0, 0xcf, 0x11, 0xe0]],
];
const CHUNK_BYTES = 2 ** 18;
const HEAD_BYTES = 4096;

/** Yields the text in chunks, so that a file of any size takes little memory. */
export async function* textChunks(file: File): AsyncGenerator<string> {
  const { name } = file;
  let encoding = "UTF-8";
  let decoder: TextDecoder | undefined;
  let last = "\n";
  for (let at = 0; at < file.size; at += CHUNK_BYTES) {
    const bytes = await bytesOf(file, at, CHUNK_BYTES);
    decoder ??= new TextDecoder((encoding = encodingOf(name, bytes)), { fatal: true });
    let text: string;
    try {
      text = decoder.decode(bytes, { stream: at + CHUNK_BYTES < file.size });
    } catch {
      throw new Error(`${name} is not ${encoding} text. Save it as UTF-8 and try again.`);
    }
    if (text.includes("\0")) {
      throw new Error(`${name} is binary, or UTF-16 with no byte-order mark. Save it as UTF-8.`);
    }
    // Each file that was joined into this one may have brought a byte-order mark.
    yield (last + text).replace(/(?<=[\r\n])\ufeff+/g, "").slice(1);
    last = text.at(-1) ?? last;
  }
}

export async function textOf(file: File): Promise<string> {
  let text = "";
  for await (const chunk of textChunks(file)) text += chunk;
  return text;
}

/** Whether a file starts as a saved dictionary does, and not as a table in JSON. */
export async function isDictionaryFile(file: File): Promise<boolean> {
  const bytes = await bytesOf(file, 0, HEAD_BYTES).catch(() => undefined);
  // Without its zeros, UTF-16 reads well enough for this.
  const head = new TextDecoder().decode(bytes).replaceAll("\0", "");
  return /^\W*\{[^[]*("wordbin-packed"|"(words|pieces)"\s*:\s*\{\s*"[0-9a-f]+"\s*:)/.test(head);
}

async function bytesOf(file: File, start: number, length: number): Promise<Uint8Array> {
  try {
    return new Uint8Array(await file.slice(start, start + length).arrayBuffer());
  } catch (cause) {
    throw new Error(`${file.name} cannot be read. If it has changed, choose it again.`, { cause });
  }
}

function encodingOf(name: string, head: Uint8Array): string {
  const [kind = "UTF-8"] =
    MARKS.find(([, mark]) => mark.every((byte, at) => head[at] === byte)) ?? [];
  if (kind === "UTF-32") throw new Error(`${name} is UTF-32. Save it as UTF-8.`);
  if (kind === "workbook") {
    throw new Error(`${name} is a workbook or an archive. Save the sheet as CSV UTF-8.`);
  }
  return kind;
}
