import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import hardhatEthers from "@nomicfoundation/hardhat-ethers";
import hardhatChaiMatchers from "@nomicfoundation/hardhat-ethers-chai-matchers";
import hardhatIgnitionEthers from "@nomicfoundation/hardhat-ignition-ethers";
import hardhatMocha from "@nomicfoundation/hardhat-mocha";
import hardhatTypechain from "@nomicfoundation/hardhat-typechain";
import { configVariable, defineConfig } from "hardhat/config";
import type { SolidityCompilerUserConfig } from "hardhat/types/config";
import { checkChain } from "./deploy/check-chain.js";
import { compileOnEveryCore } from "./scripts/compile-on-every-core.js";

function compiler(viaIR: boolean, runs: number = 1_000_000): SolidityCompilerUserConfig {
  return {
    version: "0.8.39",
    // The compiler comes from npm, so a build downloads nothing.
    path: fileURLToPath(import.meta.resolve("solc/soljson.js")),
    settings: {
      viaIR,
      evmVersion: "cancun",
      optimizer: { enabled: true, runs },
      // Without the source's hash in the bytecode, a changed comment moves no CREATE2 address.
      metadata: { bytecodeHash: "none" },
    },
  };
}

// Tests reach the libraries with solc's usual optimizer runs, as most users do. Each setting is
// also a job of its own, so these compile beside the rest.
const testSources = ["test/harness", "test/contracts"].flatMap((folder) =>
  readdirSync(new URL(folder, import.meta.url))
    .filter((file) => file.endsWith(".sol"))
    .map((file) => `${folder}/${file}`),
);

// Ignition builds with `production`, whose default would drop these settings.
const profile = {
  compilers: [compiler(true)],
  overrides: {
    ...Object.fromEntries(testSources.map((path) => [path, compiler(true, 200)])),
    "test/harness/LegacyHarness.sol": compiler(false),
  },
};

export default defineConfig({
  plugins: [
    hardhatEthers,
    hardhatChaiMatchers,
    hardhatIgnitionEthers,
    hardhatMocha,
    hardhatTypechain,
    checkChain,
    compileOnEveryCore,
  ],
  solidity: { profiles: { default: profile, production: profile } },
  paths: {
    sources: ["contracts", "test/harness", "scripts/bench/contracts"],
    tests: { mocha: "test", solidity: "test/contracts" },
    ignition: "deploy",
  },
  networks: {
    remote: {
      type: "http",
      url: configVariable("WORDBIN_RPC_URL"),
      accounts: [configVariable("WORDBIN_PRIVATE_KEY")],
    },
  },
  ignition: {
    // For the example NFT under `--strategy create2`: "WordBin" in the last bytes.
    strategyConfig: { create2: { salt: `0x${"576f726442696e".padStart(64, "0")}` } },
  },
  // The generated dictionaries are only data, for Foundry.
  coverage: { skipFiles: ["test/**", "scripts/**", "contracts/setup/dictionaries/**"] },
  test: {
    mocha: { timeout: 120_000 },
    solidity: { fuzz: { runs: 256, seed: "0x01" } },
  },
});
