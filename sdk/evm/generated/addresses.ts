// Written by `npm run bindings`. Do not edit.
export const CREATE2_PROXY_ADDRESS = "0x4e59b44847b379578588920cA78FbF26c0B4956C";
export const CREATE2_SALT = "0x00000000000000000000000000000000000000000000000000576f726442696e";

/** The verifier's address on every chain where it has been set up. */
export const VERIFIER_ADDRESS = "0x7F6914B78FB2FdbcEC1ec1772d84a8E9C9Ef40a0";

/** The store's address on every chain where it has been set up. */
export const STORE_ADDRESS = "0x81800A2fc5245996626c3cf500C4BbF7295400ee";
