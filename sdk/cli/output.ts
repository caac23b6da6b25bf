import { once } from "node:events";

/** Control characters, and those that reorder or break lines. */
const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Spells out what a terminal would act on. In JSON, the result still means the same. */
export function escapeControls(text: string): string {
  return text.replace(UNSAFE, (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Escaped for a terminal, and exact for a pipe or a file. */
export function forOutput(text: string): string {
  return process.stdout.isTTY ? escapeControls(text) : text;
}

export function toJson(value: unknown): string {
  return escapeControls(JSON.stringify(value));
}

/** Waits for a slow reader, which keeps memory flat. */
export async function write(output: string | Uint8Array): Promise<void> {
  if (!process.stdout.write(output)) await once(process.stdout, "drain");
}

export async function printLines(lines: readonly string[]): Promise<void> {
  if (lines.length > 0) await write(`${lines.join("\n")}\n`);
}

/** Gathers lines as UTF-8, to print them in one write. */
export class LineBuffer {
  private bytes = Buffer.allocUnsafe(2 ** 16);
  private length = 0;

  add(line: string | Uint8Array): void {
    const most = this.length + 3 * line.length + 1;
    if (most > this.bytes.length) this.bytes = Buffer.concat([this.bytes], 2 * most);
    const { bytes } = this;
    let end = this.length;
    if (typeof line === "string") end += bytes.write(line, end);
    else for (let at = 0; at < line.length; at++) bytes[end++] = line[at];
    bytes[end] = 0x0a;
    this.length = end + 1;
  }

  async print(): Promise<void> {
    if (this.length > 0) await write(this.bytes.subarray(0, this.length));
  }
}

/** Everything that is not the result goes to standard error. */
export function note(message: string): void {
  process.stderr.write(`${process.stderr.isTTY ? "\r\x1b[K" : ""}${escapeControls(message)}\n`);
}

/** Rewrites one line on a terminal; a log gets a line for each quarter. */
export function progressReporter(label: string): (fraction: number) => void {
  let quarter = 0;
  return (fraction: number): void => {
    const line = `${label} ${Math.round(100 * fraction)}%`;
    if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${line}`);
    else if (Math.floor(4 * fraction) > quarter) note(line);
    quarter = Math.floor(4 * fraction);
  };
}

/** The same for work whose end is not known; a log gets a line each time the count doubles. */
export function countReporter(label: string): (count: number) => void {
  let next = 100_000;
  return (count: number): void => {
    const line = `${label} ${grouped(count)}`;
    if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${line}`);
    else if (count >= next) note(line);
    if (count >= next) next = 2 * count;
  };
}

export function clearProgress(): void {
  if (process.stderr.isTTY) process.stderr.write("\r\x1b[K");
}

export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
}

export function grouped(count: number | bigint): string {
  return count.toLocaleString("en-US");
}
