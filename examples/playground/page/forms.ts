import type { EncodeResult } from "wordbin";
import { byId, element } from "./dom.js";
import { clipped } from "./format.js";
import { Status } from "./status.js";
import { visible } from "./visible.js";

type ShowResult = (result: EncodeResult) => void;

const FORMS = {
  Hex: "hexPayload",
  Base58: "base58Payload",
  Base64: "base64Payload",
  Bin21: "bin21Payload",
} as const;

/** A longer form is cut short on the page, and still copied whole. */
const MOST_CHARACTERS = 160;
const COPIED_MILLISECONDS = 1500;

/** Adds a row for each form of a payload, and returns the function that fills them. */
export function setUpForms(): ShowResult {
  const status = new Status("copy-status");
  const rows = Object.entries(FORMS).map(([name, key]): ShowResult => {
    const value = element("code", "");
    const button = element("button", "small", "Copy");
    button.setAttribute("aria-label", `Copy ${name}`);
    byId("forms").append(
      element("div", "", element("dt", "", name), element("dd", "", value, button)),
    );
    return (result) => {
      value.replaceChildren(visible(clipped(result[key], MOST_CHARACTERS)));
      button.onclick = () => void copy(result[key], name, button, status);
    };
  });
  return (result) => {
    status.clear();
    for (const show of rows) show(result);
  };
}

async function copy(text: string, name: string, button: Element, status: Status): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    return status.fail("The browser did not allow copying. Select the payload and copy it.");
  }
  const caution = name === "Bin21" ? " Some apps change its control characters." : "";
  status.say(`Copied ${name}.${caution}`);
  button.textContent = "Copied";
  setTimeout(() => (button.textContent = "Copy"), COPIED_MILLISECONDS);
}
