import { getBytes, Interface } from "ethers";
import { network } from "hardhat";
import { commitmentOf } from "../../sdk/evm/commitment/commitment.js";
import { witnessOf } from "../../sdk/evm/commitment/witness.js";
import { errorsAbi, publishDictionary } from "../../sdk/chain/index.js";
import { dictionaries } from "./fixtures.js";

const errors = new Interface(errorsAbi);
let shared;

/** One chain for the contract tests, with every fixture dictionary published to `store`. */
export function sharedChain() {
  return (shared ??= (async () => {
    const { ethers } = await network.create();
    const [verifier, store, harness, legacyHarness] = [
      await ethers.deployContract("WordBinVerifier"),
      await ethers.deployContract("WordBinStore"),
      await ethers.deployContract("Harness"),
      await ethers.deployContract("LegacyHarness"),
    ];
    for (const dictionary of Object.values(dictionaries))
      await publishDictionary(store, dictionary);
    return { ethers, signers: await ethers.getSigners(), verifier, store, harness, legacyHarness };
  })());
}

/** Calls a harness, for `{ bytes }` in hex, or the `{ error, args }` with which it reverted. */
export async function outcome(harness, method, args, overrides = {}) {
  const call = harness.interface.encodeFunctionData(method, args);
  const [succeeded, data] = await harness.attempt(call, overrides);
  if (succeeded) return { bytes: harness.interface.decodeFunctionResult(method, data)[0].slice(2) };
  const error = data === "0x" ? undefined : errors.parseError(data);
  return { error: error?.name ?? `unknown revert ${data}`, args: error?.args.toArray() };
}

/** Reads a payload for which the SDK may build no witness, by adding each bucket that is asked for. */
export async function readWithAnyWitness(harness, dictionary, payload, dirt = "0x00") {
  const commitment = commitmentOf(dictionary);
  const isStored = getBytes(payload)[0] === 0x94;
  for (const positions = []; ;) {
    const witness = isStored ? "0x" : witnessOf(commitment, positions.length > 0 ? positions : [0]);
    const result = await outcome(harness, "withWitness", [commitment.root, payload, witness, dirt]);
    if (result.error !== "WordBinMissingBucket") return result;
    positions.push(Number(result.args[0]));
    positions.sort((a, b) => a - b);
  }
}
