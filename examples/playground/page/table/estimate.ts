import { FEWEST_TO_TRAIN } from "../../../../sdk/estimate/dictionaries.js";
import type { Estimate } from "../../../../sdk/estimate/estimate.js";
import type { Cost } from "../../../../sdk/estimate/gas.js";
import { byId, element } from "../dom.js";
import { counted, grouped } from "../format.js";
import { titleOf } from "../titles.js";

const OWNED_NAMES = { string: "A string", narrow: "Plain text, in a bytes12 if it fits" };

export function showEstimate(estimate: Estimate): void {
  const { columns, ways, withOwner, publishing, caveats, recommendation } = estimate;
  const isOne = columns.length === 1;
  const names = {
    strings: isOne ? "A string" : "A string each",
    joined: isOne ? "Plain text, in a TextSlot" : "Joined text, in a TextSlot",
    labels: isOne ? "A label" : "A label each",
    records: "A record",
  };
  byId("recommendation").textContent = recommendation.text;
  byId("caveats").replaceChildren(...caveats.map((each) => element("p", "notice", each)));

  const rows = fillTable(
    "ways",
    ["A row, kept as", "Bytes", "Slots", "Gas"],
    ways.map((each) => [named(names[each.way], each.dictionary), ...figuresOf(each)]),
  );
  const { way, dictionary } = recommendation;
  const best = rows[ways.findIndex((each) => each.way === way && each.dictionary === dictionary)];
  best.className = "best";
  best.cells[0].append(element("span", "spoken", " (recommended)"));

  byId("owned").hidden = !withOwner;
  fillTable(
    "owned",
    ["With an address, as", "Bytes", "Slots", "Gas"],
    (withOwner ?? []).map((each) => [
      named(each.dictionary ? "A narrow label" : OWNED_NAMES[each.way], each.dictionary),
      ...figuresOf(each),
    ]),
  );
  fillTable(
    "publishing",
    ["Publishing, once", "Gas", "Repaid after"],
    publishing.map(({ dictionary, gas, breakEvenRows }) => [
      titleOf(dictionary),
      grouped(gas),
      breakEvenRows === null ? "never" : counted(breakEvenRows, "row"),
    ]),
  );
  byId("estimate-method").textContent = methodOf(estimate);
}

function named(way: string, dictionary: string | undefined): HTMLElement {
  const title = dictionary ? [" ", element("span", "aside", titleOf(dictionary))] : [];
  return element("span", "", way, ...title);
}

function figuresOf({ bytes, slots, gas }: Cost): string[] {
  return [bytes.toFixed(1), slots.toFixed(2), grouped(gas)];
}

function methodOf({ rowsRead, rowsMeasured, publishing }: Estimate): string {
  const sample = rowsMeasured < rowsRead ? "a sample of " : "";
  return (
    `Means over ${sample}${counted(rowsMeasured, "row")}, for a transaction that writes one row ` +
    "to fresh storage. A TextSlot keeps any bytes in the fewest slots. " +
    "A dictionary needs publishing only if a contract must decode. " +
    (publishing.length > 1
      ? "The trained one is measured on rows that it has not seen."
      : `Training needs ${FEWEST_TO_TRAIN} rows or more.`)
  );
}

/** Fills a <table> of names and figures, and returns its rows. */
function fillTable(id: string, titles: string[], rows: (Node | string)[][]): HTMLTableRowElement[] {
  const rowOf = (tag: "th" | "td", cells: (Node | string)[]): HTMLTableRowElement =>
    element("tr", "", ...cells.map((cell, at) => element(tag, at > 0 ? "figure" : "", cell)));
  const body = rows.map((cells) => rowOf("td", cells));
  byId(id).replaceChildren(
    element("thead", "", rowOf("th", titles)),
    element("tbody", "", ...body),
  );
  return body;
}
