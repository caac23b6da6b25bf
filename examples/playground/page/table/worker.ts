// Reads a table twice: for its first records, which are quick, and then for the estimate.
import { encodeBestRecord } from "wordbin";
import { derivableColumns } from "../../../../sdk/estimate/derivable.js";
import { bestBundled } from "../../../../sdk/estimate/dictionaries.js";
import { type Estimate, estimate } from "../../../../sdk/estimate/estimate.js";
import { sampleOf } from "../../../../sdk/estimate/sample.js";
import type { Row, Table } from "../../../../sdk/table/table.js";
import { openTable, type Upload } from "../files/open-table.js";
import { counted } from "../format.js";
import { type Report, serveJob } from "../job-worker.js";
import { forThisPage } from "./wording.js";

export interface TableRequest {
  upload: Upload;
  /** How many rows will be written in all, if not as many as the table has. */
  rows?: number;
}

export interface Preview {
  name: string;
  rowCount: number;
  columns: string[];
  /** The columns that no contract would store. */
  leftOut: string[];
  /** A bundled dictionary's name, or `auto`. */
  dictionary: string;
  rows: { cells: string[]; record: Uint8Array }[];
  notes: string[];
}

const PREVIEW_ROWS = 5;

async function previewOf(upload: Upload, report: Report<Preview>): Promise<Preview> {
  const notes: string[] = [];
  const table = await openTable(upload, (note) => notes.push(forThisPage(note)));
  const first: Row[] = [];
  const sample = await sampleOf(keepingFirst(table, first), (count) =>
    report({ doing: `Read ${counted(count, "row")}…` }),
  );
  const derivable = upload.options?.columns ? [] : derivableColumns(sample);
  const kept = (cells: string[]): string[] => cells.filter((_, at) => !derivable.includes(at));

  report({ doing: "Choosing a dictionary…" });
  const bundled = await bestBundled(sample.rows.map(kept));
  return {
    name: table.name,
    rowCount: sample.rowCount,
    columns: kept(sample.columns),
    leftOut: derivable.map((at) => sample.columns[at]),
    dictionary: bundled.name,
    rows: first.map(({ cells }, at) => ({
      cells: kept(cells),
      record: encodeBestRecord(bundled.dictionariesFor(at), kept(cells)),
    })),
    notes,
  };
}

function keepingFirst(table: Table, first: Row[]): Table {
  async function* batches(): AsyncGenerator<Row[]> {
    for await (const batch of table.batches) {
      first.push(...batch.slice(0, PREVIEW_ROWS - first.length));
      yield batch;
    }
  }
  return { ...table, batches: batches() };
}

serveJob<TableRequest, Estimate, Preview>(async ({ upload, rows }, report) => {
  report({ early: await previewOf(upload, report) });
  const doing = "Estimating, with a dictionary trained on your rows…";
  report({ doing });
  return estimate(await openTable(upload), {
    rows,
    keepsAllColumns: upload.options?.columns !== undefined,
    onProgress: (progress) => report({ doing, progress }),
  });
}, forThisPage);
