// Written by `npm run bindings`. Do not edit.
export const CREATE2_PROXY_ADDRESS = "0x4e59b44847b379578588920cA78FbF26c0B4956C";
export const CREATE2_SALT = "0x00000000000000000000000000000000000000000000000000576f726442696e";

/** The verifier's address on every chain where it has been set up. */
export const VERIFIER_ADDRESS = "0x7e664db6A08472474F3a115b93c9786BE94161BC";

/** The store's address on every chain where it has been set up. */
export const STORE_ADDRESS = "0x95354392227D31654F3cD2E4fA2Bae3D453036a4";
