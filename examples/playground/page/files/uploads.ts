// The ways in which files reach the page: a picker, or a drop.
import { byId } from "../dom.js";
import type { Upload } from "./open-table.js";
import { isDictionaryFile } from "./text.js";

export type Receiver = (upload: Upload) => void;

export function onFilesChosen(pickerId: string, receive: Receiver): void {
  const picker = byId<HTMLInputElement>(pickerId);
  picker.addEventListener("change", () => {
    const files = [...(picker.files ?? [])];
    // Otherwise choosing the same file again, after editing it, would do nothing.
    picker.value = "";
    if (files.length > 0) receive({ files });
  });
}

/**
 * The whole page takes files, as a drop that missed would make the browser leave it. A saved
 * dictionary, and whatever is dropped on the trainer, goes to that; all else is read as a table.
 */
export function onFilesDropped(receivers: Record<"table" | "train", Receiver>): void {
  const sectionUnder = ({ target }: Event): "table" | "train" =>
    byId("train").contains(target as Node) ? "train" : "table";
  const deliver = async (transfer: DataTransfer, under: "table" | "train"): Promise<void> => {
    const upload = await uploadOf(transfer);
    const isDictionary = upload.files.length === 1 && (await isDictionaryFile(upload.files[0]));
    const section = isDictionary ? "train" : under;
    byId(`${section}-zone`).scrollIntoView({ block: "nearest" });
    receivers[section](upload);
  };

  for (const type of ["dragover", "dragleave", "drop"] as const) {
    document.addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      for (const section of ["table", "train"]) {
        const isReady = type === "dragover" && section === sectionUnder(event);
        byId(`${section}-zone`).classList.toggle("ready", isReady);
      }
      if (type === "drop") void deliver(event.dataTransfer, sectionUnder(event));
    });
  }
}

async function uploadOf({ items, files }: DataTransfer): Promise<Upload> {
  const entry = files.length === 1 ? items[0].webkitGetAsEntry() : null;
  if (!entry?.isDirectory) return { files: [...files] };

  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: File[] = [];
  // A reader gives its entries a hundred at a time.
  for (
    let batch;
    (batch = await new Promise<FileSystemEntry[]>(reader.readEntries.bind(reader))).length;
  ) {
    const inside = batch.filter((each) => each.isFile) as FileSystemFileEntry[];
    found.push(
      ...(await Promise.all(inside.map((each) => new Promise<File>(each.file.bind(each))))),
    );
  }
  return { files: found, folder: entry.name };
}
