// Writes the files that carry facts from one language to the other. They are committed, so that
// installing from git needs no Solidity build. With --check it only compares.
import { readFile, writeFile } from "node:fs/promises";
import { format, resolveConfig } from "prettier";
import { dictionaryRoot } from "../sdk/evm/commitment/commitment.js";
import { bip39 } from "../sdk/dictionary/bip39.js";
import { classicV1 } from "../sdk/dictionary/classic-v1.js";
import { CLASSIC_V2_ROOT } from "../sdk/dictionary/classic-v2.js";
import { english } from "../sdk/dictionary/english.js";

interface Artifact {
  abi: { type: string; name?: string }[];
  bytecode: string;
}

const GENERATED = "sdk/chain/generated";
const NOTE = "// Written by `npm run bindings`. Do not edit.\n";

async function artifactOf(path: string): Promise<Artifact> {
  const name = path.split("/").at(-1);
  return JSON.parse(
    await readFile(`artifacts/contracts/${path}.sol/${name}.json`, "utf8"),
  ) as Artifact;
}

async function typechainFile(name: string): Promise<[string, string]> {
  const source = await readFile(`types/ethers-contracts/${name}.ts`, "utf8");
  const body = source
    .replace(/^\/\*.*\*\/\n/gm, "")
    .replace(/"[./]+\/common\.js"/, '"./common.js"');
  return [`${GENERATED}/${name.split("/").at(-1)}.ts`, NOTE + body];
}

function abisFile(verifier: Artifact, store: Artifact): string {
  const errors = [...verifier.abi, ...store.abi].filter(
    ({ type, name }) => type === "error" && name?.startsWith("WordBin"),
  );
  const abis = {
    verifierAbi: verifier.abi,
    storeAbi: store.abi,
    errorsAbi: [...new Map(errors.map((error) => [error.name, error])).values()],
  };
  const declarations = Object.entries(abis).map(
    ([name, abi]) => `export const ${name} = ${JSON.stringify(abi)} as const;\n`,
  );
  return [NOTE, ...declarations].join("\n");
}

function bytecodeFile(verifier: Artifact, store: Artifact): string {
  return `${NOTE}
    export const verifierBytecode: \`0x\${string}\` = "${verifier.bytecode}";

    export const storeBytecode: \`0x\${string}\` = "${store.bytecode}";`;
}

function rootsFile(): string {
  return `// SPDX-License-Identifier: MIT
    ${NOTE}pragma solidity ^0.8.27;

    /// @title Roots
    /// @notice The roots of the standard dictionaries. \`wordbin inspect --dict\` recomputes each.
    library Roots {
      bytes32 internal constant ENGLISH = ${dictionaryRoot(english)};
      bytes32 internal constant BIP39 = ${dictionaryRoot(bip39)};
      bytes32 internal constant CLASSIC_V1 = ${dictionaryRoot(classicV1())};
      bytes32 internal constant CLASSIC_V2 = ${CLASSIC_V2_ROOT};
    }`;
}

const [verifier, store] = await Promise.all(["WordBinVerifier", "WordBinStore"].map(artifactOf));
const files: [string, string][] = [
  ["contracts/Roots.sol", rootsFile()],
  ["sdk/evm/generated/abis.ts", abisFile(verifier, store)],
  ["sdk/evm/generated/bytecode.ts", bytecodeFile(verifier, store)],
  ...(await Promise.all(
    ["common", "contracts/WordBinVerifier", "contracts/WordBinStore"].map(typechainFile),
  )),
];

for (const [filepath, source] of files) {
  const content = await format(source, { ...(await resolveConfig(filepath)), filepath });
  if (!process.argv.includes("--check")) await writeFile(filepath, content);
  else if (content !== (await readFile(filepath, "utf8"))) {
    console.error(`${filepath} is out of date: run npm run bindings.`);
    process.exitCode = 1;
  }
}
