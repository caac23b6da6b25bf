import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { loadDictionaryByVersion, parseDictionary } from "../../sdk/index.js";
import { ROOT } from "./fixtures.js";

const FOLDER = join(ROOT, "test/releases");

/** Each release's record, as `npm run release:record` wrote it. */
export const releases = readdirSync(FOLDER)
  .filter((name) => /^\d/.test(name))
  .map((version) => {
    const files = readdirSync(join(FOLDER, version)).map((file) => [
      file.replace(".json", ""),
      JSON.parse(readFileSync(join(FOLDER, version, file), "utf8")),
    ]);
    return { version, ...Object.fromEntries(files) };
  });

/** A record names a bundled dictionary by its entry, and holds the file of any other. */
export async function dictionaryOf(name, file) {
  if (file) return parseDictionary(file);
  if (name === "v1") return loadDictionaryByVersion(1);
  return (await import(`../../sdk/dictionary/${name}.js`))[name.replace("languages/", "")];
}
