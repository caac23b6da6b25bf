// zstd with a trained dictionary, through its command-line tool.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Measurement, measurementOf } from "./measure.js";

/** No one size or level is best for every sample, so zstd gets the best of these. */
const DICTIONARY_BYTES = [4096, 16_384, 112_640];
const LEVELS = ["-3", "-19"];

/** A frame with no checksum or dictionary ID, whose content size takes its window byte's place. */
const SMALL_FRAMES = ["--no-check", "--no-dictID"];

/** The library can leave out a frame's magic number. The tool cannot, so it is not counted. */
const MAGIC_BYTES = 4;

export function hasZstd(): boolean {
  return spawnSync("zstd", ["--version"]).status === 0;
}

/** Returns `undefined` if zstd finds the sample too small to train on. */
export function measureZstd(
  training: readonly string[],
  lines: readonly string[],
): Measurement | undefined {
  const folder = mkdtempSync(join(tmpdir(), "wordbin-zstd-"));
  const zstd = (...args: string[]): boolean =>
    spawnSync("zstd", ["-qf", ...args], { cwd: folder, stdio: "ignore" }).status === 0;
  const read = (path: string): Buffer => readFileSync(join(folder, path));

  function compress(level: string): Measurement {
    const ran =
      zstd(
        level,
        ...SMALL_FRAMES,
        "-D",
        "dictionary",
        "--filelist",
        "lines.list",
        "--output-dir-flat",
        "frames",
      ) && zstd("-d", "-D", "dictionary", "-r", "frames", "--output-dir-flat", "decoded");
    if (!ran) throw new Error("zstd failed. The benchmark needs version 1.5 or later.");
    return measurementOf(
      "zstd",
      lines.map((_, at) => read(`frames/${at}.zst`).length - MAGIC_BYTES),
      lines.filter((line, at) => read(`decoded/${at}`).toString() !== line).length,
    );
  }

  try {
    writeLines(folder, "training", training);
    writeLines(folder, "lines", lines);
    for (const name of ["frames", "decoded"]) mkdirSync(join(folder, name));
    return DICTIONARY_BYTES.flatMap((bytes) =>
      LEVELS.flatMap((level) =>
        zstd(
          "--train",
          level,
          `--maxdict=${bytes}`,
          "--filelist",
          "training.list",
          "-o",
          "dictionary",
        )
          ? [compress(level)]
          : [],
      ),
    ).sort((a, b) => a.mean - b.mean)[0];
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** One file a line, and a list of the files, as a folder's own order differs between systems. */
function writeLines(folder: string, name: string, lines: readonly string[]): void {
  mkdirSync(join(folder, name));
  lines.forEach((line, at) => writeFileSync(join(folder, name, `${at}`), line));
  writeFileSync(join(folder, `${name}.list`), lines.map((_, at) => `${name}/${at}\n`).join(""));
}
