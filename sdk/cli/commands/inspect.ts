import { Command } from "commander";
import { bytesToHex } from "../../codec/bytes.js";
import { type Dictionary, headerOf, isPacked } from "../../codec/dictionary.js";
import { inspectPayload } from "../../codec/inspect.js";
import { codebookOf } from "../../codec/packed/codebook.js";
import { decodeBytes } from "../../codec/payload.js";
import { BUNDLED } from "../../dictionary/bundled.js";
import { commitmentOf } from "../../evm/commitment/commitment.js";
import { fitsLabel, fitsNarrowLabel, toLabel, toNarrowLabel } from "../../evm/label.js";
import { type PayloadOptions, readPayloadArgument } from "../input/payload-argument.js";
import { dictionaryNamed, dictOption, withFormatOptions } from "../options.js";
import { escapeControls, printLines, toJson } from "../output.js";

interface InspectOptions extends PayloadOptions {
  json?: boolean;
}

type Facts = Record<string, string | string[] | number | null>;

export function inspectCommand(): Command {
  return withFormatOptions(new Command("inspect"))
    .description("show a payload's pieces and bits, or a dictionary's root and size")
    .argument(
      "[subject]",
      "a payload, a record or a dictionary (default: the one that --dict names)",
    )
    .addOption(dictOption())
    .option("--json", "print one JSON object")
    .action(run);
}

async function run(subject: string | undefined, options: InspectOptions): Promise<void> {
  if (subject === undefined || (!options.format && namesDictionary(subject))) {
    const facts = dictionaryFacts(await dictionaryNamed(subject ?? options.dict));
    return printLines(options.json ? [toJson(facts)] : factLines(facts));
  }

  const { payload, text, fields, dictionary } = await readPayloadArgument(subject, options);
  const segments = inspectPayload(dictionary, payload);
  const facts: Facts = {
    ...(fields ? { fields } : { text }),
    dictionary: dictionary.description,
    textBytes: (fields ? Buffer.from(fields.join("")) : decodeBytes(dictionary, payload)).length,
    payloadBytes: payload.length,
    label: fitsLabel(payload) ? toLabel(payload) : null,
    narrowLabel: fitsNarrowLabel(payload) ? toNarrowLabel(payload) : null,
  };
  if (options.json) return printLines([toJson({ ...facts, segments })]);
  const rows = segments.flatMap(({ role, bits, text: meaning, field }, at) => {
    const shown = bits.length > 24 ? `${bits.slice(0, 23)}…` : bits;
    const name = role === "piece" || role === "literal" ? toJson(meaning) : meaning;
    const size = `${String(bits.length).padStart(4)} ${bits.length === 1 ? "bit " : "bits"}`;
    const row = `${role.padEnd(8)}${size}  ${shown.padEnd(24)}  ${name}`;
    return field === segments[at - 1]?.field ? [row] : [`field ${field}`, row];
  });
  return printLines([...factLines(facts), "", ...rows]);
}

function namesDictionary(subject: string): boolean {
  return /^v\d+$|\.json$/.test(subject) || BUNDLED.some(({ name }) => name === subject);
}

function dictionaryFacts(dictionary: Dictionary): Facts {
  const { root, buckets, pageCount } = commitmentOf(dictionary);
  return {
    description: dictionary.description,
    format: isPacked(dictionary) ? "packed" : "classic",
    header: bytesToHex(headerOf(dictionary)),
    root,
    entries: (isPacked(dictionary) ? codebookOf(dictionary).kinds : Object.keys(dictionary.words))
      .length,
    bytes: buckets.reduce((sum, bucket) => sum + bucket.length, 0),
    buckets: buckets.length,
    pages: pageCount,
  };
}

function factLines(facts: Facts): string[] {
  return Object.entries(facts).map(([key, value]) => {
    const name = key.replace(/[A-Z]/, (capital) => ` ${capital.toLowerCase()}`);
    const shown = Array.isArray(value) ? JSON.stringify(value) : String(value ?? "none");
    return `${name.padEnd(15)}${escapeControls(shown)}`;
  });
}
