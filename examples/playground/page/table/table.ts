import type { Estimate } from "../../../../sdk/estimate/estimate.js";
import { byId } from "../dom.js";
import type { Upload } from "../files/open-table.js";
import { onFilesChosen, type Receiver } from "../files/uploads.js";
import { Job } from "../job.js";
import { Status } from "../status.js";
import type { Trait } from "../traits.js";
import { showEstimate } from "./estimate.js";
import { exampleTable } from "./example.js";
import { showRecords } from "./records.js";
import type { Preview, TableRequest } from "./worker.js";

interface Listeners {
  onTrain: Receiver;
  onMint(traits: Trait[]): void;
}

const TYPING_PAUSE = 400;
/** A text area with more than this takes seconds to lay out, so the paste is read as a file. */
const MOST_PASTED_CHARACTERS = 100_000;
const PASTED_NAME = "Your table";

/** Returns the function that shows files as a table. */
export function setUpTable({ onTrain, onMint }: Listeners): Receiver {
  const input = byId<HTMLTextAreaElement>("table-text");
  const status = new Status("table-status");
  let source: Upload | undefined;
  let leftOut: string[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;

  const job = new Job<TableRequest, Estimate, Preview>("table", status, {
    onEarly(preview) {
      showRecords(preview, onMint);
      byId("table-records").hidden = false;
    },
    onResult(estimate) {
      ({ leftOut } = estimate);
      showEstimate(estimate);
      byId("table-estimate").hidden = false;
      status.clear();
    },
  });

  const run = (): void => {
    clearTimeout(timer);
    job.stop();
    status.clear();
    byId("table-records").hidden = byId("table-estimate").hidden = true;
    const fields = byId("table-options").querySelectorAll("input");
    const invalid = [...fields].find((field) => !field.validity.valid);
    if (invalid) return status.fail(`${invalid.title}: ${invalid.validationMessage}`);
    if (source) job.run({ upload: withOptions(source), rows: numberIn("table-rows") });
  };
  const readTyped = (): void => {
    source = input.value.trim() ? uploadOf(input.value) : undefined;
    run();
  };
  const open: Receiver = (upload) => {
    input.value = "";
    source = upload;
    run();
  };

  input.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(readTyped, TYPING_PAUSE);
  });
  input.addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text") ?? "";
    if (text.length <= MOST_PASTED_CHARACTERS) return;
    event.preventDefault();
    open(uploadOf(text));
  });
  byId("table-example").addEventListener("click", () => {
    input.value = exampleTable();
    readTyped();
  });
  byId("table-options").addEventListener("change", run);
  byId("table-train").addEventListener("click", () => {
    if (source) onTrain(withOptions(source, leftOut));
    byId("train-cancel").focus();
  });
  onFilesChosen("table-files", open);
  return open;
}

function uploadOf(text: string): Upload {
  return { files: [new File([text], PASTED_NAME)] };
}

function withOptions(upload: Upload, skip: string[] = []): Upload {
  const columns = valueOf("table-columns")
    .split(",")
    .map((name) => name.trim())
    .filter(Boolean);
  const delimiter = valueOf("table-delimiter");
  const isLines = delimiter === "none";
  return {
    ...upload,
    options: {
      columns: columns.length > 0 ? columns : undefined,
      skip: skip.length > 0 ? skip : undefined,
      headerLine: numberIn("table-header"),
      delimiter: isLines ? undefined : delimiter || undefined,
      isLines,
    },
  };
}

function valueOf(id: string): string {
  return byId<HTMLInputElement | HTMLSelectElement>(id).value;
}

function numberIn(id: string): number | undefined {
  return valueOf(id) === "" ? undefined : Number(valueOf(id));
}
