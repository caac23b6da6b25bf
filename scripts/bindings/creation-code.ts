// The contracts' one address follows from deploy/creation-code.json, and never from a build.
import { readFile, writeFile } from "node:fs/promises";
import { getCreate2Address, keccak256 } from "ethers";
import type { Hex } from "../../sdk/evm/hex.js";
import { artifactOf, type GeneratedFile, NOTE, solidityFile } from "./artifacts.js";

interface CreationCode {
  proxy: Hex;
  salt: Hex;
  verifier: Hex;
  store: Hex;
}

export const FROZEN_FILE: string = "deploy/creation-code.json";

async function frozen(): Promise<CreationCode> {
  return JSON.parse(await readFile(FROZEN_FILE, "utf8")) as CreationCode;
}

async function built(): Promise<Pick<CreationCode, "verifier" | "store">> {
  const [verifier, store] = await Promise.all(["WordBinVerifier", "WordBinStore"].map(artifactOf));
  return { verifier: verifier.bytecode, store: store.bytecode };
}

export async function matchesSource(): Promise<boolean> {
  const [committed, { verifier, store }] = [await frozen(), await built()];
  return committed.verifier === verifier && committed.store === store;
}

/** Moves both addresses. */
export async function refreeze(): Promise<void> {
  const code = { ...(await frozen()), ...(await built()) };
  await writeFile(FROZEN_FILE, `${JSON.stringify(code, null, 2)}\n`);
}

export async function creationFiles(): Promise<GeneratedFile[]> {
  const { proxy, salt, verifier, store } = await frozen();
  const [verifierAddress, storeAddress] = [verifier, store].map((code) =>
    getCreate2Address(proxy, salt, keccak256(code)),
  );
  return [
    [
      "sdk/evm/generated/bytecode.ts",
      `${NOTE}
      export const verifierBytecode: \`0x\${string}\` = "${verifier}";

      export const storeBytecode: \`0x\${string}\` = "${store}";`,
    ],
    [
      "sdk/evm/generated/addresses.ts",
      `${NOTE}export const CREATE2_PROXY_ADDRESS = "${proxy}";
      export const CREATE2_SALT = "${salt}";

      /** The verifier's address on every chain where it has been set up. */
      export const VERIFIER_ADDRESS = "${verifierAddress}";

      /** The store's address on every chain where it has been set up. */
      export const STORE_ADDRESS = "${storeAddress}";`,
    ],
    solidityFile(
      "Addresses",
      `/// @title Addresses
      /// @notice The contracts' addresses on every chain where they have been set up. Each follows
      /// from its creation code, so no other contract can be there.
      library Addresses {
        address internal constant VERIFIER = ${verifierAddress};
        address internal constant STORE = ${storeAddress};
      }`,
    ),
    solidityFile(
      "setup/CreationCode",
      `/// @dev What the CREATE2 proxy makes the contracts from, whatever compiler you use.
      library CreationCode {
        address internal constant PROXY = ${proxy};
        bytes32 internal constant SALT = ${salt};
        bytes internal constant VERIFIER = hex"${verifier.slice(2)}";
        bytes internal constant STORE = hex"${store.slice(2)}";
      }`,
    ),
  ];
}
