// What the build tells the page. The bundler replaces the declared name.
export interface Addresses {
  verifier: string;
  store: string;
  /** By dictionary root, as an NFT contract reads only one dictionary. */
  nfts: Record<string, string>;
}

export interface LocalChain {
  url: string;
  chainId: number;
  addresses: Addresses;
}

declare const BUILD_LOCAL_CHAIN: LocalChain | null;

export function localChain(): LocalChain | null {
  return BUILD_LOCAL_CHAIN;
}
