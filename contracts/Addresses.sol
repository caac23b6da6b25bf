// SPDX-License-Identifier: MIT
// Written by `npm run bindings`. Do not edit.
pragma solidity ^0.8.27;

/// @title Addresses
/// @notice The contracts' addresses on every chain where they have been set up. Each follows
/// from its creation code, so no other contract can be there.
library Addresses {
    address internal constant VERIFIER = 0x7e664db6A08472474F3a115b93c9786BE94161BC;
    address internal constant STORE = 0x95354392227D31654F3cD2E4fA2Bae3D453036a4;
}
