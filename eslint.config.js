import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import typescript from "typescript-eslint";

// Each folder of the SDK, with those that it may import. Only the last two may import ethers.
const LAYERS = {
  codec: [],
  dictionary: ["codec"],
  wordbin: ["codec", "dictionary"],
  evm: ["codec", "dictionary"],
  table: ["codec"],
  estimate: ["codec", "dictionary", "evm", "table"],
  chain: ["codec", "dictionary", "evm"],
  cli: ["codec", "dictionary", "wordbin", "evm", "table", "estimate", "chain"],
};

function layerRule([layer, allowed]) {
  const others = Object.keys(LAYERS).filter((each) => each !== layer && !allowed.includes(each));
  const patterns = [
    ...others.map((other) => ({
      regex: `^(\\.\\./)+${other}/`,
      message: `sdk/${layer} is below it.`,
    })),
    { regex: "^viem(/|$)", message: "Any client is used through its request method." },
  ];
  if (layer !== "chain" && layer !== "cli") {
    patterns.push({ regex: "^ethers(/|$)", message: "Only sdk/chain and the CLI import ethers." });
  }
  return {
    files: [`sdk/${layer}/**/*.ts`],
    rules: { "no-restricted-imports": ["error", { patterns }] },
  };
}

export default defineConfig(
  globalIgnores([
    "**/dist",
    "artifacts",
    "cache",
    "coverage",
    "types",
    "sdk/*/generated",
    "examples/indexer/{.ponder,generated,ponder-env.d.ts}",
    "examples/*/{artifacts,cache}",
  ]),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { Buffer: "readonly", console: "readonly", process: "readonly" } },
    rules: {
      // A codec matches bytes, control characters included.
      "no-control-regex": "off",
    },
  },
  {
    files: ["{sdk,scripts,deploy,examples}/**/*.ts"],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/consistent-type-imports": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-floating-promises": "error",
    },
  },
  {
    files: ["**/*.cjs"],
    rules: { "@typescript-eslint/no-require-imports": "off" },
    languageOptions: { sourceType: "commonjs" },
  },
  Object.entries(LAYERS).map(layerRule),
);
