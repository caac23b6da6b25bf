// What a text that may be a plain list is, where its name does not say. Labels hold commas and bars
// too, so a text is a table only if it is written as no list of labels would be.
import { detectDialect, type Fit } from "./csv/dialect.js";
import { readsAsHeader } from "./csv/header.js";
import { isBlank } from "./csv/rows.js";
import type { Head } from "./format.js";
import { TableError, type TableFormat } from "./table.js";

/** A list is taken for a table if this share of its lines split alike. */
const SURE_SHARE = 0.9;
/** `['a', …`, `{'a': …` or `words = ["a", …` */
const LITERAL = /^\s*(?:[[{(][\s[{(]*'[^'\n]*'|[\w :[\]]+=\s*[[{(]\s*(["'])[^\n]*?\1)\s*[,:]/;
const QUOTED_CELL = /^"(?:[^"]|"")*"[,;]?$/;

/** `onDoubt` is called for a list that may be a table. */
export async function detectFormat(head: Head, onDoubt?: () => void): Promise<TableFormat> {
  if (isJson(head)) return "json";
  const [lines, fit] = [linesOf(head), await detectDialect(head)];
  if (isOneColumn(lines, fit)) return "csv";
  // A list's lines may end in a tab, or in a mark that belongs to them.
  if (fit.usedWidth < 2 || fit.width < 2) return "lines";
  if (isEven(fit) && (hasHeader(fit) || isMost(lines, (line) => hasSeparator(line, fit))))
    return "csv";
  onDoubt?.();
  return "lines";
}

/** Refuses a list whose entries are not one a line, which would be learned with their marks. */
export async function checkList(name: string, head: Head): Promise<void> {
  const fault = !isJson(head) && faultOf(head, linesOf(head), await detectDialect(head));
  if (!fault) return;
  throw new TableError(
    `${name} ${fault}. Save it with one entry a line, or as JSON. If each line is one text, add ` +
      "--table lines.",
  );
}

/** A list's first entry may be `[redacted]` or `{name}`, but JSON soon comes to a quote. */
export function isJson({ text }: Head): boolean {
  return /^\s*[[{][\s[{\d,]*"/.test(text);
}

function linesOf({ text, isWhole }: Head): string[] {
  const lines = text.split(/[\r\n]/).slice(0, isWhole ? undefined : -1);
  return lines.map((line) => line.trim()).filter(Boolean);
}

function faultOf({ text }: Head, lines: string[], fit: Fit): string | undefined {
  const isItems = isCommaEnded(lines) && lines.every((line) => /^'.*',?$/.test(line));
  if (LITERAL.test(text) || isItems) return "is a list in a program's syntax, with its quotes";
  if (lines.length > 1 || fit.width < 3) return undefined;
  const [line = text] = lines;
  const entries = line.split(fit.delimiter);
  // A sentence has commas too, but longer stretches between them.
  const isTerse = entries.length > 3 && entries.every((each) => !/\S+\s+\S+\s+\S/.test(each));
  return hasSeparator(line, fit) || isTerse ? "has all of its entries on one line" : undefined;
}

/** Every line in quotes, though not as a saying is, or with a comma after it. */
function isOneColumn(lines: string[], { usedWidth }: Fit): boolean {
  if (lines.length < 2 || usedWidth > 1) return false;
  if (!lines.every((line) => QUOTED_CELL.test(line)))
    return lines.length > 2 && isCommaEnded(lines);
  return !isMost(lines, (line) => /[.!?]"$/.test(line));
}

function isCommaEnded(lines: string[]): boolean {
  return lines.length > 1 && lines.slice(0, -1).every((line) => line.endsWith(","));
}

function isEven({ width, share, rowCount }: Fit): boolean {
  // A title may stand above a short table.
  const isTitled = width > 2 && share * rowCount >= Math.max(3, rowCount - 2);
  return rowCount > 1 && (share >= SURE_SHARE || isTitled);
}

function hasHeader({ rows, width }: Fit): boolean {
  const [first, ...below] = rows.filter((row) => row.cells.length === width && !isBlank(row));
  return readsAsHeader(first, below);
}

/** People put a space after a mark, or a comma inside a number. Programs do neither. */
function hasSeparator(line: string, { delimiter }: Fit): boolean {
  if (delimiter === "\t") return line.includes(delimiter);
  const parts = line.split(delimiter);
  return parts.slice(1).some((after, at) => {
    if (parts[at].endsWith('"') && /^\s*"/.test(after)) return true;
    const isInNumber = delimiter === "," && /\d$/.test(parts[at]) && /^\d/.test(after);
    return /^\S/.test(after) && !isInNumber;
  });
}

function isMost(lines: string[], test: (line: string) => boolean): boolean {
  return 2 * lines.filter(test).length > lines.length;
}
