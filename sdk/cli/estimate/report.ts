import { FEWEST_TO_TRAIN } from "../../estimate/dictionaries.js";
import type { Estimate } from "../../estimate/estimate.js";
import type { Cost } from "../../estimate/gas.js";
import { listed } from "../../table/columns.js";
import { counted, escapeControls, grouped } from "../output.js";

const WIDTH = 80;
const TERMS =
  "A label is one encoded text, in a slot of its own if it fits. A record is all of a row's " +
  "texts, encoded together. A TextSlot keeps any bytes in the fewest slots.";
const OWNER_TERMS =
  "An address leaves 12 bytes of its slot free. A text that fits there, plain or encoded as a " +
  "narrow label, shares the slot; a longer one takes slots of its own.";

/** `steps` are the commands to run next. */
export function estimateLines(estimate: Estimate, steps: readonly string[]): string[] {
  const { columns, ways, withOwner, publishing, caveats, recommendation } = estimate;
  const joined = columns.length > 1 ? "joined, in a TextSlot" : "plain, in a TextSlot";
  const nameOf = (way: string, dictionary?: string): string =>
    dictionary ? `${way}, ${dictionary}` : way === "joined" ? joined : way;
  // A way that no text fits is no way to keep them.
  const owned =
    withOwner?.filter(({ way, fitShare }) => way === "string" || fitShare >= 0.005) ?? [];
  const sections = [
    summaryOf(estimate).flatMap(wrapped),
    [
      ...aligned([
        ["A row, as", "bytes", "slots", "gas"],
        ...ways.map((each) => [nameOf(each.way, each.dictionary), ...figuresOf(each)]),
      ]),
      ...wrapped(TERMS),
    ],
    owned.length > 1 && [
      ...aligned([
        ["With an address, as", "bytes", "slots", "gas", "share its slot"],
        ...owned.map((each) => [
          each.way === "string"
            ? "a string"
            : each.dictionary
              ? `a narrow label, ${each.dictionary}`
              : "plain, if it fits",
          ...figuresOf(each),
          `${Math.round(100 * each.fitShare)}%`,
        ]),
      ]),
      ...wrapped(OWNER_TERMS),
    ],
    [
      ...aligned([
        ["Publishing", "pages", "gas", "break-even rows"],
        ...publishing.map(({ dictionary, pages, gas, breakEvenRows }) => [
          dictionary,
          String(pages),
          grouped(gas),
          breakEvenRows === null ? "never" : grouped(breakEvenRows),
        ]),
      ]),
      ...wrapped(
        "Publishing puts a dictionary on a chain, in pages that are each a contract's code. It is " +
          "needed only to decode on-chain, and once for each chain. Break-even is against the " +
          "cheaper plain way.",
      ),
    ],
    ...caveats.map(wrapped),
    wrapped(`Recommendation: ${recommendation.text}`),
    steps.length > 0 && ["To do so:", ...steps.map((step) => `  ${step}`)],
  ];
  return sections
    .flatMap((lines) => (lines ? ["", ...lines] : []))
    .slice(1)
    .map(escapeControls);
}

function summaryOf({ rowsRead, rowsMeasured, columns, leftOut, publishing }: Estimate): string[] {
  const sampled =
    rowsMeasured < rowsRead ? `, measured on a sample of ${grouped(rowsMeasured)}` : "";
  const rows = counted(rowsRead, "row");
  return [
    `${rows} of ${columns.length > 1 ? `${columns.length} texts` : "one text"}${sampled}.`,
    ...(leftOut.length > 0
      ? [
          `Left out, as they only number the rows or never vary: ${listed(leftOut)}. To encode without them, use --skip.`,
        ]
      : []),
    "Gas is for a whole transaction that writes one row to fresh storage.",
    publishing.length > 1
      ? "The trained dictionary is measured on rows that it was not trained on."
      : `A trained dictionary is not tried on fewer than ${FEWEST_TO_TRAIN} rows.`,
  ];
}

function figuresOf({ bytes, slots, gas }: Cost): string[] {
  return [bytes.toFixed(1), slots.toFixed(2), grouped(gas)];
}

/** Names to the left, and figures to the right. */
function aligned(rows: string[][]): string[] {
  const widths = rows[0].map((_, at) => Math.max(...rows.map((row) => row[at].length)));
  return rows.map((row) =>
    row
      .map((cell, at) => (at === 0 ? cell.padEnd(widths[at]) : cell.padStart(widths[at])))
      .join("  "),
  );
}

function wrapped(text: string): string[] {
  return text.match(new RegExp(`\\S.{0,${WIDTH - 1}}(?= |$)|\\S+`, "gs")) ?? [];
}
