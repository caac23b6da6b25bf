import { formatPayload } from "wordbin";
import { byId, element } from "../dom.js";
import { clipped, counted, grouped } from "../format.js";
import { titleOf } from "../titles.js";
import type { Trait } from "../traits.js";
import { visible } from "../visible.js";
import type { Preview } from "./worker.js";

const MOST_CHARACTERS = 60;
const MOST_DIGITS = 600;

export function showRecords(preview: Preview, onMint: (traits: Trait[]) => void): void {
  const { name, rowCount, columns, leftOut, dictionary, rows, notes } = preview;
  const first = rows.length < rowCount ? `the first ${rows.length} of ` : "";
  byId("records-note").replaceChildren(
    element("span", "badge gold", titleOf(dictionary)),
    " ",
    visible(name),
    `: ${first}${counted(rowCount, "row")}.`,
  );
  const omitted = `Left out, as they only number the rows or never vary: ${leftOut.join(", ")}.`;
  byId("table-notes").replaceChildren(
    ...[...notes, ...(leftOut.length > 0 ? [omitted] : [])].map((note) =>
      element("p", "notice", Object.assign(visible(note), { dir: "ltr" })),
    ),
  );

  const titles = columns.map((title) => element("th", "", shown(title)));
  const bodies = rows.map(({ cells, record }, at) => {
    const button = element("button", "small", "Mint…");
    button.setAttribute("aria-label", `Mint with the traits of row ${at + 1}`);
    button.onclick = () => onMint(columns.map((type, column) => ({ type, value: cells[column] })));
    const textBytes = new TextEncoder().encode(cells.join("")).length;
    const sizes = element(
      "span",
      "hint",
      `${grouped(textBytes)} → ${counted(record.length, "byte")}`,
    );
    const hex = element("code", "", clipped(formatPayload(record, "0x"), MOST_DIGITS));
    const under = element("td", "", element("div", "record", sizes, hex, button));
    under.colSpan = columns.length;
    const texts = cells.map((text) => element("td", "", shown(text)));
    return element("tbody", "", element("tr", "texts", ...texts), element("tr", "", under));
  });
  byId("records").replaceChildren(element("thead", "", element("tr", "", ...titles)), ...bodies);
}

function shown(text: string): HTMLElement {
  return visible(clipped(text, MOST_CHARACTERS));
}
