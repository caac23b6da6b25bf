// SPDX-License-Identifier: MIT
// Written by `npm run bindings`. Do not edit.
pragma solidity ^0.8.27;

/// @title Addresses
/// @notice The contracts' addresses on every chain where they have been set up. Each follows
/// from its creation code, so no other contract can be there.
library Addresses {
    address internal constant VERIFIER = 0xA390B081A2C81D8D17b3A30220A716a3Ac64Ed4d;
    address internal constant STORE = 0x872dA377b6f2c1DE168AB0B6c766De08f0AFCb55;
}
