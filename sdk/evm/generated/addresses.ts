// Written by `npm run bindings`. Do not edit.
export const CREATE2_PROXY_ADDRESS = "0x4e59b44847b379578588920cA78FbF26c0B4956C";
export const CREATE2_SALT = "0x00000000000000000000000000000000000000000000000000576f726442696e";

/** The verifier's address on every chain where it has been set up. */
export const VERIFIER_ADDRESS = "0xA390B081A2C81D8D17b3A30220A716a3Ac64Ed4d";

/** The store's address on every chain where it has been set up. */
export const STORE_ADDRESS = "0x872dA377b6f2c1DE168AB0B6c766De08f0AFCb55";
