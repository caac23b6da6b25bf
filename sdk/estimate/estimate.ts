// Is WordBin worth it for this table? Nothing in this folder needs Node, or a node.
import type { Table } from "../table/table.js";
import { derivableColumns } from "./derivable.js";
import { bestBundled, type Candidate, trained } from "./dictionaries.js";
import { publishingCost } from "./gas.js";
import {
  bestPlain,
  caveatsOf,
  cheapest,
  type Findings,
  type Publishing,
  recommend,
  type Recommendation,
} from "./recommend.js";
import { sampleOf } from "./sample.js";
import { indexesOf, ownedWays, plainWays, type Way, waysWith } from "./ways.js";

export interface EstimateOptions {
  /** How many rows will be written in all. Defaults to as many as the table has. */
  rows?: number;
  /** The most pieces of the trained dictionary. */
  size?: number;
  /** Count every column, even one that only numbers the rows. */
  keepsAllColumns?: boolean;
  /** Called with the number of rows read so far, and then with the share of the training done. */
  onRows?: (count: number) => void;
  onProgress?: (fraction: number) => void;
}

export interface Estimate extends Findings {
  rowsRead: number;
  rowsMeasured: number;
  /** The columns that a contract could derive, and so are not counted. */
  leftOut: string[];
  caveats: string[];
  recommendation: Recommendation;
}

export async function estimate(table: Table, options: EstimateOptions = {}): Promise<Estimate> {
  const sample = await sampleOf(table, options.onRows);
  const derivable = options.keepsAllColumns ? [] : derivableColumns(sample);
  const isCounted = (_: string, at: number): boolean => !derivable.includes(at);
  const columns = sample.columns.filter(isCounted);
  const rows = sample.rows.map((row) => row.filter(isCounted));

  const bundled = await bestBundled(rows);
  const own = await trained(rows, options.size, options.onProgress);
  const candidates = own ? [bundled, own] : [bundled];
  const ways = [...plainWays(rows), ...candidates.flatMap((each) => waysWith(each, rows))];
  const findings: Findings = {
    rows: options.rows ?? sample.rowCount,
    columns,
    ways,
    publishing: candidates.map((each) => publishingOf(each, ways)),
    indexes: indexesOf(rows),
    withOwner: columns.length === 1 ? ownedWays(candidates, rows) : undefined,
  };
  const recommendation = recommend(findings);
  return {
    rowsRead: sample.rowCount,
    rowsMeasured: rows.length,
    leftOut: derivable.map((at) => sample.columns[at]),
    ...findings,
    caveats: caveatsOf(findings, recommendation),
    recommendation,
  };
}

function publishingOf({ name, toPublish, members }: Candidate, ways: readonly Way[]): Publishing {
  const costs = toPublish.map(publishingCost);
  const gas = costs.reduce((sum, cost) => sum + cost.gas, 0);
  const saving = bestPlain(ways).gas - cheapest(ways.filter((way) => way.dictionary === name)).gas;
  return {
    dictionary: name,
    members,
    pages: costs.reduce((sum, cost) => sum + cost.pages, 0),
    gas,
    breakEvenRows: saving > 0 ? Math.ceil(gas / saving) : null,
  };
}
