// CSV text as rows of cells, through csv-parse's build for browsers, which needs no Node built-in.
import { CsvError, Parser } from "csv-parse/browser/esm";
import { MAX_ROW_LENGTH, type Row, TableError, whereIs } from "../table.js";

export interface Dialect {
  delimiter: string;
  /** Some programs write tab-separated cells as they are, quotes and all. */
  isQuoted: boolean;
}

export interface CsvRow extends Row {
  place: number;
}

const UNCLOSED = "a quote that opens here is never closed.";
const FAULTS: Record<string, string> = {
  CSV_QUOTE_NOT_CLOSED: UNCLOSED,
  CSV_MAX_RECORD_SIZE: `the row is over ${MAX_ROW_LENGTH} bytes, or ${UNCLOSED}`,
  CSV_NON_TRIMABLE_CHAR_AFTER_CLOSING_QUOTE:
    'text follows a closing quote. Put the whole cell in quotes, and write each quote in it as "".',
};

/** Takes text a chunk at a time. Space around a cell is dropped, and space inside quotes is kept. */
export class RowParser {
  /** Set once the text is found to be malformed. The rows before that are still given. */
  fault?: TableError;
  private readonly parser: Parser;
  private readonly rows: CsvRow[] = [];
  private line = 0;
  private isEmpty = true;

  constructor(
    private readonly name: string,
    { delimiter, isQuoted }: Dialect,
  ) {
    this.parser = new Parser({
      delimiter,
      quote: isQuoted,
      record_delimiter: ["\r\n", "\n", "\r"],
      relax_column_count: true,
      relax_quotes: true,
      trim: true,
      max_record_size: MAX_ROW_LENGTH,
      on_record: (cells: string[]) => {
        // The library counts CRLF inside quotes as two lines.
        this.line += cells.reduce((count, cell) => count + lineEndsIn(cell), 1);
        this.rows.push({ cells, place: this.line });
        return null;
      },
    });
    this.parser.on("error", (error) => (this.fault ??= this.explain(error)));
  }

  async write(chunk: string): Promise<CsvRow[]> {
    if (chunk === "") return [];
    this.isEmpty = false;
    await new Promise((resolve) => this.parser.write(chunk, resolve));
    return this.rows.splice(0);
  }

  async end(): Promise<CsvRow[]> {
    // The library's build for browsers throws if it is ended with nothing written.
    if (this.isEmpty) return [];
    await new Promise((resolve) =>
      this.parser.on("error", resolve).on("end", resolve).resume().end(),
    );
    return this.rows.splice(0);
  }

  private explain(error: Error): TableError {
    const fault = (error instanceof CsvError && FAULTS[error.code]) || error.message;
    return new TableError(`${whereIs(this.name, this.line + 1)}: ${fault}`);
  }
}

export async function* csvRows(
  name: string,
  chunks: AsyncIterable<string>,
  dialect: Dialect,
): AsyncGenerator<CsvRow[]> {
  const parser = new RowParser(name, dialect);
  for await (const chunk of chunks) {
    yield await parser.write(chunk);
    if (parser.fault) throw parser.fault;
  }
  yield await parser.end();
  if (parser.fault) throw parser.fault;
}

export function isBlank({ cells }: Row): boolean {
  return cells.every((cell) => cell === "");
}

/** The positions of the columns that hold anything. */
export function usedColumns(rows: readonly Row[]): Set<number> {
  return new Set(rows.flatMap(({ cells }) => cells.flatMap((cell, at) => (cell ? at : []))));
}

function lineEndsIn(cell: string): number {
  return cell.match(/\r\n?|\n/g)?.length ?? 0;
}
