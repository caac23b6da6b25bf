#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import packageJson from "../../package.json" with { type: "json" };
import { withoutPaths } from "../evm/node/secrets.js";
import { SeedPhraseError } from "../evm/seed-phrase.js";
import { WordBinError } from "../codec/errors.js";
import { buildCommand } from "./commands/build.js";
import { deployCommand, publishCommand, verifyCommand } from "./commands/chain.js";
import { decodeCommand } from "./commands/decode.js";
import { encodeCommand } from "./commands/encode.js";
import { estimateCommand } from "./commands/estimate.js";
import { inspectCommand } from "./commands/inspect.js";
import { trainCommand } from "./commands/train.js";
import { CliError, ExitCode, fileError } from "./errors.js";
import { note } from "./output.js";

const EXAMPLES = `
Examples:
  wordbin estimate traits.csv
  wordbin encode "Golden Dragon of the North"
  wordbin encode --file labels.txt | wordbin decode
  wordbin encode --records --file traits.csv
  wordbin train labels.txt --out labels.json
  wordbin inspect --dict labels.json

Exit codes: 0 done; 1 bad input, a failure or a false claim; 2 a wrong command line.`;

function createProgram(): Command {
  const program = new Command("wordbin")
    .description("Short text in a few bytes, for Ethereum.")
    .version(packageJson.version)
    // Leaves `build --version` to the build command.
    .enablePositionalOptions()
    .showHelpAfterError("(add --help for usage)")
    // An unknown option is quoted back, and may be a node's URL with its key.
    .configureOutput({ outputError: (text, write) => write(withoutPaths(text)) })
    .addHelpText("after", EXAMPLES)
    .exitOverride();
  const commands = [
    estimateCommand(),
    encodeCommand(),
    decodeCommand(),
    inspectCommand(),
    trainCommand(),
    buildCommand(),
    deployCommand(),
    publishCommand(),
    verifyCommand(),
  ];
  for (const command of commands) program.addCommand(command.copyInheritedSettings(program));
  return program;
}

/** Anything but a WordBin or a usage error is a bug, and keeps its stack trace. */
function exitCodeFor(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : ExitCode.Usage;
  if (!(error instanceof WordBinError)) throw error;
  const { message } = error;
  note(
    `error: ${error instanceof SeedPhraseError ? message.replace("set allowSeedPhrase", "add --allow-seed-phrase") : message}`,
  );
  return error instanceof CliError ? error.exitCode : ExitCode.Failure;
}

// A reader such as `head` may close the pipe early, which is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) =>
  process.exit(error.code === "EPIPE" ? 0 : exitCodeFor(fileError("write", "the output", error))),
);

try {
  await createProgram().parseAsync();
} catch (error) {
  process.exitCode = exitCodeFor(error);
}
