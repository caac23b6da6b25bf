// Encoding and decoding time beside the peers, and how it grows with length on awkward input.
import { join } from "node:path";
import tsmaz from "tsmaz";
import { readLines } from "../../sdk/cli/text-file.js";
import { MAX_TEXT_BYTES } from "../../sdk/codec/limits.js";
import { classicV1 } from "../../sdk/dictionary/classic-v1.js";
import { english } from "../../sdk/dictionary/english.js";
import { WordBin } from "../../sdk/index.js";
import { type Codec, unishox2, wordBin } from "./peers.js";
import { printTable } from "./table.js";

const ROUNDS = 11;
const CALLS_A_ROUND = 30_000;

const AWKWARD_TEXTS: Record<string, string> = {
  prose: "The quick brown fox jumps over the lazy dog. ",
  "one letter": "a",
  "changing case": "aBAb",
  spaces: " ",
  "one-letter words": "A a ",
  emoji: "🚀",
};

/** Mean microseconds for each of `count` calls, in the best round. The tasks take turns. */
async function race(tasks: (() => unknown)[], count: number): Promise<number[]> {
  const best = tasks.map(() => Infinity);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, task] of tasks.entries()) {
      const start = performance.now();
      await task();
      best[at] = Math.min(best[at], (1000 * (performance.now() - start)) / count);
    }
  }
  return best;
}

async function comparePeers(lines: string[]): Promise<void> {
  const texts = Array.from({ length: CALLS_A_ROUND }, (_, at) => lines[at % lines.length]);
  // smaz is called bare: it is lossy beyond Latin-1, but no conversion is charged to it.
  const smaz: Codec = { name: "smaz", encode: tsmaz.compress, decode: tsmaz.decompress };
  const codecs = [wordBin("WordBin English", english), unishox2, smaz];
  const encoding = await race(
    codecs.map((codec) => () => texts.map((text) => codec.encode(text))),
    texts.length,
  );
  const decoding = await race(
    codecs.map((codec) => {
      const payloads = texts.map((text) => codec.encode(text));
      // Reading a character makes the engine finish a string that it has only planned.
      return () => payloads.map((payload) => codec.decode(payload).charCodeAt(0));
    }),
    texts.length,
  );
  printTable(
    ["Codec", "Encode, µs", "Decode, µs"],
    codecs.map(({ name }, at) => [name, encoding[at].toFixed(2), decoding[at].toFixed(2)]),
  );
  console.log(
    `Encoding takes ${(encoding[0] / encoding[1]).toFixed(2)} of Unishox2's time, ` +
      `and decoding ${(decoding[0] / decoding[2]).toFixed(2)} of smaz's.\n`,
  );
}

async function checkGrowth(): Promise<void> {
  const sizes = [MAX_TEXT_BYTES / 16, MAX_TEXT_BYTES];
  const perByte = async (taskFor: (size: number) => () => unknown): Promise<string> => {
    const times = await race(sizes.map(taskFor), 1);
    return times.map((time, at) => Math.round((1000 * time) / sizes[at])).join(" → ");
  };
  const rows: string[][] = [];
  for (const [name, unit] of Object.entries(AWKWARD_TEXTS)) {
    const textOf = (size: number): string => unit.repeat(size / Buffer.byteLength(unit));
    const row = [name];
    for (const codec of [wordBin("", english), wordBin("", classicV1())]) {
      row.push(await perByte((size) => codec.encode.bind(codec, textOf(size))));
      row.push(await perByte((size) => codec.decode.bind(codec, codec.encode(textOf(size)))));
    }
    rows.push(row);
  }
  console.log("Nanoseconds a byte, at 1 KiB → 16 KiB:\n");
  printTable(
    ["Text", "English encode", "English decode", "Classic encode", "Classic decode"],
    rows,
  );

  // Each `canyon` starts with the literal mark, so the whole payload needs the search.
  const misread = (size: number): Uint8Array =>
    Buffer.from(`01${"ff2a8a".repeat(size / 7)}`, "hex");
  const wordbin = new WordBin();
  console.log(
    `Recovering a misread payload: ${await perByte((size) => () => wordbin.decode(misread(size)))}`,
  );
}

await comparePeers(await readLines(process.argv[2] ?? join(import.meta.dirname, "sample.txt")));
await checkGrowth();
