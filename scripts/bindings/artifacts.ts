import { readFile } from "node:fs/promises";
import type { Hex } from "../../sdk/evm/hex.js";

export interface Artifact {
  abi: { type: string; name?: string }[];
  bytecode: Hex;
}

/** A path and its content, before formatting. */
export type GeneratedFile = [path: string, source: string];

export const NOTE: string = "// Written by `npm run bindings`. Do not edit.\n";

export async function artifactOf(path: string): Promise<Artifact> {
  const file = `artifacts/contracts/${path}.sol/${path.split("/").at(-1)}.json`;
  return JSON.parse(await readFile(file, "utf8")) as Artifact;
}

export function solidityFile(path: string, body: string): GeneratedFile {
  const head = `// SPDX-License-Identifier: MIT\n${NOTE}pragma solidity ^0.8.27;\n\n`;
  return [`contracts/${path}.sol`, head + body];
}
