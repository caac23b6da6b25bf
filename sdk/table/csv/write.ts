// Rows for a spreadsheet, which runs a cell that looks like a formula and rewrites one that looks
// like a number or a date. An apostrophe before such a text keeps it text.

const FORMULA = /^(?:\s*[=+\-@＝＋－＠]|[\t\r])/;
const MONTH =
  "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(?:uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?";
const VALUE = new RegExp(
  `^ *(?:true|false|[$€£(.]?\\d[\\d.,:/ -]*(?:e[+-]?\\d+|[%)]|[ap]m)?|${MONTH}[ /-]?\\d[\\d, -]*|\\d+[ /-]?${MONTH}[\\d /-]*) *$`,
  "i",
);
/** A number that comes back as it was written. */
const PLAIN_NUMBER = /^(?:0|-?(?=[\d.]{1,11}$)(?:[1-9]\d*|0(?=\.))(?:\.\d*[1-9])?)$/;

function needsMark(text: string): boolean {
  const bare = text.replace(/^'+/, "");
  return (FORMULA.test(bare) || VALUE.test(bare)) && !PLAIN_NUMBER.test(bare);
}

/** Undoes the apostrophe that `csvLine` adds, and no other. */
export function unmarked(cell: string): string {
  return cell[0] === "'" && needsMark(cell) ? cell.slice(1) : cell;
}

/** One row, with no line end. Any delimiter that a reader might guess is put in quotes. */
export function csvLine(cells: readonly string[], delimiter: string = ","): string {
  const written = cells.map((text) => {
    const cell = needsMark(text) ? `'${text}` : text;
    return /[",;|\t\r\n]|^\s|\s$/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
  });
  return written.join(delimiter) || (cells.length > 0 ? '""' : "");
}
