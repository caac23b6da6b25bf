import type { Dictionary } from "../../codec/dictionary.js";
import { booleanOf, calldataOf } from "../abi.js";
import type { Call } from "../calls.js";
import { commitmentOf } from "../commitment/commitment.js";
import { pageWitness } from "../commitment/witness.js";
import { view } from "../contract.js";
import { storeAbi } from "../generated/abis.js";
import type { Hex } from "../hex.js";
import { NEWEST, type PatientNode } from "../node/patient-node.js";
import type { SetupStep, Step } from "./steps.js";

export type PageStep = Step<Extract<SetupStep, { kind: "page" }>>;

export function hasPageCall(store: Hex, root: Hex, page: number): Call {
  return { to: store, data: calldataOf(storeAbi, "hasPage", [root, BigInt(page)]) };
}

/** A step for each page of a dictionary. */
export function pageSteps(node: PatientNode, store: Hex, dictionary: Dictionary): PageStep[] {
  const commitment = commitmentOf(dictionary);
  const { root, pageCount } = commitment;
  return Array.from({ length: pageCount }, (_, page) => {
    // Made on demand, as most pages are there already on most runs.
    let data: Hex | undefined;
    const call = (): Call => ({
      to: store,
      data: (data ??= calldataOf(storeAbi, "publishPage", [
        root,
        BigInt(page),
        pageWitness(commitment, page),
      ])),
    });
    return {
      what: { kind: "page", root, page },
      doing: `Publishing page ${page}`,
      get call() {
        return call();
      },
      isDone: (tag) => view(node, hasPageCall(store, root, page), booleanOf, tag),
      estimate: () => node.amount("eth_estimateGas", [call(), NEWEST]),
    };
  });
}
