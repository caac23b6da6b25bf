// The contracts' interfaces, for the SDK.
import { readFile } from "node:fs/promises";
import { artifactOf, type GeneratedFile, NOTE } from "./artifacts.js";

const TYPECHAIN_FILES = ["common", "contracts/WordBinVerifier", "contracts/WordBinStore"];

export async function abiFiles(): Promise<GeneratedFile[]> {
  const [verifier, store] = await Promise.all(["WordBinVerifier", "WordBinStore"].map(artifactOf));
  const abis = { verifierAbi: verifier.abi, storeAbi: store.abi, errorsAbi: await errorsAbi() };
  const declarations = Object.entries(abis).map(
    ([name, abi]) => `export const ${name} = ${JSON.stringify(abi)} as const;\n`,
  );
  return [
    ["sdk/evm/generated/abis.ts", [NOTE, ...declarations].join("\n")],
    ...(await Promise.all(TYPECHAIN_FILES.map(typechainFile))),
  ];
}

/** From the source, since users' contracts raise errors of the libraries that ours never do. */
async function errorsAbi(): Promise<object[]> {
  const source = await readFile("contracts/WordBinErrors.sol", "utf8");
  return Array.from(source.matchAll(/^error (\w+)\((.*)\);$/gm), ([, name, parameters]) => ({
    inputs: Array.from(parameters.matchAll(/(\w+) (\w+)/g), ([, type, parameter]) => ({
      internalType: type,
      name: parameter,
      type,
    })),
    name,
    type: "error",
  }));
}

async function typechainFile(name: string): Promise<GeneratedFile> {
  const source = await readFile(`types/ethers-contracts/${name}.ts`, "utf8");
  const body = source
    .replace(/^\/\*.*\*\/\n/gm, "")
    .replace(/"[./]+\/common\.js"/, '"./common.js"');
  return [`sdk/chain/generated/${name.split("/").at(-1)}.ts`, NOTE + body];
}
