// npm run bench:gas -- [file] [--collections folder], or --update or --check for the snapshot.
// With --languages folder, it measures only the files of sentences there.
import { execFileSync } from "node:child_process";
import { readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { readLines } from "../../../sdk/cli/input/text-file.js";
import { readCollection, SAMPLE_COLLECTION } from "../collections.js";
import { collectionCosts } from "./collections.js";
import { growthCosts } from "./growth.js";
import { languageCosts } from "./languages.js";
import { lineCosts } from "./texts.js";

const SNAPSHOT = "gas-snapshot.json";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    collections: { type: "string" },
    languages: { type: "string" },
    update: { type: "boolean" },
    check: { type: "boolean" },
  },
});
if (values.languages) {
  await languageCosts(values.languages);
  process.exit();
}

// Solady draws a hundred warnings, so the compiler's output is shown only if it fails.
execFileSync("hardhat", ["build", "scripts/bench/solady/Peers.sol"], { stdio: "pipe" });

const folder = values.collections;
const paths = folder
  ? (await readdir(folder)).map((name) => join(folder, name))
  : [SAMPLE_COLLECTION];
const lines = await readLines(positionals[0] ?? join(import.meta.dirname, "../sample.txt"));

const figures = {
  collections: await collectionCosts(await Promise.all(paths.map(readCollection))),
  growth: await growthCosts((await readCollection(SAMPLE_COLLECTION)).tokens[0].values),
  ...(await lineCosts("osaka", lines)),
};
const snapshot = `${JSON.stringify(figures, null, 2)}\n`;

if (values.update) await writeFile(SNAPSHOT, snapshot);
else if (!values.check) await lineCosts("amsterdam", lines);
else if (snapshot !== (await readFile(SNAPSHOT, "utf8"))) {
  console.error(`Gas differs from ${SNAPSHOT}. If that is meant: npm run bench:gas -- --update`);
  process.exitCode = 1;
}
