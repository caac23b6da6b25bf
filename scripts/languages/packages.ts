// The packages that the dictionaries are built from are large, and no one else needs them. So this
// folder pins them in a package.json of its own. NOTICE credits them.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";

type Json = Record<string, unknown>;

/** Installs the packages, unless the pinned versions are there. */
export function installPackages(): void {
  const { dependencies } = JSON.parse(
    readFileSync(new URL("package.json", import.meta.url), "utf8"),
  ) as { dependencies: Record<string, string> };
  const areInstalled = Object.entries(dependencies).every(
    ([name, version]) =>
      hasFile(`${name}/package.json`) && readJson<Json>(`${name}/package.json`).version === version,
  );
  if (areInstalled) return;
  console.log("Installing the source packages into scripts/languages/node_modules.");
  // Only their data is read, so their native parts and install scripts are left out.
  execSync("npm ci --prefix . --ignore-scripts --omit=optional --no-audit --no-fund", {
    cwd: new URL(".", import.meta.url),
    stdio: ["ignore", "ignore", "inherit"],
  });
}

/** Loaded late, and typed by the caller, as the package may not be installed yet. */
export function loadModule<Module>(name: string): Module {
  return createRequire(import.meta.url)(name) as Module;
}

function fileIn(path: string): URL {
  return new URL(`node_modules/${path}`, import.meta.url);
}

export function hasFile(path: string): boolean {
  return existsSync(fileIn(path));
}

export function readText(path: string): string {
  return readFileSync(fileIn(path), "utf8");
}

export function readJson<Content>(path: string): Content {
  return JSON.parse(readText(path)) as Content;
}
