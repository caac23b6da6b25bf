import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import type { CodedPiece } from "../../sdk/codec/packed/piece.js";
import { buildPacked, type PackedIdentity } from "../../sdk/dictionary/build-packed.js";

export interface Release extends PackedIdentity {
  /** Of the file, from the repository's root. */
  readonly path: string;
  /** The most bytes that it may take. Those stored decide the number of on-chain pages. */
  readonly limits: { readonly json: number; readonly gzipped?: number; readonly stored: number };
}

/** Writes a bundled dictionary's file, or only compares it. A fault sets the exit code. */
export function release(pieces: readonly CodedPiece[], to: Release, onlyCheck: boolean): void {
  const { path, limits } = to;
  const file = `${JSON.stringify(buildPacked(pieces, to), null, 1)}\n`;
  const json = Buffer.byteLength(file);
  const gzipped = gzipSync(file).length;
  const stored = pieces.reduce((sum, { text }) => sum + text.length + 1, 0);
  console.log(`${pieces.length} pieces: ${json} bytes, ${gzipped} gzipped, ${stored} stored.`);

  const url = new URL(`../../${path}`, import.meta.url);
  if (json > limits.json || gzipped > (limits.gzipped ?? Infinity) || stored > limits.stored) {
    console.error(`${path} would be over its limits: ${JSON.stringify(limits)}.`);
    process.exitCode = 1;
  } else if (!onlyCheck) {
    writeFileSync(url, file);
    console.log(`Wrote ${path}.`);
  } else if (existsSync(url) && readFileSync(url, "utf8") === file) {
    console.log(`${path} matches its sources.`);
  } else {
    console.error(`${path} differs from what its sources build.`);
    process.exitCode = 1;
  }
}
