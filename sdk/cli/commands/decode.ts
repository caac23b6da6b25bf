import { Command } from "commander";
import { bytesToHex } from "../../codec/bytes.js";
import type { StringFormat } from "../../wordbin/forms.js";
import type { DecodeResult } from "../../wordbin/results.js";
import { WordBin } from "../../wordbin/wordbin.js";
import { wholeText } from "../encodings.js";
import { ExitCode } from "../errors.js";
import {
  convertLines,
  type InputOptions,
  readWhole,
  sourceOf,
  withInputOptions,
} from "../input.js";
import { dictionaryNamed, dictOption, isAuto, payloadFormatOption } from "../options.js";
import { forOutput, note, printLines, toJson, write } from "../output.js";

interface DecodeOptions extends InputOptions {
  dict?: string;
  format?: StringFormat;
  label?: boolean;
  json?: boolean;
}

export function decodeCommand(): Command {
  return withInputOptions(new Command("decode"), "payload")
    .description("turn a payload or a label back into text")
    .argument("[payload]", "as hex, Base58, Base64 or Bin21; its header picks the dictionary")
    .addOption(dictOption())
    .addOption(payloadFormatOption())
    .option("--label", "take 32 bytes as a label (default: detected)")
    .option("--no-label", "take 32 bytes as a payload")
    .option("--json", "print the text and what was detected, one JSON object a line")
    .action(run);
}

async function run(argument: string | undefined, options: DecodeOptions): Promise<void> {
  const { dict, format, label, json } = options;
  const source = sourceOf(argument, options);
  const wordbin = new WordBin(
    dict === undefined || isAuto(dict) ? undefined : await dictionaryNamed(dict),
  );
  const read = async (input: string | Uint8Array, place: string = ""): Promise<DecodeResult> => {
    const result = await wordbin.decode(input, { format, label });
    if (result.notice && !json) note(place + result.notice);
    if (!result.isWordBin) process.exitCode = ExitCode.Failure;
    return result;
  };
  const show = (result: DecodeResult): string =>
    json ? resultToJson(result) : forOutput(result.text);

  if (source && !options.whole && format !== "bin21") {
    return convertLines(source, async (line, lineNumber) => {
      if (line.trim() === "" && !json) return "";
      return show(await read(line, `Line ${lineNumber}: `));
    });
  }
  const whole = source && wholeText(source, await readWhole(source));
  // The one line feed that `encode` prints after a payload is not part of it.
  const result = await read(
    typeof whole === "string" ? whole.replace(/\n$/, "") : (whole ?? argument ?? ""),
  );
  const exact = options.whole && !json && !process.stdout.isTTY;
  return exact ? write(result.bytes ?? result.text) : printLines([show(result)]);
}

function resultToJson({ encoded, bytes, ...result }: DecodeResult): string {
  return toJson({
    ...result,
    hexPayload: encoded && bytesToHex(encoded),
    hexBytes: bytes && bytesToHex(bytes),
  });
}
