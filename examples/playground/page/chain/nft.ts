// The page's side of contracts/examples/WordBinNFT.sol.
import {
  concat,
  Contract,
  type ContractTransactionResponse,
  decodeBase64,
  Interface,
  type Signer,
  toUtf8String,
} from "ethers";
import { type Dictionary, encode } from "wordbin";
import { containsSeedPhrase, dictionaryRoot, SeedPhraseError, storeAt } from "wordbin/chain";

/** The bundler replaces it. */
declare const BUILD_NFT_BYTECODE: string;

const MAX_PAYLOAD_BYTES = 64;
const MAX_TEXT_BYTES = 256;

const nftInterface = new Interface([
  "constructor(address store, bytes32 root)",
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
  // The SDK guards only its own calls, and even a view shows the payload to the node.
  if (containsSeedPhrase(text)) throw new SeedPhraseError();
  const payload = encode(dictionary, text);
  const textBytes = new TextEncoder().encode(text).length;
  if (payload.length > MAX_PAYLOAD_BYTES || textBytes > MAX_TEXT_BYTES) {
    throw new Error(
      `Too long to mint: the NFT takes ${MAX_TEXT_BYTES} bytes of text in ${MAX_PAYLOAD_BYTES} of ` +
        `payload, and this is ${textBytes} in ${payload.length}.`,
    );
  }

  const nft = new Contract(address, nftInterface, signer);
  const root = dictionaryRoot(dictionary);
  if ((await nft.ROOT().catch(() => undefined)) !== root) {
    throw new Error("The contract at the NFT address is not a WordBin NFT for this dictionary.");
  }
  // Reverts if the store lacks a page that the name needs.
  await storeAt((await nft.STORE()) as string, signer).decode(root, payload);

  const receipt = await ((await nft.mint(payload, [])) as ContractTransactionResponse).wait();
  const transfer = receipt?.logs.map((log) => nftInterface.parseLog(log)).find(Boolean);
  if (!receipt || !transfer) throw new Error("The transaction minted no token.");
  return { tokenId: transfer.args.tokenId as bigint, gasUsed: receipt.gasUsed };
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
