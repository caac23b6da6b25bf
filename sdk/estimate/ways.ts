// What a row costs in each way of keeping it, as means over the sample.
import { encodeBest, encodeBestRecord } from "../codec/best.js";
import { toUtf8 } from "../codec/bytes.js";
import { NARROW_LABEL_BYTES } from "../codec/label.js";
import type { Candidate } from "./dictionaries.js";
import {
  type Cost,
  labelsCost,
  ownerAndNarrowCost,
  ownerAndStringCost,
  stringsCost,
  tablesCost,
  textSlotCost,
} from "./gas.js";

export interface Way extends Cost {
  /** `joined` is a row's texts with a byte between them, in a `TextSlot`. */
  way: "strings" | "joined" | "labels" | "records";
  /** A candidate's name; plain ways have none. */
  dictionary?: string;
}

/** A text that is kept with an owner's address. */
export interface OwnedWay extends Cost {
  /** `narrow` shares the address's slot where it can: as it is, or with a dictionary as a label. */
  way: "string" | "narrow";
  dictionary?: string;
  /** The share of the texts that do. */
  fitShare: number;
}

/** Each value as its position in a table of its column's values. */
export interface Indexes extends Cost {
  values: number;
  /** The share of values that occur once, which is about the chance that the next one is new. */
  newShare: number;
  tablesGas: number;
}

type Rows = readonly string[][];

export function plainWays(rows: Rows): Way[] {
  return [
    { way: "strings", ...meanOf(rows.map((row) => stringsCost(row.map(toUtf8)))) },
    { way: "joined", ...meanOf(rows.map((row) => textSlotCost(toUtf8(row.join("\x1f"))))) },
  ];
}

export function waysWith({ name: dictionary, dictionariesFor }: Candidate, rows: Rows): Way[] {
  const labels = rows.map((row, at) =>
    labelsCost(
      row.map((text) => (text ? encodeBest(dictionariesFor(at), text) : new Uint8Array())),
    ),
  );
  const records = rows.map((row, at) => textSlotCost(encodeBestRecord(dictionariesFor(at), row)));
  return [
    { way: "labels", dictionary, ...meanOf(labels) },
    { way: "records", dictionary, ...meanOf(records) },
  ];
}

/** For rows of one text each. */
export function ownedWays(candidates: readonly Candidate[], rows: Rows): OwnedWay[] {
  const narrow = (contents: Uint8Array[]): Cost & { fitShare: number } => ({
    ...meanOf(contents.map(ownerAndNarrowCost)),
    fitShare: rounded(
      contents.filter(({ length }) => length < NARROW_LABEL_BYTES).length / rows.length,
      3,
    ),
  });
  const texts = rows.map(([text]) => toUtf8(text));
  return [
    { way: "string", ...meanOf(texts.map(ownerAndStringCost)), fitShare: 0 },
    { way: "narrow", ...narrow(texts) },
    ...candidates.map(({ name, dictionariesFor }): OwnedWay => ({
      way: "narrow",
      dictionary: name,
      ...narrow(rows.map(([text], at) => encodeBest(dictionariesFor(at), text))),
    })),
  ];
}

export function indexesOf(rows: Rows): Indexes {
  const tables = rows[0].map((_, column) => {
    const counts = new Map<string, number>();
    for (const row of rows) counts.set(row[column], (counts.get(row[column]) ?? 0) + 1);
    return [...counts];
  });
  const values = tables.flat().filter(([value]) => value !== "");
  const bits = tables.reduce((sum, { length }) => sum + Math.ceil(Math.log2(length)), 0);
  const packed = new Uint8Array(Math.max(1, Math.ceil(bits / 8))).fill(1);
  const total = values.reduce((sum, [, count]) => sum + count, 0);
  return {
    ...labelsCost([packed]),
    values: values.length,
    newShare: rounded(values.filter(([, count]) => count === 1).length / total, 4),
    tablesGas: tablesCost(values.reduce((sum, [value]) => sum + 1 + toUtf8(value).length, 0)),
  };
}

function meanOf(costs: readonly Cost[]): Cost {
  const mean = (key: keyof Cost, digits: number): number =>
    rounded(costs.reduce((sum, cost) => sum + cost[key], 0) / costs.length, digits);
  return { bytes: mean("bytes", 1), slots: mean("slots", 2), gas: mean("gas", 0) };
}

function rounded(value: number, digits: number): number {
  return Number(value.toFixed(digits));
}
