// Addresses outlast a reload, as their contracts were paid for. The key and the first three fields
// are in users' browsers, and so never change.
import { isAddress } from "ethers";
import type { Addresses } from "../settings.js";

export const ROLE_NAMES = { verifier: "verifier", store: "store", nft: "NFT" } as const;
export type Role = keyof typeof ROLE_NAMES;

export interface SavedAddresses extends Addresses {
  /** Those that the page has put others in the place of. */
  earlier: { role: Role; address: string; root: string }[];
}

export function loadAddresses(chainId: bigint): Partial<SavedAddresses> {
  try {
    return JSON.parse(localStorage.getItem(keyOf(chainId)) ?? "{}") as Partial<SavedAddresses>;
  } catch {
    return {};
  }
}

export function saveAddresses(chainId: bigint, addresses: SavedAddresses): void {
  // Whatever else is pasted by mistake, such as a private key, must not be kept.
  const checked = (text: string): string => (isAddress(text) ? text : "");
  const { verifier, store, nfts, earlier } = addresses;
  const saved: SavedAddresses = {
    verifier: checked(verifier),
    store: checked(store),
    nfts: Object.fromEntries(Object.entries(nfts).map(([root, nft]) => [root, checked(nft)])),
    earlier,
  };
  try {
    localStorage.setItem(keyOf(chainId), JSON.stringify(saved));
  } catch {
    // The browser blocks storage. The fields still work until a reload.
  }
}

function keyOf(chainId: bigint): string {
  return `wordbin-playground:${chainId}`;
}
