// All that a program can name: exports, commands and flags, and the Solidity libraries' members.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { entriesOf, load } from "./checkout.js";
import { solidityNames } from "./solidity-names.js";

/** A list of names for each module, command and Solidity file. */
export type Surface = Record<string, string[]>;

export async function surfaceOf(checkout: string): Promise<Surface> {
  const surface: Surface = { ...commandLine(checkout), ...solidityNames(checkout) };
  for (const entry of entriesOf(checkout)) {
    surface[`dist/${entry}`] = Object.keys(await load<object>(checkout, entry));
  }
  return surface;
}

function commandLine(checkout: string): Surface {
  const help = (...command: string[]): string =>
    execFileSync(process.execPath, [join(checkout, "dist/cli/wordbin.js"), ...command, "--help"], {
      encoding: "utf8",
    });
  const overview = help();
  const commands = Array.from(overview.matchAll(/^ {2}(\w+) \[options\]/gm), ([, name]) => name);
  return Object.fromEntries([
    ["wordbin", flagsIn(overview)],
    ...commands.map((command) => [`wordbin ${command}`, flagsIn(help(command))]),
  ]) as Surface;
}

/** Each flag, with whether it takes a value, then its choices and its default. */
function flagsIn(help: string): string[] {
  const options = help.split(/^Options:\n/m)[1].split("\n\n")[0];
  return options.split(/^ {2}(?=-)/m).flatMap((lines) => {
    const option = lines.replace(/\s+/g, " ");
    const [, names = "", takes = ""] = /^((?:-[\w-]+,? )+)([<[])?/.exec(option) ?? [];
    const flags: string[] = names.match(/-[\w-]+/g) ?? [];
    const choices = /choices: ((?:"[^"]*"(?:, )?)+)/.exec(option)?.[1].match(/"[^"]*"/g) ?? [];
    const preset =
      /default: "?[\w-]+(?=[",)])/.exec(option)?.map((text) => text.replace('"', "")) ?? [];
    return [
      ...flags.map((flag) => flag + { "": "", "<": " <value>", "[": " [value]" }[takes]),
      ...[...choices, ...preset].map((detail) => `${flags.at(-1)} ${detail}`),
    ];
  });
}
