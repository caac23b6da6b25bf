// How time and memory grow with length, on awkward input.
import { MAX_TEXT_BYTES } from "../../sdk/codec/limits.js";
import { classicV1 } from "../../sdk/dictionary/classic-v1.js";
import { english } from "../../sdk/dictionary/english.js";
import { WordBin } from "../../sdk/index.js";
import { wordBin } from "./peers.js";
import { race, type Task } from "./race.js";
import { printTable } from "./table.js";

/** The cost of each task. */
type Meter = (tasks: Task[]) => Promise<number[]>;

const SIZES = [MAX_TEXT_BYTES / 16, MAX_TEXT_BYTES];
const MEMORY_SAMPLES = 21;

const AWKWARD_TEXTS: Record<string, string> = {
  prose: "The quick brown fox jumps over the lazy dog. ",
  "one letter": "a",
  "changing case": "aBAb",
  spaces: " ",
  "one-letter words": "A a ",
  emoji: "🚀",
};

async function nanoseconds(tasks: Task[]): Promise<number[]> {
  return (await race(tasks, 1)).map((microseconds) => 1000 * microseconds);
}

/** The median rise in memory over a call. A fall means that the collector ran. */
async function allocatedBytes(tasks: Task[]): Promise<number[]> {
  const inUse = (): number => {
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  };
  const medians: number[] = [];
  for (const task of tasks) {
    const rises: number[] = [];
    while (rises.length < MEMORY_SAMPLES) {
      const before = inUse();
      await task();
      const rise = inUse() - before;
      if (rise >= 0) rises.push(rise);
    }
    medians.push(rises.sort((a, b) => a - b)[MEMORY_SAMPLES >> 1]);
  }
  return medians;
}

async function printCosts(title: string, meter: Meter): Promise<void> {
  const perByte = async (taskFor: (size: number) => Task): Promise<string> => {
    const costs = await meter(SIZES.map(taskFor));
    return costs.map((cost, at) => Math.round(cost / SIZES[at])).join(" → ");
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
  console.log(`${title} for each byte of text, at 1 KiB → 16 KiB:\n`);
  printTable(
    ["Text", "English encode", "English decode", "Classic encode", "Classic decode"],
    rows,
  );

  // Each `canyon` starts with the literal mark, so the whole payload needs the search.
  const misread = (size: number): Uint8Array =>
    Buffer.from(`01${"ff2a8a".repeat(size / 7)}`, "hex");
  const wordbin = new WordBin();
  const recovery = await perByte((size) => wordbin.decode.bind(wordbin, misread(size)));
  console.log(`Recovering a misread payload: ${recovery}\n`);
}

export async function printGrowth(): Promise<void> {
  await printCosts("Nanoseconds", nanoseconds);
  await printCosts("Bytes allocated", allocatedBytes);
}
