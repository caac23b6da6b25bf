import { isAddress } from "ethers";
import { textSlotCost } from "../../../../sdk/estimate/gas.js";
import { byId, element } from "../dom.js";
import { grouped } from "../format.js";
import type { Status } from "../status.js";
import { visible } from "../visible.js";
import { runWithConsent, type Task } from "./consent.js";
import { explain } from "./errors.js";
import { type MintPlan, planMint, takesTraits } from "./mint-plan.js";
import {
  type Collection,
  deployingTask,
  openCollection,
  plannedCollection,
  renderedToken,
  sendToNft,
  type Token,
} from "./nft.js";
import type { Session } from "./session.js";
import { publishingTasks, settledStore } from "./setting-up.js";

/** Mints a token, after whatever the chain lacks to show it. */
export async function mint(session: Session, status: Status, name: string): Promise<string> {
  const { addresses, dictionaries, traitEditor } = session;
  const [{ traits }, dictionary] = [traitEditor, addresses.nftDictionary];
  const candidates = await dictionaries.candidates();
  const address = await addresses.checked("nft");
  const existing = address ? await openCollection(session, address) : undefined;
  const collection =
    existing && takesTraits(existing, traits) ? existing : plannedCollection(dictionary);
  const plan = planMint(collection, candidates, name, traits);

  if (collection !== existing) collection.store = await settledStore(session, status);
  await runWithConsent(session, status, [
    ...(await publishingTasks(session, collection.store, plan.dictionaries)),
    ...(collection === existing ? [] : [await deployingTask(session, collection)]),
    ...statingTasks(session, collection, plan),
  ]);
  const { tokenId, gasUsed } = await sendToNft(session, collection, plan.method, plan.args);
  if (tokenId === undefined) throw new Error("The transaction minted no token.");

  const minted = `Minted token ${tokenId} for ${grouped(gasUsed)} gas${howOf(collection, plan)}.`;
  byId("token").hidden = true;
  try {
    const token = await renderedToken(session, collection, tokenId);
    if (!session.signal.aborted) showToken(tokenId, token);
    return minted;
  } catch (error) {
    return `${minted} It could not be shown: ${explain(error)}`;
  }
}

export async function startCollection(session: Session, status: Status): Promise<string> {
  const collection = plannedCollection(session.addresses.nftDictionary);
  collection.store = await settledStore(session, status);
  await runWithConsent(session, status, [
    ...(await publishingTasks(session, collection.store, [])),
    await deployingTask(session, collection),
  ]);
  return "The collection is deployed. The first token with traits sets its trait types.";
}

/** Fills the form with the trait types of whichever collection is chosen. */
export function suggestTraitTypes(session: Session): void {
  const { addresses, dictionaries, traitEditor, signal } = session;
  const suggest = async (): Promise<void> => {
    const address = addresses.get("nft");
    if (!isAddress(address)) return;
    // Minting says what is wrong with the address.
    const collection = await openCollection(session, address).catch(() => undefined);
    const isCurrent = !signal.aborted && address === addresses.get("nft");
    if (collection && isCurrent) traitEditor.suggest(collection.traitTypes);
  };
  addresses.onChange(["nft"], () => void suggest());
  dictionaries.onChange(() => void suggest(), signal);
  void suggest();
}

function statingTasks(session: Session, collection: Collection, { stating }: MintPlan): Task[] {
  if (!stating) return [];
  const { types, names, displayTypes } = stating;
  // The node cannot estimate it before the collection is there.
  const gas = BigInt(textSlotCost(names).gas + textSlotCost(displayTypes).gas);
  const what = [`fix the collection's trait types for ever (${types.join(", ")})`];
  const run = (): Promise<unknown> =>
    sendToNft(session, collection, "setTraitTypes", [names, displayTypes]);
  return [{ what, transactions: 1, gas, run }];
}

function howOf({ isFirstRelease, traitTypes }: Collection, { method, args }: MintPlan): string {
  if (method === "mintRecord") return ", with its traits in one record";
  if (isFirstRelease) return ". A new collection would cost less a token, and read every language";
  const hasOwnTypes = traitTypes.length > 0 && (args[1] as unknown[]).length > 0;
  return hasOwnTypes ? ". Its trait types are not the collection's, so it stores them too" : "";
}

function showToken(tokenId: bigint, { name, image, attributes }: Token): void {
  // In an <img>, a contract's SVG can run no script and load nothing.
  Object.assign(byId("token-image"), { src: image, alt: `Token ${tokenId}: ${name}` });
  byId("token-name").replaceChildren(visible(name));
  const rows = attributes.map(({ trait_type: type = "", value }) =>
    element(
      "div",
      "",
      element("dt", "", visible(String(type))),
      element("dd", "", visible(String(value))),
    ),
  );
  byId("token-traits").replaceChildren(...rows);
  byId("token-caption").textContent =
    `Token ${tokenId}, decoded and drawn by its contract's tokenURI.`;
  byId("token").hidden = false;
}
