// SPDX-License-Identifier: MIT
// Written by `npm run bindings`. Do not edit.
pragma solidity ^0.8.27;

/// @title Addresses
/// @notice The contracts' addresses on every chain where they have been set up. Each follows
/// from its creation code, so no other contract can be there.
library Addresses {
    address internal constant VERIFIER = 0x7F6914B78FB2FdbcEC1ec1772d84a8E9C9Ef40a0;
    address internal constant STORE = 0x81800A2fc5245996626c3cf500C4BbF7295400ee;
}
