import { inspectPayload, WordBin } from "wordbin";
import { showGas, showSizes, showSlot } from "./costs.js";
import type { Dictionaries } from "./dictionaries.js";
import { byId } from "./dom.js";
import { counted } from "./format.js";
import { setUpForms } from "./forms.js";
import { showPieces } from "./pieces.js";
import { Status } from "./status.js";

export function setUpEncoder(dictionaries: Dictionaries): void {
  const input = byId<HTMLTextAreaElement>("text");
  const status = new Status("encode-status");
  const showForms = setUpForms();
  const original = new WordBin();

  const update = async (): Promise<void> => {
    const [text, dictionary] = [input.value, dictionaries.current];
    try {
      const result = await dictionaries.wordbin.encode(text);
      const classic = await original.encode(text);
      showPieces(inspectPayload(dictionary, result.encoded));
      showForms(result);
      showSizes(result, classic);
      showSlot(result.encoded);
      showGas(text, result.encoded);
      status.clear();
      byId("encode-summary").textContent =
        `${counted(result.originalBytes, "byte")} of text, ${result.encodedBytes} of payload.`;
      byId("encoded").hidden = false;
    } catch (error) {
      status.fail(error);
      byId("encoded").hidden = true;
    }
  };

  input.addEventListener("input", () => void update());
  dictionaries.onChange(() => void update());
  void update();
}
