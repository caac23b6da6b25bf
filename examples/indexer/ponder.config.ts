import { createConfig } from "ponder";
import { type Address, createClient, isAddress, parseAbi, zeroAddress } from "viem";
import { getChainId } from "viem/actions";
import { STORE_ADDRESS, VERIFIER_ADDRESS, verifierAbi } from "wordbin/evm";
import { transportTo } from "./transport";

const LOCAL_CHAINS = [1337, 31337];

const nftAbi = parseAbi([
  "event Named(uint256 indexed tokenId, address indexed sender, bytes name)",
  "function ROOT() view returns (bytes32)",
]);

function addressIn(name: string): Address | undefined {
  const address = process.env[name];
  if (!address || isAddress(address)) return (address || undefined) as Address | undefined;
  throw new Error(`${name} is not an address.`);
}

const startBlock = Number(process.env.WORDBIN_START_BLOCK ?? 0);
if (!Number.isSafeInteger(startBlock) || startBlock < 0) {
  throw new Error("WORDBIN_START_BLOCK is not a block's number.");
}

const rpc = transportTo(process.env.WORDBIN_RPC_URL || "http://127.0.0.1:8545");
const id = await getChainId(createClient({ transport: rpc })).catch(({ status, details }) => {
  const why = status ? `HTTP ${status}` : details;
  throw new Error(`No node answers (${why}). Start one on port 8545, or set WORDBIN_RPC_URL.`);
});
const nft = addressIn("WORDBIN_NFT");

// With DATABASE_URL set, Ponder uses that Postgres; without, its embedded database in .ponder.
export default createConfig({
  // A local chain starts afresh each time, so what it once said must not be kept.
  chains: { chain: { id, rpc, disableCache: LOCAL_CHAINS.includes(id) } },
  contracts: {
    // The store emits the verifier's own TextVerified.
    WordBin: {
      chain: "chain",
      abi: verifierAbi,
      address: [
        addressIn("WORDBIN_VERIFIER") ?? VERIFIER_ADDRESS,
        addressIn("WORDBIN_STORE") ?? STORE_ADDRESS,
      ],
      startBlock,
    },
    // With no NFT, this ends where it starts.
    Nft: {
      chain: "chain",
      abi: nftAbi,
      address: nft ?? zeroAddress,
      startBlock,
      endBlock: nft ? undefined : startBlock,
    },
  },
});
