import type { EncodeResult } from "wordbin";
import { byId, element } from "./dom.js";
import { counted, grouped } from "./format.js";
import { labelCost, SLOT_CAPACITY, type StorageCost, stringCost } from "./gas.js";

interface Bar {
  name: string;
  value: number;
  caption: string;
}

export function showSizes(result: EncodeResult, classic: EncodeResult): void {
  const bar = (name: string, value: number): Bar => ({
    name,
    value,
    caption: `${grouped(value)} B`,
  });
  byId("size-verdict").textContent = counted(result.encodedBytes, "byte");
  showBars("sizes", [
    bar("WordBin", result.encodedBytes),
    bar("UTF-8", result.originalBytes),
    bar("Original (v1)", classic.encodedBytes),
  ]);
}

export function showSlot({ length }: Uint8Array): void {
  const spare = SLOT_CAPACITY - length;
  byId("slot-verdict").textContent = spare >= 0 ? "Fits one slot" : "Does not fit";
  byId("slot-note").textContent =
    spare >= 0
      ? `${counted(spare, "byte")} to spare. The last byte holds the length.`
      : `${counted(-spare, "byte")} over. The slot holds a hash, and the payload takes further slots.`;
  const cells = Array.from({ length: SLOT_CAPACITY }, (_, at) =>
    element("i", at < length ? "used" : ""),
  );
  byId("slot").replaceChildren(...cells, element("i", "last"));
  byId("slot").classList.toggle("over", spare < 0);
}

export function showGas(text: string, payload: Uint8Array): void {
  const [label, string] = [labelCost(payload), stringCost(text)];
  const bar = (name: string, { gas, slots }: StorageCost): Bar => ({
    name: `${name}, ${counted(slots, "slot")}`,
    value: gas,
    caption: rounded(gas),
  });
  byId("gas-verdict").textContent = verdictOf(label, string);
  showBars("gas", [bar("Label", label), bar("String", string)]);
}

function verdictOf(label: StorageCost, string: StorageCost): string {
  const saved = string.gas - label.gas;
  // A difference in calldata alone is within the estimate's error.
  if (Math.abs(saved) < 0.02 * string.gas)
    return saved > 0 ? "Saves next to nothing" : "Saves nothing";
  return saved > 0 ? `Saves ≈ ${rounded(saved)}` : `Costs ≈ ${rounded(-saved)} more`;
}

function rounded(gas: number): string {
  return grouped(100 * Math.round(gas / 100));
}

function showBars(id: string, bars: readonly Bar[]): void {
  const longest = Math.max(...bars.map(({ value }) => value));
  const rows = bars.map(({ name, value, caption }) => {
    const figure = element("dd", "", caption);
    figure.style.setProperty("--share", String(value / longest));
    return element("div", "", element("dt", "", name), figure);
  });
  byId(id).replaceChildren(...rows);
}
