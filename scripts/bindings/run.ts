// Writes the files that carry facts from one language to the other. They are committed, so that
// installing from git needs no Solidity build. With --check it only compares.
import { mkdir, readFile, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { parseArgs } from "node:util";
import { format, resolveConfig } from "prettier";
import { abiFiles } from "./abis.js";
import { creationFiles, FROZEN_FILE, matchesSource, refreeze } from "./creation-code.js";
import { dictionaryFiles } from "./dictionaries.js";

function fail(message: string): void {
  console.error(message);
  process.exitCode = 1;
}

const { values } = parseArgs({
  options: { check: { type: "boolean" }, "move-addresses": { type: "boolean" } },
});
if (values["move-addresses"]) await refreeze();
if (!(await matchesSource())) {
  fail(
    `The verifier or the store no longer compiles to ${FROZEN_FILE}, which fixes their addresses. ` +
      "Undo the change to their source, the compiler or OpenZeppelin; see docs/contributing.md.",
  );
}

const files = [...(await abiFiles()), ...(await creationFiles()), ...(await dictionaryFiles())];
for (const [filepath, source] of files) {
  const content = await format(source, { ...(await resolveConfig(filepath)), filepath });
  if (content === (await readFile(filepath, "utf8").catch(() => undefined))) continue;
  if (values.check) fail(`${filepath} is out of date: run npm run bindings.`);
  else {
    await mkdir(dirname(filepath), { recursive: true });
    await writeFile(filepath, content);
  }
}
