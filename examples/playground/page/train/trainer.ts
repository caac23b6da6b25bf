import type { Dictionary } from "wordbin";
import type { Dictionaries } from "../dictionaries.js";
import { byId } from "../dom.js";
import type { Upload } from "../files/open-table.js";
import { onFilesChosen, type Receiver } from "../files/uploads.js";
import { Job } from "../job.js";
import { Status } from "../status.js";
import type { Trained } from "./worker.js";

/** Returns the function that trains on files, or loads a saved dictionary. */
export function setUpTrainer(dictionaries: Dictionaries): Receiver {
  const status = new Status("train-status");
  const job = new Job<Upload, Trained>("train", status, {
    async onResult({ dictionary, summary }) {
      await dictionaries.use(dictionary);
      offerDownload(dictionary);
      status.say(`${summary} The page now uses this dictionary.`);
    },
  });
  const train: Receiver = (upload) => job.run(upload);
  onFilesChosen("train-files", train);
  return train;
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
