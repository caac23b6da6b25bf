// Time and peak memory of the large jobs, each in a fresh process, on the built package.
// npm run bench:scale [-- sample.txt [dwyl-words.txt]]
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { readLines } from "../../sdk/cli/input/text-file.js";
import { grouped } from "../../sdk/cli/output.js";
import { printTable } from "./table.js";

const [samplePath = join(import.meta.dirname, "sample.txt"), v2Words] = process.argv.slice(2);
const sample = await readLines(samplePath);
const folder = mkdtempSync(join(tmpdir(), "wordbin-scale-"));
const rows: string[][] = [];

/** A job that streams must finish in this heap. Left alone, the collector is slow to free memory. */
const SMALL_HEAP = "--max-old-space-size=48 --max-semi-space-size=8";

const built = (path: string): string => JSON.stringify(pathToFileURL(resolve("dist", path)).href);
const SDK = `const sdk = await import(${built("index.js")});`;
const ENGLISH = `const { english } = await import(${built("english.js")});`;

/** Runs `setUp`, then times `job`, and reports how far that raised the process's peak memory. */
function measure(name: string, setUp: string, job: string, flags: string = ""): void {
  const script = `
    import fs from "node:fs";
    ${setUp}
    const [memory, start] = [process.resourceUsage().maxRSS, performance.now()];
    process.on("exit", () => {
      const peak = process.resourceUsage().maxRSS;
      fs.writeFileSync("result", [performance.now() - start, peak / 1024, (peak - memory) / 1024].join());
    });
    ${job}`;
  writeFileSync(join(folder, "job.mjs"), script);
  const { status, stderr } = spawnSync(
    "sh",
    ["-c", `"${process.execPath}" ${flags} job.mjs > output`],
    { cwd: folder },
  );
  if (status !== 0) throw new Error(`${name} failed: ${stderr.toString()}`);
  const figures = readFileSync(join(folder, "result"), "utf8").split(",");
  rows.push([name, ...figures.map((figure) => grouped(Math.round(Number(figure))))]);
}

function measureCli(name: string, args: string[], flags?: string): void {
  measure(
    name,
    `process.argv.push(...${JSON.stringify(args)});`,
    `await import(${built("cli/wordbin.js")});`,
    flags,
  );
}

/** The sample's lines, numbered from the second time round so that none repeats. */
function writeLines(count: number): string {
  const lineAt = (_: unknown, at: number): string =>
    sample[at % sample.length] + (at < sample.length ? "" : ` ${at}`);
  writeFileSync(join(folder, "lines.txt"), `${Array.from({ length: count }, lineAt).join("\n")}\n`);
  return grouped(count);
}

try {
  measure("Load English", SDK, ENGLISH);
  measure("Load English and decode", SDK, `${ENGLISH} sdk.decode(english, "963f");`);
  measure("Load English and encode", SDK, `${ENGLISH} sdk.encode(english, "Golden Dragon");`);
  for (const count of [10_000, 100_000])
    measureCli(`Train on ${writeLines(count)} lines`, ["train", "lines.txt", "-o", "out.json"]);
  for (const count of [100_000, 1_000_000]) {
    measureCli(
      `CLI: encode ${writeLines(count)} lines`,
      ["encode", "--file", "lines.txt"],
      SMALL_HEAP,
    );
    renameSync(join(folder, "output"), join(folder, "payloads.txt"));
    measureCli(
      `CLI: decode ${grouped(count)} lines`,
      ["decode", "--file", "payloads.txt"],
      SMALL_HEAP,
    );
  }
  if (v2Words) {
    measureCli("Build v2", ["build", "--from", resolve(v2Words)]);
    measure("Load v2", SDK, "await sdk.loadDictionaryByVersion(2);");
    measure(
      "Load v2 and encode",
      SDK,
      'await (await sdk.WordBin.create()).encode("the quick brown fox");',
    );
  }
} finally {
  rmSync(folder, { recursive: true });
}
printTable(["Job", "Time, ms", "Peak memory, MB", "Of that, added by the job"], rows);
