import type { Dictionary } from "wordbin";
import {
  ContractError,
  emitText,
  encodeForChain,
  STORE_ADDRESS,
  storeAt,
  verifierAt,
  verifyText,
  type WordBinStore,
} from "wordbin/chain";
import { grouped } from "../format.js";
import type { Status } from "../status.js";
import type { Session } from "./session.js";
import { readyVerifier } from "./setting-up.js";

export async function emit(
  session: Session,
  status: Status,
  text: string,
  verified: boolean,
): Promise<string> {
  const { signer, dictionaries, signal } = session;
  const dictionary = await dictionaries.bestFor(text);
  // Refuses a seed phrase before anything is set up for it.
  encodeForChain(dictionary, text);
  const verifier = verifierAt(await readyVerifier(session, status), signer);
  const store = verified ? await storeThatReads(session, dictionary, text) : undefined;
  const { blockNumber, gasUsed } = await emitText(store ?? verifier, dictionary, text, {
    verified,
    signal,
  });

  const where = `in block ${grouped(blockNumber)} for ${grouped(gasUsed)} gas`;
  if (!verified) return `Emitted ${where}.`;
  return `Verified and emitted ${where}, ${store ? "by the store" : "with a proof from the dictionary"}.`;
}

/** The shared store proves a text for less, if it has the dictionary. Another may be too old to. */
async function storeThatReads(
  { signer, addresses }: Session,
  dictionary: Dictionary,
  text: string,
): Promise<WordBinStore | undefined> {
  if (!addresses.isShared("verifier") || !addresses.isShared("store")) return undefined;
  if ((await signer.provider.getCode(STORE_ADDRESS)) === "0x") return undefined;
  const store = storeAt(STORE_ADDRESS, signer);
  try {
    return (await verifyText(store, dictionary, text)) ? store : undefined;
  } catch (error) {
    if (error instanceof ContractError) return undefined;
    throw error;
  }
}
