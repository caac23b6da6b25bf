import { formatPayload, type OutputFormat } from "wordbin";
import { fitsLabel, fitsNarrowLabel, toLabel, toNarrowLabel } from "../../../../sdk/evm/label.js";
import { byId, element } from "../dom.js";
import { clipped } from "../format.js";
import { Status } from "../status.js";
import { visible } from "../visible.js";

type ShowPayload = (payload: Uint8Array) => void;

interface Form {
  name: string;
  purpose: string;
  /** `undefined` if the payload is too long for it. */
  write(payload: Uint8Array): string | undefined;
}

/** Base58 takes quadratic time, which would slow each keystroke. */
const MOST_BASE58_BYTES = 2048;
/** A longer form is cut short on the page, and still copied whole. */
const MOST_CHARACTERS = 160;
const COPIED_MILLISECONDS = 1500;

const EVERYDAY_FORMS: Form[] = [
  formatted("Hex", "0x", "the payload, for a bytes argument"),
  {
    name: "bytes32",
    purpose: "a label: one slot or topic",
    write: (payload) => (fitsLabel(payload) ? toLabel(payload) : undefined),
  },
  {
    name: "bytes12",
    purpose: "a narrow label, beside an address",
    write: (payload) => (fitsNarrowLabel(payload) ? toNarrowLabel(payload) : undefined),
  },
  formatted("Base64URL", "base64url", "for links"),
];

const OTHER_FORMS: Form[] = [
  formatted("QR text", "qr", "what the QR code holds"),
  formatted("Base64", "base64", "for JSON and mail"),
  {
    name: "Base58",
    purpose: "no look-alike characters",
    write: (payload) =>
      payload.length <= MOST_BASE58_BYTES ? formatPayload(payload, "base58") : undefined,
  },
  formatted("Bin21", "bin21", "one character a byte, as the original package wrote"),
];

/** Adds a row for each form of a payload, and returns the function that fills them. */
export function setUpForms(): ShowPayload {
  const status = new Status("copy-status");
  const rows = [
    ...EVERYDAY_FORMS.map((form) => addRow(byId("forms"), form, status)),
    ...OTHER_FORMS.map((form) => addRow(byId("other-forms"), form, status)),
  ];
  return (payload) => {
    status.clear();
    for (const show of rows) show(payload);
  };
}

function formatted(name: string, format: OutputFormat, purpose: string): Form {
  return { name, purpose, write: (payload) => formatPayload(payload, format) };
}

function addRow(list: HTMLElement, { name, purpose, write }: Form, status: Status): ShowPayload {
  const value = element("span", "");
  const button = element("button", "small", "Copy");
  button.setAttribute("aria-label", `Copy ${name}`);
  const term = element("dt", "", element("b", "", name), " ", element("span", "hint", purpose));
  list.append(element("div", "", term, element("dd", "", value, button)));
  return (payload) => {
    const text = write(payload);
    button.hidden = text === undefined;
    if (text === undefined) return value.replaceChildren(element("i", "hint", "Does not fit."));
    const shown = visible(clipped(text, MOST_CHARACTERS));
    shown.dir = "ltr";
    value.replaceChildren(element("code", "", shown));
    button.onclick = () => void copy(text, name, button, status);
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
