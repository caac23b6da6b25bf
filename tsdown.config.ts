import { readdirSync } from "node:fs";
import { defineConfig, type UserConfig } from "tsdown";

const LANGUAGES = "sdk/dictionary/languages";
const languageEntries = readdirSync(LANGUAGES)
  .filter((file) => file.endsWith(".json"))
  .map((file) => file.replace(".json", ""))
  .map((name) => [`languages/${name}`, `${LANGUAGES}/${name}.ts`]);

// Everything but ethers is inlined, so the package has no runtime dependencies.
const shared: UserConfig = {
  target: "es2022",
  fixedExtension: false,
  checks: { bundlerTimings: false },
  deps: { neverBundle: ["ethers"], onlyBundle: false },
};

export default defineConfig([
  {
    ...shared,
    entry: {
      index: "sdk/index.ts",
      english: "sdk/dictionary/english.ts",
      bip39: "sdk/dictionary/bip39.ts",
      languages: `${LANGUAGES}/index.ts`,
      ...Object.fromEntries(languageEntries),
      chain: "sdk/chain/index.ts",
      evm: "sdk/evm/index.ts",
    },
    format: ["esm", "cjs"],
    platform: "neutral",
    dts: true,
    // For pages that load it with no bundler. Annotations stay, for those that use one.
    minify: true,
    outputOptions: { comments: { jsdoc: false, annotation: true } },
  },
  {
    ...shared,
    entry: { wordbin: "sdk/cli/main.ts" },
    outDir: "dist/cli",
    platform: "node",
    dts: false,
  },
]);
