// A built checkout of some release, this one or another.
import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

interface Manifest {
  version: string;
  exports: Record<string, string | object>;
}

export function manifestOf(checkout: string): Manifest {
  return JSON.parse(readFileSync(join(checkout, "package.json"), "utf8")) as Manifest;
}

/** The modules that users may import, by their names in dist/. */
export function entriesOf(checkout: string): string[] {
  return Object.entries(manifestOf(checkout).exports)
    .filter(([, target]) => typeof target === "object")
    .map(([path]) => (path === "." ? "index" : path.slice(2)))
    .flatMap((entry) => globSync(`${entry}.d.ts`, { cwd: join(checkout, "dist") }))
    .map((file) => file.replace(".d.ts", ""))
    .sort();
}

/** An older release may lack some of the type's members. */
export function load<Module>(checkout: string, entry: string): Promise<Module> {
  return import(pathToFileURL(join(checkout, "dist", `${entry}.js`)).href) as Promise<Module>;
}
