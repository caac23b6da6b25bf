import { existsSync, globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import solc from "solc";

export interface Compiled {
  abi: unknown[];
  bytecode: string;
}

const DEPLOYED = ["WordBinVerifier", "WordBinStore", "WordBinNFT"];

/** A user's contracts that keep payloads in storage, each with the library that it needs. */
const KEEPERS = { OverflowKeeper: "Labels", TextSlotKeeper: "TextSlots" };

/** The release's own contracts as it built them, and the keepers built on its libraries. */
export function contractsOf(checkout: string): Record<string, Compiled> {
  const keepers = Object.entries(KEEPERS)
    .filter(([, library]) => existsSync(join(checkout, `contracts/${library}.sol`)))
    .map(([name]) => [name, compileKeeper(checkout, name)]);
  return Object.fromEntries([
    ...DEPLOYED.map((name) => [name, artifactOf(checkout, name)]),
    ...keepers,
  ]) as Record<string, Compiled>;
}

function artifactOf(checkout: string, name: string): Compiled {
  const [path] = globSync(join(checkout, `artifacts/contracts/**/${name}.json`));
  if (!path) throw new Error(`${checkout} has no ${name} artifact: run npx hardhat build there.`);
  const { abi, bytecode } = JSON.parse(readFileSync(path, "utf8")) as Compiled;
  return { abi, bytecode };
}

function compileKeeper(checkout: string, name: string): Compiled {
  const path = `test/harness/${name}.sol`;
  const input = {
    language: "Solidity",
    sources: { [path]: { content: readFileSync(path, "utf8") } },
    settings: {
      evmVersion: "cancun",
      optimizer: { enabled: true },
      outputSelection: { [path]: { [name]: ["abi", "evm.bytecode.object"] } },
    },
  };
  const read = (file: string): { contents: string } => ({
    contents: readFileSync(
      join(checkout, file.startsWith("@") ? "node_modules" : "", file),
      "utf8",
    ),
  });
  const { contracts, errors } = JSON.parse(
    solc.compile(JSON.stringify(input), { import: read }),
  ) as {
    contracts?: Record<
      string,
      Record<string, { abi: unknown[]; evm: { bytecode: { object: string } } }>
    >;
    errors?: { formattedMessage: string }[];
  };
  if (!contracts) throw new Error(errors?.map((error) => error.formattedMessage).join("\n"));
  const { abi, evm } = contracts[path][name];
  return { abi, bytecode: `0x${evm.bytecode.object}` };
}
