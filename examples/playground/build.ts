// Writes the playground as a static page, for any host and any path: npm run playground:build
import { mkdir, rm, writeFile } from "node:fs/promises";
import { join, relative } from "node:path";
import { bundlePage } from "./tools/bundle.js";

const folder = join(import.meta.dirname, "dist");
const site = await bundlePage();
await rm(folder, { recursive: true, force: true });
await mkdir(folder);
for (const [name, content] of site) await writeFile(join(folder, name), content);
console.log(`Wrote ${site.size} files to ${relative(process.cwd(), folder)}.`);
