import { MAX_LABEL_PAYLOAD_BYTES, NARROW_LABEL_BYTES } from "../../../../sdk/codec/label.js";
import {
  type Cost,
  labelsCost,
  ownerAndNarrowCost,
  ownerAndStringCost,
  stringsCost,
  textSlotCost,
} from "../../../../sdk/estimate/gas.js";
import { byId, element } from "../dom.js";
import { counted, grouped } from "../format.js";

interface Bar {
  name: string;
  value: number;
  caption: string;
}

/** A smaller difference is within the estimate's error. */
const LEAST_SHARE = 0.03;

export function showSizes(text: Uint8Array, payload: Uint8Array): void {
  const bar = (name: string, { length }: Uint8Array): Bar => ({
    name,
    value: length,
    caption: `${grouped(length)} B`,
  });
  byId("size-verdict").textContent = counted(payload.length, "byte");
  showBars("sizes", [bar("WordBin", payload), bar("UTF-8", text)]);
}

export function showSlot(payload: Uint8Array): void {
  const { length } = payload;
  const spare = MAX_LABEL_PAYLOAD_BYTES - length;
  byId("slot-verdict").textContent =
    spare >= 0 ? "Fits one slot" : `Takes ${labelsCost([payload]).slots} slots`;
  byId("slot-note").textContent =
    spare < 0
      ? `${counted(-spare, "byte")} over one slot, so a TextSlot keeps it in several.`
      : length < NARROW_LABEL_BYTES
        ? `${counted(spare, "byte")} to spare: room for an address beside it.`
        : `${counted(spare, "byte")} to spare. The last byte holds the length.`;
  const cells = Array.from({ length: MAX_LABEL_PAYLOAD_BYTES }, (_, at) =>
    element("i", at < length ? "used" : ""),
  );
  byId("slot").replaceChildren(...cells, element("i", "last"));
  byId("slot").classList.toggle("over", spare < 0);
}

export function showGas(text: Uint8Array, payload: Uint8Array): void {
  const [ours, string] = [labelsCost([payload]), stringsCost([text])];
  const bar = (name: string, { gas, slots }: Cost): Bar => ({
    name: `${name}, ${counted(slots, "slot")}`,
    value: gas,
    caption: rounded(gas),
  });
  byId("gas-verdict").textContent = verdictOf(ours, string);
  showBars("gas", [bar("WordBin", ours), bar("String", string)]);
  byId("gas-note").textContent = noteOn(text, payload);
}

function verdictOf(ours: Cost, string: Cost): string {
  const saved = string.gas - ours.gas;
  if (Math.abs(saved) < LEAST_SHARE * string.gas) return "About the same";
  return saved > 0 ? `Saves ≈ ${rounded(saved)}` : `Costs ≈ ${rounded(-saved)} more`;
}

/** What the two bars leave out: where plain text does better than a string, or a short one pays. */
function noteOn(text: Uint8Array, payload: Uint8Array): string {
  const tight = textSlotCost(text);
  if (tight.slots < stringsCost([text]).slots) {
    return `Plain text, tightly packed: ${counted(tight.slots, "slot")}, ${rounded(tight.gas)}.`;
  }
  if (payload.length < NARROW_LABEL_BYTES && text.length >= NARROW_LABEL_BYTES) {
    const saved = ownerAndStringCost(text).gas - ownerAndNarrowCost(payload).gas;
    return `Kept with an address, it shares that slot and saves about ${rounded(saved)}.`;
  }
  return tight.slots === 1 ? "Short texts pay when several share a slot: try a table." : "";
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
