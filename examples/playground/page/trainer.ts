import type { Dictionary } from "wordbin";
import type { Dictionaries } from "./dictionaries.js";
import { byId } from "./dom.js";
import { Status } from "./status.js";
import type { TrainerMessage } from "./train-worker.js";

export function setUpTrainer(dictionaries: Dictionaries): void {
  const picker = byId<HTMLInputElement>("list");
  const progress = byId<HTMLProgressElement>("train-progress");
  const status = new Status("train-status");
  let worker: Worker | undefined;

  const stop = (): void => {
    worker?.terminate();
    if (byId("training").contains(document.activeElement)) picker.focus();
    byId("training").hidden = true;
  };

  const receive = (message: TrainerMessage): void => {
    if ("progress" in message) {
      progress.value = message.progress;
      return;
    }
    stop();
    if ("error" in message) return status.fail(message.error);
    try {
      dictionaries.use(message.dictionary);
      offerDownload(message.dictionary);
      status.say(`${message.summary} The page now uses this dictionary.`);
    } catch (error) {
      status.fail(error);
    }
  };

  const train = (files: File[]): void => {
    if (files.length === 0) return;
    stop();
    progress.value = 0;
    byId("training").hidden = false;
    status.say("Training…");
    worker = new Worker("train-worker.js", { type: "module" });
    worker.onmessage = ({ data }: MessageEvent<TrainerMessage>) => receive(data);
    worker.onerror = () => receive({ error: "The trainer stopped. Reload the page to try again." });
    worker.postMessage(files);
  };

  picker.addEventListener("change", () => {
    train([...(picker.files ?? [])]);
    // Otherwise choosing the same file again, after editing it, would do nothing.
    picker.value = "";
  });
  byId("train-cancel").addEventListener("click", () => {
    stop();
    status.say("Cancelled.");
  });
  onFilesDropped(train);
}

/** The whole page takes files, as a drop that missed would make the browser leave it. */
function onFilesDropped(listener: (files: File[]) => void): void {
  const zone = byId("drop-zone");
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    document.addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      zone.classList.toggle("ready", type === "dragover");
      if (type !== "drop") return;
      zone.scrollIntoView({ block: "nearest" });
      listener([...event.dataTransfer.files]);
    });
  }
}

/** The file has the name and the bytes that `wordbin train` would give it. */
function offerDownload(dictionary: Dictionary): void {
  const link = byId<HTMLAnchorElement>("download");
  const json = `${JSON.stringify(dictionary, null, 1)}\n`;
  URL.revokeObjectURL(link.href);
  link.href = URL.createObjectURL(new Blob([json], { type: "application/json" }));
  link.download = `dict-${"header" in dictionary ? dictionary.header : `v${dictionary.version}`}.json`;
  link.textContent = `Download ${link.download}`;
  link.hidden = false;
}
