// Setting up a chain from the page. Nothing is sent until the user has accepted its cost.
import { formatEther } from "ethers";
import {
  deploy,
  estimatePublishing,
  publishDictionary,
  storeAt,
  storeBytecode,
  verifierBytecode,
} from "wordbin/chain";
import { byId } from "../dom.js";
import { counted, grouped } from "../format.js";
import type { Status } from "../status.js";
import { nftCreationCode } from "./nft.js";
import type { Session } from "./session.js";

const CANCELLED = "Cancelled. Nothing was sent.";

export async function deployBase(session: Session, status: Status): Promise<string> {
  const { signer, addresses, signal } = session;
  const gas =
    (await signer.estimateGas({ data: verifierBytecode })) +
    (await signer.estimateGas({ data: storeBytecode }));
  if (!(await acceptsCost(session, status, 2, gas))) return CANCELLED;

  status.say("Deploying…");
  const { verifier, store } = await deploy(signer);
  signal.throwIfAborted();
  addresses.set("verifier", await verifier.getAddress());
  addresses.set("store", await store.getAddress());
  return "Deployed. You can emit now; to mint, publish the dictionary too.";
}

export async function publishForMinting(session: Session, status: Status): Promise<string> {
  const { signer, addresses, signal } = session;
  const dictionary = session.dictionaries.current;
  const storeAddress = await addresses.deployed("store");
  const store = storeAt(storeAddress, signer);
  const { root, missingPages, gas } = await estimatePublishing(store, dictionary);
  const creation = { data: nftCreationCode(storeAddress, root) };
  const totalGas = gas + (await signer.estimateGas(creation));
  if (!(await acceptsCost(session, status, missingPages.length + 1, totalGas))) return CANCELLED;

  status.say("Publishing…");
  await publishDictionary(store, dictionary, {
    signal,
    onProgress: ({ done, total }) => status.say(`Published page ${done} of ${total}…`),
  });
  signal.throwIfAborted();
  const receipt = await (await signer.sendTransaction(creation)).wait();
  signal.throwIfAborted();
  addresses.set("nft", receipt?.contractAddress ?? "", root);
  return "Published, and the NFT is deployed. You can mint now.";
}

async function acceptsCost(
  { signer, signal }: Session,
  status: Status,
  transactions: number,
  gas: bigint,
): Promise<boolean> {
  const { gasPrice } = await signer.provider.getFeeData();
  signal.throwIfAborted();
  const price = Number(formatEther(gas * (gasPrice ?? 0n))).toLocaleString("en-US", {
    maximumSignificantDigits: 2,
  });
  status.say(
    `This takes ${counted(transactions, "transaction")} and about ${grouped(gas)} gas` +
      (gasPrice ? `: ${price} of the chain's coin at today's price, plus any L1 data fee.` : "."),
  );

  const asker = document.activeElement as HTMLElement | null;
  byId("cost-choice").hidden = false;
  // A key that is held down or pressed twice must not spend anything.
  byId("cost-decline").focus();
  const accepted = await new Promise<boolean>((resolve) => {
    byId("cost-accept").onclick = () => resolve(true);
    byId("cost-decline").onclick = () => resolve(false);
    signal.addEventListener("abort", () => resolve(false));
  });
  byId("cost-choice").hidden = true;
  asker?.focus();
  return accepted;
}
