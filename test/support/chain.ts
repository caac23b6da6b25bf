import { Interface } from "ethers";
import { network } from "hardhat";
import { commitmentOf } from "../../sdk/evm/commitment/commitment.js";
import { witnessOf } from "../../sdk/evm/commitment/witness.js";
import { errorsAbi } from "../../sdk/chain/index.js";
import { languages } from "../../sdk/dictionary/languages/index.js";
import { STORE_ADDRESS } from "../../sdk/evm/generated/addresses.js";
import { pageSteps } from "../../sdk/evm/setup/pages.js";
import { dictionaries } from "./fixtures.js";

const errors = new Interface(errorsAbi);
let shared;

/**
 * One chain for the contract tests, with every fixture dictionary published to `store`. That is at
 * its one address, but has this build's code, which coverage and mutation change.
 */
export function sharedChain() {
  return (shared ??= (async () => {
    const { ethers } = await network.create();
    const contracts = {};
    for (const name of ["Harness", "LegacyHarness", "RecordHarness", "LegacyRecordHarness"]) {
      contracts[name[0].toLowerCase() + name.slice(1)] = await ethers.deployContract(name);
    }
    const verifier = await ethers.deployContract("WordBinVerifier");
    const built = await ethers.deployContract("WordBinStore");
    await ethers.provider.send("hardhat_setCode", [STORE_ADDRESS, await built.getDeployedCode()]);
    const store = built.attach(STORE_ADDRESS);
    await publishAll(ethers.provider, Object.values(dictionaries));
    return { ethers, signers: await ethers.getSigners(), verifier, store, ...contracts };
  })());
}

/** The same chain, with the languages published too. */
export async function chainWithLanguages() {
  const chain = await sharedChain();
  await publishAll(chain.ethers.provider, languages);
  return chain;
}

/** Publishes to the store at its one address with no estimates, which take most of the SDK's time. */
export async function publishAll(node, list, method = "eth_sendTransaction") {
  const [from] = await node.send("eth_accounts", []);
  for (const { call } of list.flatMap((each) => pageSteps(undefined, STORE_ADDRESS, each))) {
    await node.send(method, [{ ...call, from, gas: "0x1000000" }]);
  }
}

/** Calls a harness, for `{ bytes }` or a `{ list }` in hex, or the `{ error, args }` with which it reverted. */
export async function outcome(harness, method, args, overrides = {}) {
  const call = harness.interface.encodeFunctionData(method, args);
  const [succeeded, data] = await harness.attempt(call, overrides);
  if (succeeded) {
    const [result] = harness.interface.decodeFunctionResult(method, data);
    if (typeof result === "string") return { bytes: result.slice(2) };
    return { list: Array.from(result, (each) => each.slice(2)) };
  }
  const error = data === "0x" ? undefined : errors.parseError(data);
  return { error: error?.name ?? `unknown revert ${data}`, args: error?.args.toArray() };
}

/** Reads a payload for which the SDK may build no witness, by adding each bucket that is asked for. */
export async function readWithAnyWitness(harness, dictionary, payload, dirt = "0x00") {
  const commitment = commitmentOf(dictionary);
  const read = (witness) =>
    outcome(harness, "withWitness", [commitment.root, payload, witness, dirt]);
  for (const positions = []; ;) {
    const result = await read(witnessOf(commitment, positions.length > 0 ? positions : [0]));
    // What needs no dictionary takes no witness.
    if (result.error === "WordBinMalformedWitness") return read("0x");
    if (result.error !== "WordBinMissingBucket") return result;
    positions.push(Number(result.args[0]));
    positions.sort((a, b) => a - b);
  }
}
