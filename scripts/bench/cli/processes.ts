import { strict as assert } from "node:assert";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { grouped } from "../../../sdk/cli/output.js";
import { csvLine } from "../../../sdk/table/csv/write.js";
import { printTable } from "../table.js";

const LINE_COUNT = 200_000;
const ROUNDS = 5;
const ROW_COUNTS = [20_000, 200_000];
/** A job that streams must finish in this heap. */
const SMALL_HEAP = "--max-old-space-size=64 --max-semi-space-size=8";

const folder = mkdtempSync(join(tmpdir(), "wordbin-cli-"));
process.on("exit", () => rmSync(folder, { recursive: true }));
const built = (path: string): string => JSON.stringify(pathToFileURL(resolve("dist", path)).href);

interface Usage {
  /** Processor time of all threads, which unlike the clock holds still on a busy machine. */
  milliseconds: number;
  megabytes: number;
}

/** Runs a script in a fresh process. It may set `start`; else the process's start-up counts. */
function usageOf(script: string, shell: string, flags: string = ""): Usage {
  const report = `
    import fs from "node:fs";
    let start;
    process.on("exit", () => {
      const { user, system } = process.cpuUsage(start);
      const usage = { milliseconds: (user + system) / 1000, megabytes: process.resourceUsage().maxRSS / 1024 };
      fs.writeFileSync("usage", JSON.stringify(usage));
    });`;
  writeFileSync(join(folder, "job.mjs"), report + script);
  const command = shell.replace("JOB", `"${process.execPath}" ${flags} job.mjs`);
  const { status, stderr } = spawnSync("sh", ["-c", command], { cwd: folder });
  assert.equal(status, 0, stderr.toString());
  return JSON.parse(readFileSync(join(folder, "usage"), "utf8")) as Usage;
}

function cli(shell: string, flags?: string): Usage {
  return usageOf(`await import(${built("cli/wordbin.js")});`, shell, flags);
}

/** Times only the calls: the package is loaded, and the lines are in memory. */
function library(name: "encode" | "decode", file: string, prepare: string = "line"): Usage {
  const script = `
    const { ${name} } = await import(${built("index.js")});
    const { english } = await import(${built("english.js")});
    const inputs = fs.readFileSync("${file}", "utf8").split("\\n").slice(0, -1).map((line) => ${prepare});
    ${name}(english, inputs[0]);
    start = process.cpuUsage();
    for (const input of inputs) ${name}(english, input);`;
  return usageOf(script, "JOB");
}

export function printPiping(lines: readonly string[]): void {
  const text = Array.from({ length: LINE_COUNT }, (_, at) => `${lines[at % lines.length]}\n`).join(
    "",
  );
  writeFileSync(join(folder, "texts"), text);
  const jobs = [
    () => cli("cat texts | JOB encode > payloads"),
    () => library("encode", "texts"),
    () => cli("cat payloads | JOB decode > again"),
    () => library("decode", "payloads"),
    () => library("decode", "payloads", 'Buffer.from(line, "hex")'),
  ];
  const best = jobs.map(() => Infinity);
  for (let round = 0; round < ROUNDS; round++) {
    jobs.forEach((job, at) => (best[at] = Math.min(best[at], job().milliseconds)));
  }
  assert.ok(readFileSync(join(folder, "again"), "utf8") === text);
  const row = (name: string, piped: number, called: number): string[] => [
    name,
    ...[piped, called].map((time) => grouped(Math.round(time))),
    (piped / called).toFixed(1),
  ];
  printTable(
    [`${grouped(LINE_COUNT)} lines`, "CLI, ms", "Library, ms", "Ratio"],
    [
      row("encode", best[0], best[1]),
      row("decode", best[2], best[3]),
      row("decode, with the library given bytes", best[2], best[4]),
    ],
  );
}

export function printTables(lines: readonly string[]): void {
  const rows = ROW_COUNTS.flatMap((count) => {
    const cells = Array.from({ length: count }, (_, at) => [
      String(at),
      ...[1, 7, 13].map((step) => lines[(at * step) % lines.length]),
    ]);
    writeFileSync(
      join(folder, "rows.csv"),
      `id,a,b,c\n${cells.map((row) => csvLine(row)).join("\n")}`,
    );
    writeFileSync(
      join(folder, "rows.json"),
      JSON.stringify(cells.map(([id, a, b, c]) => ({ id, a, b, c }))),
    );
    return [
      "encode --records --file rows.csv > records",
      "encode --records --file rows.json > records",
      "decode --file records > again",
      "train rows.csv --skip id --out trained.json",
      "estimate rows.csv > again",
    ].map((command) => {
      const { milliseconds, megabytes } = cli(`JOB ${command}`, SMALL_HEAP);
      return [
        command.split(/ >| --out/)[0],
        grouped(count),
        (milliseconds / 1000).toFixed(1),
        megabytes.toFixed(0),
      ];
    });
  });
  printTable(["Four columns", "Rows", "Time, s", "Peak memory, MB"], rows);
}
