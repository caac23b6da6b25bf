// What a chain lacks, as tasks. The SDK finds it, so nothing is sent twice.
import type { Dictionary } from "wordbin";
import {
  ChainError,
  deploy,
  dictionaryRoot,
  estimatePublishing,
  publishDictionary,
  setup,
  setupCalls,
  type SetupEstimate,
  STORE_ADDRESS,
  storeAt,
  storeBytecode,
  VERIFIER_ADDRESS,
  verifierBytecode,
} from "wordbin/chain";
import { NO_PROXY } from "../../../../sdk/evm/setup/chain-checks.js";
import type { Status } from "../status.js";
import { titleOf } from "../titles.js";
import { runWithConsent, type Task } from "./consent.js";
import type { Session } from "./session.js";

/** The address of a verifier that is there. */
export async function readyVerifier(session: Session, status: Status): Promise<string> {
  const { signer, addresses } = session;
  if (
    addresses.isShared("verifier") &&
    (await signer.provider.getCode(VERIFIER_ADDRESS)) === "0x"
  ) {
    await deployOwnIfNoProxy(session, status);
    if (addresses.isShared("verifier"))
      await runWithConsent(session, status, await sharedTasks(session, []));
  }
  return addresses.checked("verifier");
}

/** The address of a store that is there, or that `publishingTasks` will put there. */
export async function settledStore(session: Session, status: Status): Promise<string> {
  if (session.addresses.isShared("store")) await deployOwnIfNoProxy(session, status);
  return session.addresses.checked("store");
}

async function deployOwnIfNoProxy(session: Session, status: Status): Promise<void> {
  const { signer, addresses, signal } = session;
  try {
    return void (await setupCalls(signer.provider, [], { signal }));
  } catch (error) {
    if (!(error instanceof ChainError && error.message === NO_PROXY)) throw error;
  }
  const [verifierGas, storeGas] = await Promise.all(
    [verifierBytecode, storeBytecode].map((data) => signer.estimateGas({ data })),
  );
  const run = async (): Promise<void> => {
    const deployed = await deploy(signer, { signal });
    for (const role of ["verifier", "store"] as const) {
      const address = await deployed[role].getAddress();
      if (addresses.isShared(role)) addresses.replace(role, address);
    }
  };
  const what = [
    "deploy a verifier and a store of your own, as this chain lacks the CREATE2 proxy that " +
      "gives them their shared addresses",
  ];
  await runWithConsent(session, status, [
    { what, transactions: 2, gas: verifierGas + storeGas, run },
  ]);
}

/** The tasks after which this store holds the dictionaries. */
export async function publishingTasks(
  session: Session,
  store: string,
  dictionaries: Dictionary[],
): Promise<Task[]> {
  if (store === STORE_ADDRESS) return sharedTasks(session, dictionaries);
  const contract = storeAt(store, session.signer);
  const { signal } = session;
  const tasks: Task[] = [];
  for (const dictionary of dictionaries) {
    const { missingPages, gas } = await estimatePublishing(contract, dictionary, { signal });
    if (missingPages.length === 0) continue;
    tasks.push({
      what: [publishingOf(session, dictionary)],
      transactions: missingPages.length,
      gas,
      run: (status) =>
        publishDictionary(contract, dictionary, { signal, onProgress: told(status) }),
    });
  }
  return tasks;
}

/** The tasks after which the shared verifier and store are there, with the dictionaries. */
async function sharedTasks(session: Session, dictionaries: Dictionary[]): Promise<Task[]> {
  const { signer, signal } = session;
  let estimate: Pick<SetupEstimate, "steps" | "gas"> = { steps: [], gas: 0n };
  const onEstimate = (found: SetupEstimate): boolean => {
    estimate = found;
    return false;
  };
  await setup(signer, dictionaries, { signal, onEstimate });
  const { steps, gas } = estimate;
  if (steps.length === 0) return [];

  const isMissing = (dictionary: Dictionary): boolean =>
    steps.some((step) => step.kind === "page" && step.root === dictionaryRoot(dictionary));
  const what = [
    ...steps.flatMap(({ kind }) => (kind === "page" ? [] : `deploy the shared ${kind}`)),
    ...dictionaries.filter(isMissing).map((dictionary) => publishingOf(session, dictionary)),
  ];
  const run = (status: Status): Promise<unknown> =>
    setup(signer, dictionaries, { signal, onProgress: told(status) });
  return [{ what, transactions: steps.length, gas, run }];
}

function publishingOf({ dictionaries }: Session, dictionary: Dictionary): string {
  const name = dictionaries.nameOf(dictionary);
  return name === "own" ? "publish your dictionary" : `publish the “${titleOf(name)}” dictionary`;
}

function told(status: Status): (progress: { done: number; total: number }) => void {
  return ({ done, total }) => status.say(`Setting up: ${done} of ${total} done…`);
}
