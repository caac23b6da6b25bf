// What the build and the page share. The bundler replaces the declared name.
export interface Addresses {
  /** Empty for the one that everyone shares. */
  verifier: string;
  store: string;
  /** By the root that each was made with. English's reads every bundled language too. */
  nfts: Record<string, string>;
}

export interface LocalChain {
  url: string;
  chainId: number;
  addresses: Addresses;
}

/** The form starts with these, and the local chain's collection states their types. */
export const EXAMPLE_TRAITS: readonly { type: string; value: string }[] = [
  { type: "Hat", value: "Golden Crown" },
  { type: "Weapon", value: "Iron Sword" },
  { type: "Level", value: "7" },
];

declare const BUILD_LOCAL_CHAIN: LocalChain | null;

export function localChain(): LocalChain | null {
  return BUILD_LOCAL_CHAIN;
}
