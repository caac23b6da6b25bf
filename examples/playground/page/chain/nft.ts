// The page's side of contracts/examples/WordBinNFT.sol.
import {
  concat,
  Contract,
  decodeBase64,
  getAddress,
  getBytes,
  Interface,
  isError,
  toUtf8String,
} from "ethers";
import { decodeRecord, type Dictionary } from "wordbin";
import { dictionaryRoot, type Hex, STORE_ADDRESS } from "wordbin/chain";
import { senderOf } from "../../../../sdk/chain/signer.js";
import { findByHeader } from "../../../../sdk/dictionary/headers.js";
import { CREATE2_PROXY_ADDRESS } from "../../../../sdk/evm/generated/addresses.js";
import { receiptOf } from "../../../../sdk/evm/send/receipt.js";
import type { Task } from "./consent.js";
import type { Session } from "./session.js";

/** The bundler replaces it. */
declare const BUILD_NFT_BYTECODE: string;

const nftInterface = new Interface([
  "constructor(address store, bytes32 root)",
  "function CREATOR() view returns (address)",
  "function MAX_PAYLOAD_BYTES() view returns (uint256)",
  "function ROOT() view returns (bytes32)",
  "function STORE() view returns (address)",
  "function mint(bytes name, (bytes traitType, bytes value)[] traits) returns (uint256)",
  "function mintRecord(bytes name, bytes values) returns (uint256)",
  "function setTraitTypes(bytes names, bytes displayTypes)",
  "function tokenURI(uint256 tokenId) view returns (string)",
  "function traitTypes() view returns (bytes)",
  "event Transfer(address indexed from, address indexed to, uint256 indexed tokenId)",
]);

/** The contract's constants, which are needed before it is deployed. */
export const LIMITS = { textBytes: 256, ownTraits: 6, traitTypes: 32, recordBytes: 1024 } as const;

export interface Collection {
  /** Empty until it is deployed. */
  address: string;
  store: string;
  /** The one that its root names. */
  dictionary: Dictionary;
  /** Release 1.0.0's NFT reads only that dictionary, and takes no records. */
  isFirstRelease: boolean;
  mostPayloadBytes: number;
  traitTypes: string[];
  /** The dictionary that they are written with, if any. */
  typesDictionary?: Dictionary;
  /** Whether this account may still state the trait types. */
  mayStateTypes: boolean;
}

export interface Token {
  name: string;
  image: string;
  attributes: { trait_type?: unknown; value?: unknown }[];
}

export function plannedCollection(dictionary: Dictionary): Collection {
  return {
    address: "",
    store: STORE_ADDRESS,
    dictionary,
    isFirstRelease: false,
    mostPayloadBytes: LIMITS.textBytes + 1,
    traitTypes: [],
    mayStateTypes: true,
  };
}

export async function openCollection(session: Session, address: string): Promise<Collection> {
  const { signer, addresses, dictionaries } = session;
  const nft = new Contract(address, nftInterface, signer);
  const dictionary = addresses.nftDictionary;
  if ((await nft.ROOT().catch(unlessLacking)) !== dictionaryRoot(dictionary)) {
    throw new Error("The contract at the NFT address is not a WordBin NFT for this dictionary.");
  }
  const [store, mostPayloadBytes, creator] = (await Promise.all([
    nft.STORE(),
    nft.MAX_PAYLOAD_BYTES().then(Number),
    nft.CREATOR().catch(unlessLacking),
  ])) as [string, number, string | undefined];
  const record = getBytes(creator ? ((await nft.traitTypes()) as string) : "0x");
  const typesDictionary = findByHeader(await dictionaries.all(), record);
  const traitTypes = record.length > 0 ? decodeRecord(typesDictionary ?? dictionary, record) : [];
  return {
    address,
    store,
    dictionary,
    isFirstRelease: !creator,
    mostPayloadBytes,
    traitTypes,
    typesDictionary,
    mayStateTypes: creator === signer.address && traitTypes.length === 0,
  };
}

/** Only a contract's own answer shows that it lacks a function. An outage does not. */
function unlessLacking(error: unknown): undefined {
  if (isError(error, "CALL_EXCEPTION") || isError(error, "BAD_DATA")) return undefined;
  throw error;
}

/** The task that deploys a planned collection, and gives it its address. */
export async function deployingTask(session: Session, collection: Collection): Promise<Task> {
  const { signer, addresses, signal } = session;
  const root = dictionaryRoot(collection.dictionary);
  const creationWith = (store: string): { data: Hex } => ({
    data: concat([BUILD_NFT_BYTECODE, nftInterface.encodeDeploy([store, root])]) as Hex,
  });
  // The constructor needs only some code at the store's address, and the store may be yet to come.
  const isThere = (await signer.provider.getCode(collection.store)) !== "0x";
  const gas = await signer.estimateGas(
    creationWith(isThere ? collection.store : CREATE2_PROXY_ADDRESS),
  );
  const run = async (): Promise<void> => {
    const receipt = await senderOf(signer, { signal }).send(creationWith(collection.store));
    collection.address = getAddress(receipt.contractAddress ?? "");
    addresses.replace("nft", collection.address, root);
  };
  return { what: ["deploy a new NFT collection"], transactions: 1, gas, run };
}

/** Sends as the SDK does, which follows a transaction that a wallet speeds up. */
export async function sendToNft(
  { signer, signal }: Session,
  { address }: Collection,
  method: "mint" | "mintRecord" | "setTraitTypes",
  args: unknown[],
): Promise<{ tokenId?: bigint; gasUsed: bigint }> {
  const call = { to: address as Hex, data: nftInterface.encodeFunctionData(method, args) as Hex };
  const { logs, gasUsed } = receiptOf(await senderOf(signer, { signal }).send(call));
  const own = logs.filter((log) => getAddress(log.address) === address);
  const transfer = own.map((log) => nftInterface.parseLog(log)).find(Boolean);
  return { tokenId: transfer?.args.tokenId as bigint | undefined, gasUsed };
}

export async function renderedToken(
  { signer }: Session,
  { address }: Collection,
  tokenId: bigint,
): Promise<Token> {
  const uri = (await new Contract(address, nftInterface, signer).tokenURI(tokenId)) as string;
  const json = toUtf8String(decodeBase64(uri.replace("data:application/json;base64,", "")));
  const { name, image, attributes } = JSON.parse(json) as Record<string, unknown>;
  if (typeof name === "string" && typeof image === "string" && image.startsWith("data:image/")) {
    return { name, image, attributes: Array.isArray(attributes) ? attributes : [] };
  }
  throw new Error("Its metadata holds no image.");
}
