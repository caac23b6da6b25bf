import { type Dictionary, dictionaryOf, encodeBest, inspectPayload } from "wordbin";
import type { Dictionaries } from "../dictionaries.js";
import { byId, element } from "../dom.js";
import { counted } from "../format.js";
import { Status } from "../status.js";
import { titleOf } from "../titles.js";
import { showGas, showSizes, showSlot } from "./costs.js";
import { setUpForms } from "./forms.js";
import { showPieces } from "./pieces.js";
import { showQrCode } from "./qr-code.js";

const FETCHING = "Fetching the other languages…";
const REMARKS: Record<string, string> = {
  alphabets: "Greek, Hebrew, Georgian, the Indic scripts and more.",
  bip39: "For lists of the 2,048 words that wallets use. Never type a real seed phrase.",
  classic: "The original WordBin package's format, for those who have payloads in it.",
};

export function setUpEncoder(dictionaries: Dictionaries): void {
  const input = byId<HTMLTextAreaElement>("text");
  const status = new Status("encode-status");
  const showForms = setUpForms();

  const show = (candidates: Dictionary[], aside: string = ""): void => {
    const text = input.value;
    try {
      const payload = encodeBest(candidates, text);
      const utf8 = new TextEncoder().encode(text);
      const dictionary = dictionaryOf(candidates, payload);
      showChosen(dictionaries.nameFor(payload), aside);
      showPieces(inspectPayload(dictionary, payload), getComputedStyle(input).direction);
      showSizes(utf8, payload);
      showSlot(payload);
      showGas(utf8, payload);
      showForms(payload);
      void showQrCode(text, payload);
      status.clear();
      byId("encode-summary").textContent =
        `${counted(utf8.length, "byte")} of text, ${payload.length} of payload.`;
      byId("encoded").hidden = false;
    } catch (error) {
      status.fail(error);
      byId("encoded").hidden = true;
    }
  };

  let latest = 0;
  const update = async (): Promise<void> => {
    const turn = ++latest;
    if (!dictionaries.isReady && dictionaries.choice === "auto") {
      show(dictionaries.readyCandidates, FETCHING);
    }
    try {
      const candidates = await dictionaries.candidates();
      const isChoice = candidates.length > 1;
      if (turn === latest)
        show(
          candidates,
          isChoice ? "Of all the languages, this dictionary makes it shortest." : "",
        );
    } catch (error) {
      if (turn !== latest) return;
      if (dictionaries.choice === "auto") show(dictionaries.readyCandidates);
      else byId("encoded").hidden = true;
      status.fail(error);
    }
  };

  input.addEventListener("input", () => void update());
  // A head start. If it fails, the next keystroke says so.
  input.addEventListener("focus", () => void dictionaries.candidates().catch(() => {}));
  dictionaries.onChange(() => void update());
  for (const button of byId("examples").querySelectorAll("button")) {
    button.addEventListener("click", () => {
      input.value = button.value;
      dictionaries.select("auto");
      input.dispatchEvent(new Event("input"));
    });
  }
  // The page's own sentence is English, so the first paint waits for no other dictionary.
  if (input.value !== input.defaultValue || dictionaries.choice !== "auto") void update();
  else show(dictionaries.readyCandidates, "Type in any language, and its dictionary is chosen.");
}

function showChosen(name: string | undefined, aside: string): void {
  const remark = name ? REMARKS[name] : "Nothing shortens this text, so it is kept as it is.";
  byId("chosen").replaceChildren(
    element("span", "badge gold", name ? titleOf(name) : "No dictionary"),
    ` ${aside === FETCHING ? aside : (remark ?? aside)}`,
  );
}
