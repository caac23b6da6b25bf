import { Command, Option } from "commander";
import { toLabel, toNarrowLabel } from "../../evm/label.js";
import { encode } from "../../codec/payload.js";
import { OUTPUT_FORMATS, type OutputFormat, formatPayload } from "../../wordbin/forms.js";
import { encodeResultOf } from "../../wordbin/results.js";
import { CliError, ExitCode } from "../errors.js";
import {
  convertLines,
  type InputOptions,
  readWhole,
  sourceOf,
  withInputOptions,
} from "../input.js";
import { dictionaryNamed, dictOption } from "../options.js";
import { forOutput, printLines, toJson } from "../output.js";

interface EncodeOptions extends InputOptions {
  dict: string;
  format: OutputFormat | "label" | "narrow-label";
  json?: boolean;
}

export function encodeCommand(): Command {
  return withInputOptions(new Command("encode"), "text")
    .description("turn text into a payload")
    .argument("[text]", "the text; put -- before one that starts with a dash")
    .addOption(dictOption().default("english"))
    .addOption(
      new Option("--format <form>", "the payload's form")
        .choices([...OUTPUT_FORMATS, "label", "narrow-label"])
        .default("hex"),
    )
    .option("--json", "print every form and the sizes, one JSON object a line")
    .action(run);
}

async function run(text: string | undefined, options: EncodeOptions): Promise<void> {
  const { format, json, whole } = options;
  const source = sourceOf(text, options);
  const dictionary = await dictionaryNamed(options.dict);
  const spell = (payload: Uint8Array): string =>
    format === "label"
      ? toLabel(payload)
      : format === "narrow-label"
        ? toNarrowLabel(payload)
        : formatPayload(payload, format);
  const convert = (input: string | Uint8Array): string => {
    if (!json) return forOutput(spell(encode(dictionary, input)));
    const { encoded, ...result } = encodeResultOf(dictionary, input);
    return toJson({ ...result, payload: spell(encoded) });
  };

  if (!source || whole)
    return printLines([convert(source ? await readWhole(source) : (text ?? ""))]);
  if (format === "bin21" && !json) {
    throw new CliError(
      "Bin21 can hold line breaks, so it needs --json or --whole here.",
      ExitCode.Usage,
    );
  }
  return convertLines(source, convert);
}
