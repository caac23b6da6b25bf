import type { Dictionary } from "../../codec/dictionary.js";
import { DictionaryError } from "../../codec/errors.js";
import { dictionaryRoot } from "../commitment/commitment.js";
import { codeAt } from "../contract.js";
import {
  CREATE2_PROXY_ADDRESS,
  CREATE2_SALT,
  STORE_ADDRESS,
  VERIFIER_ADDRESS,
} from "../generated/addresses.js";
import { storeBytecode, verifierBytecode } from "../generated/bytecode.js";
import type { Call } from "../calls.js";
import type { Hex } from "../hex.js";
import type { PatientNode } from "../node/patient-node.js";
import { ensureProxy, refuseBeforeCancun } from "./chain-checks.js";
import { hasPageCall, pageSteps } from "./pages.js";
import { rehearser } from "./rehearsal.js";
import { missingOf, type Step } from "./steps.js";

/** The steps that are missing, or `undefined` if they need a proxy that the chain lacks. */
export async function planOf(
  node: PatientNode,
  dictionaries: readonly Dictionary[],
): Promise<Step[] | undefined> {
  if (!Array.isArray(dictionaries)) throw new DictionaryError("Expected an array of dictionaries.");
  const byRoot = new Map(dictionaries.map((each: Dictionary) => [dictionaryRoot(each), each]));
  const pages = [...byRoot.values()].flatMap((each) => pageSteps(node, STORE_ADDRESS, each));

  await refuseBeforeCancun(node);
  const verifier = contractStep(node, "verifier", VERIFIER_ADDRESS, verifierBytecode);
  const store = contractStep(node, "store", STORE_ADDRESS, storeBytecode);
  const contracts = await missingOf([verifier, store]);
  if (contracts.length > 0 && !(await ensureProxy(node))) return undefined;
  if (!contracts.includes(store)) return [...contracts, ...(await missingOf(pages))];

  const rehearse = rehearser(node, hasPageCall(STORE_ADDRESS, CREATE2_SALT, 0).data);
  for (const page of pages) {
    const hasPage = page.isDone;
    // A server that lags may not show the new store yet.
    page.isDone = async (tag) => (await store.isDone(tag)) && hasPage(tag);
    page.estimate = () => rehearse(page.call.data);
  }
  return [...contracts, ...pages];
}

function contractStep(
  node: PatientNode,
  kind: "verifier" | "store",
  address: Hex,
  code: Hex,
): Step {
  const call: Call = { to: CREATE2_PROXY_ADDRESS, data: `${CREATE2_SALT}${code.slice(2)}` };
  return {
    what: { kind },
    doing: `Deploying the ${kind}`,
    call,
    isDone: async (tag) => (await codeAt(node, address, tag)) !== "0x",
    estimate: () => node.amount("eth_estimateGas", [call]),
  };
}
