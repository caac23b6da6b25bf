import type { BaseContract, ContractRunner } from "ethers";
import { type AddressLike, addressOf } from "../evm/address.js";
import { storeAbi, verifierAbi } from "../evm/generated/abis.js";
import type { WordBinStore } from "./generated/WordBinStore.js";
import type { WordBinVerifier } from "./generated/WordBinVerifier.js";
import { Contract } from "./needs-ethers-6.js";

// These ask for little, so that a contract typed from any release's ABI fits.
export type AnyVerifier = BaseContract & Pick<WordBinVerifier, "emitLabel">;
export type AnyStore = BaseContract & Pick<WordBinStore, "publishPage">;

/** A typed ethers contract for a verifier that is already deployed. */
export function verifierAt(address: AddressLike, runner: ContractRunner): WordBinVerifier {
  return new Contract(addressOf(address), verifierAbi, runner) as unknown as WordBinVerifier;
}

/** A typed ethers contract for a store that is already deployed. */
export function storeAt(address: AddressLike, runner: ContractRunner): WordBinStore {
  return new Contract(addressOf(address), storeAbi, runner) as unknown as WordBinStore;
}
