// How fast the built package decodes logs, against viem, and how its memory grows as it reads them.
// npm run bench:events
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { parseEventLogs } from "viem";
import { grouped } from "../../sdk/cli/output.js";
import { english, evm, type Kind, KINDS, logAt } from "./events/logs.js";
import { collectGarbage } from "./garbage.js";
import { printTable } from "./table.js";

const LOGS = 20_000;
const ROUNDS = 15;
/** A job that streams must finish in this heap. Left alone, the collector is slow to free memory. */
const SMALL_HEAP = ["--max-old-space-size=48", "--max-semi-space-size=8"];

/** The median microseconds of CPU a log, which other work on the machine sways less than a clock. */
function cpuTimes(tasks: (() => unknown)[]): number[] {
  const times = tasks.map((): number[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, task] of tasks.entries()) {
      // Neither is to pay for the other's garbage.
      collectGarbage();
      const start = process.cpuUsage();
      task();
      const { user, system } = process.cpuUsage(start);
      times[at].push((user + system) / LOGS);
    }
  }
  return times.map((each) => each.sort((a, b) => a - b)[ROUNDS >> 1]);
}

function speedRow(name: string, kinds: readonly Kind[], senders: number): string[] {
  const made = Array.from({ length: LOGS }, (_, at) =>
    logAt(at, kinds[at % kinds.length], senders),
  );
  // As from a node: strings that a program has built are laid out otherwise than parsed ones.
  const logs = JSON.parse(JSON.stringify(made.map(({ log }) => log)));
  const ours = (): { text?: string }[] => evm.decodeEvents(logs, { dictionaries: [english] });
  const viem = (): unknown[] => parseEventLogs({ abi: evm.verifierAbi, logs });
  const texts = ours().map(({ text }) => text);
  if (viem().length !== LOGS || made.some(({ text }, at) => text !== texts[at])) {
    throw new Error(`${name}: a log was misread.`);
  }
  const [ourTime, viemTime] = cpuTimes([ours, viem]);
  const figures = [ourTime, viemTime, ourTime / viemTime].map((figure) => figure.toFixed(2));
  return [name, grouped(senders), ...figures];
}

function memoryRow(count: number): string[] {
  const job = ["--import", "tsx", join(import.meta.dirname, "events/read.ts"), String(count)];
  const { status, stdout, stderr } = spawnSync(process.execPath, [...SMALL_HEAP, ...job]);
  if (status !== 0) throw new Error(`Reading ${count} logs failed: ${stderr.toString()}`);
  return [count, ...JSON.parse(stdout.toString())].map((figure) => grouped(Math.round(figure)));
}

const rows: string[][] = [];
for (const kind of KINDS) rows.push(speedRow(kind, [kind], 1000));
for (const senders of [1, 1000, LOGS]) rows.push(speedRow("All three", KINDS, senders));
printTable(["Events", "Senders", "decodeEvents, µs", "parseEventLogs, µs", "Ratio"], rows);
printTable(
  ["Logs read", "Requests", "Live heap at most, MB", "Peak memory, MB"],
  [100_000, 1_000_000].map(memoryRow),
);
