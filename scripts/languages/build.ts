// Rebuilds the dictionaries in sdk/dictionary/languages: all, or those named. With --check, only
// compares.
import { parseArgs } from "node:util";
import { BUNDLED } from "../../sdk/dictionary/bundled.js";
import { release } from "../builder/release.js";
import { installPackages } from "./packages.js";
import { piecesOf } from "./pieces.js";
import { RECIPES } from "./recipes.js";

const LIMITS = { json: 90_000, gzipped: 35_000, stored: 100_000 };

const { values, positionals } = parseArgs({
  options: { check: { type: "boolean", default: false } },
  allowPositionals: true,
});
const names = Object.keys(RECIPES);
const unknown = positionals.find((name) => !names.includes(name));
if (unknown !== undefined) {
  console.error(`There is no dictionary "${unknown}". Choose among: ${names.join(", ")}.`);
  process.exit(2);
}

installPackages();
for (const { name, header } of BUNDLED) {
  if (!(positionals.length > 0 ? positionals : names).includes(name)) continue;
  const recipe = RECIPES[name];
  const path = `sdk/dictionary/languages/${name}.json`;
  release(
    piecesOf(recipe),
    { path, header, description: recipe.description, limits: LIMITS },
    values.check,
  );
}
