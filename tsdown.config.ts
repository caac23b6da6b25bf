import { readdirSync } from "node:fs";
import { defineConfig, type UserConfig } from "tsdown";

const LANGUAGES = "sdk/dictionary/languages";
const languageEntries = readdirSync(LANGUAGES)
  .filter((file) => file.endsWith(".json"))
  .map((file) => file.replace(".json", ""))
  .map((name) => [`languages/${name}`, `${LANGUAGES}/${name}.ts`]);

// Everything but ethers is inlined, so the package has no runtime dependencies.
const shared: UserConfig = {
  // Safari 16.0 lacks the static blocks of ES2022, as does React Native's Babel preset.
  target: ["es2022", "safari16"],
  fixedExtension: false,
  checks: { bundlerTimings: false },
  deps: { neverBundle: ["ethers"], onlyBundle: false },
};

// A bundler drops an unused file whole, but cannot prove these libraries' top levels harmless.
const OWN_FILES = {
  hashes: /(?<!@scure.*)@noble\/hashes\/(?!sha3)/,
  "bip39-words": /@scure\/bip39\/wordlists/,
  keccak: /@noble\/hashes\/sha3/,
  ox: /node_modules\/ox\//,
  // As one file, it gzips smaller than in the pieces that the entries would cut it into.
  codec: /sdk\/(codec\/(?!windows)|(core|dictionary\/(headers|checksum))\.ts$)/,
  // Node names this file if it cannot find ethers, and gives an ES module no chance to say more.
  "chain-needs-ethers-6": /needs-ethers-6\.ts$/,
};

const REQUIRE_ETHERS = `try { require("ethers"); } catch (cause) {
  if (cause.code !== "MODULE_NOT_FOUND") throw cause;
  throw new Error("wordbin/chain needs ethers 6. Run npm install ethers@6, or use wordbin/evm, which works with any client.", { cause });
}`;

export default defineConfig([
  {
    ...shared,
    entry: {
      index: "sdk/index.ts",
      core: "sdk/core.ts",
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
    outputOptions: (options, format) => ({
      ...options,
      comments: { jsdoc: false, annotation: true },
      codeSplitting: {
        groups: Object.entries(OWN_FILES).map(([name, test]) => ({
          name,
          test: (id: string) => test.test(id.replaceAll("\\", "/")) && !id.endsWith(".d.ts"),
        })),
      },
      intro: ({ name }) =>
        format === "cjs" && name === "chain-needs-ethers-6" ? REQUIRE_ETHERS : "",
    }),
  },
  {
    ...shared,
    entry: { wordbin: "sdk/cli/main.ts" },
    outDir: "dist/cli",
    platform: "node",
    dts: false,
  },
]);
