// Encoding and decoding time beside the peers, and how costs grow with length.
import { join } from "node:path";
import tsmaz from "tsmaz";
import { readLines } from "../../sdk/cli/input/text-file.js";
import { english } from "../../sdk/dictionary/english.js";
import { printGrowth } from "./growth.js";
import { type Codec, unishox2, wordBin } from "./peers.js";
import { processorTime, race } from "./race.js";
import { printTable } from "./table.js";

const CALLS_A_ROUND = 60_000;

async function comparePeers(lines: string[]): Promise<void> {
  const texts = Array.from({ length: CALLS_A_ROUND }, (_, at) => lines[at % lines.length]);
  // smaz is called bare: it is lossy beyond Latin-1, but no conversion is charged to it.
  const smaz: Codec = { name: "smaz", encode: tsmaz.compress, decode: tsmaz.decompress };
  const codecs = [wordBin("WordBin English", english), unishox2, smaz];
  const encoding = await race(
    codecs.map((codec) => () => texts.map((text) => codec.encode(text))),
    texts.length,
    processorTime,
  );
  const decoding = await race(
    codecs.map((codec) => {
      const payloads = texts.map((text) => codec.encode(text));
      // Reading a character makes the engine finish a string that it has only planned.
      return () => payloads.map((payload) => codec.decode(payload).charCodeAt(0));
    }),
    texts.length,
    processorTime,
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

await comparePeers(await readLines(process.argv[2] ?? join(import.meta.dirname, "sample.txt")));
await printGrowth();
