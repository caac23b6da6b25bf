import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The package's declaration files, less comments, by their paths in dist/. */
export function declarationsOf(checkout: string): Record<string, string> {
  const dist = join(checkout, "dist");
  return Object.fromEntries(
    globSync("**/*.d.ts", { cwd: dist })
      .sort()
      .map((path) => [
        path,
        readFileSync(join(dist, path), "utf8")
          .replace(/\/\*\*[^]*?\*\/|^\/\/#.*/gm, "")
          // A private member would make its class unlike any other.
          .replace(/^\s*(private |#private).*$/gm, "")
          .replace(/\n\s+/g, "\n"),
      ]),
  );
}
