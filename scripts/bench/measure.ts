import type { Codec } from "./peers.js";

/** What one codec made of some lines. */
export interface Measurement {
  readonly codec: string;
  /** The size of each line's payload, in bytes. */
  readonly sizes: readonly number[];
  readonly mean: number;
  /** How many lines did not come back exactly. */
  readonly failures: number;
}

export function measure(codec: Codec, lines: readonly string[]): Measurement {
  const payloads = lines.map((line) => codec.encode(line));
  return measurementOf(
    codec.name,
    payloads.map(({ length }) => length),
    lines.filter((line, at) => !decodesTo(codec, payloads[at], line)).length,
  );
}

export function measurementOf(
  codec: string,
  sizes: readonly number[],
  failures: number,
): Measurement {
  return { codec, sizes, mean: mean(sizes), failures };
}

function decodesTo(codec: Codec, payload: Uint8Array, text: string): boolean {
  try {
    return codec.decode(payload) === text;
  } catch {
    return false;
  }
}

function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(mean(values.map(Math.log)));
}
