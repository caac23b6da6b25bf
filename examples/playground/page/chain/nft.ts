// The page's side of contracts/examples/WordBinNFT.sol.
import {
  concat,
  Contract,
  type ContractTransactionResponse,
  decodeBase64,
  getBytes,
  Interface,
  type Signer,
  toUtf8String,
} from "ethers";
import type { Dictionary } from "wordbin";
import { dictionaryRoot, encodeForChain, storeAt } from "wordbin/chain";

/** The bundler replaces it. */
declare const BUILD_NFT_BYTECODE: string;

const nftInterface = new Interface([
  "constructor(address store, bytes32 root)",
  "function MAX_PAYLOAD_BYTES() view returns (uint256)",
  "function MAX_TEXT_BYTES() view returns (uint256)",
  "function ROOT() view returns (bytes32)",
  "function STORE() view returns (address)",
  "function mint(bytes name, (bytes traitType, bytes value)[] traits) returns (uint256)",
  "function tokenURI(uint256 tokenId) view returns (string)",
  "event Transfer(address indexed from, address indexed to, uint256 indexed tokenId)",
]);

export function nftCreationCode(store: string, root: string): string {
  return concat([BUILD_NFT_BYTECODE, nftInterface.encodeDeploy([store, root])]);
}

/** Mints a token named by the text, after checking that the contract will be able to show it. */
export async function mint(
  address: string,
  signer: Signer,
  dictionary: Dictionary,
  text: string,
): Promise<{ tokenId: bigint; gasUsed: bigint }> {
  const payload = getBytes(encodeForChain(dictionary, text));

  const nft = new Contract(address, nftInterface, signer);
  const root = dictionaryRoot(dictionary);
  if ((await nft.ROOT().catch(() => undefined)) !== root) {
    throw new Error("The contract at the NFT address is not a WordBin NFT for this dictionary.");
  }
  await checkLength(nft, text, payload);
  // Reverts if the store lacks a page that the name needs.
  await storeAt((await nft.STORE()) as string, signer).decode(root, payload);

  const receipt = await ((await nft.mint(payload, [])) as ContractTransactionResponse).wait();
  const transfer = receipt?.logs.map((log) => nftInterface.parseLog(log)).find(Boolean);
  if (!receipt || !transfer) throw new Error("The transaction minted no token.");
  return { tokenId: transfer.args.tokenId as bigint, gasUsed: receipt.gasUsed };
}

async function checkLength(nft: Contract, text: string, payload: Uint8Array): Promise<void> {
  const textBytes = new TextEncoder().encode(text).length;
  const limits = await Promise.all([nft.MAX_TEXT_BYTES(), nft.MAX_PAYLOAD_BYTES()]);
  const [mostText, mostPayload] = limits.map(Number);
  if (textBytes <= mostText && payload.length <= mostPayload) return;
  throw new Error(
    `Too long to mint: the NFT takes ${mostText} bytes of text in ${mostPayload} of payload, ` +
      `and this is ${textBytes} in ${payload.length}.`,
  );
}

export async function renderedToken(
  address: string,
  signer: Signer,
  tokenId: bigint,
): Promise<{ name: string; image: string }> {
  const uri = (await new Contract(address, nftInterface, signer).tokenURI(tokenId)) as string;
  const json = toUtf8String(decodeBase64(uri.replace("data:application/json;base64,", "")));
  const { name, image } = JSON.parse(json) as Record<string, unknown>;
  if (typeof name === "string" && typeof image === "string" && image.startsWith("data:image/")) {
    return { name, image };
  }
  throw new Error("Its metadata holds no image.");
}
