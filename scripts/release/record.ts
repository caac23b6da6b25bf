// Records what a release promises, for the tests of every later one: its programming surface, what
// it wrote, and its contracts. npm run release:record [-- a built checkout of another commit]
import { mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { manifestOf } from "./checkout.js";
import { contractsOf } from "./contracts.js";
import { declarationsOf } from "./declarations.js";
import { surfaceOf } from "./surface.js";
import { writtenBy } from "./written.js";

const checkout = resolve(process.argv[2] ?? ".");
const folder = join("test/releases", manifestOf(checkout).version);
const records = {
  surface: await surfaceOf(checkout),
  declarations: declarationsOf(checkout),
  written: await writtenBy(checkout),
  contracts: contractsOf(checkout),
};

mkdirSync(folder, { recursive: true });
for (const [name, record] of Object.entries(records)) {
  // One line for each key, so that a diff shows what changed.
  const lines = Object.entries(record).map((pair) =>
    pair.map((each) => JSON.stringify(each)).join(": "),
  );
  writeFileSync(join(folder, `${name}.json`), `{\n${lines.join(",\n")}\n}\n`);
}
console.log(`Recorded ${folder}.`);
