// SPDX-License-Identifier: MIT
// Written by `npm run bindings`. Do not edit.
pragma solidity ^0.8.27;

/// @title Roots
/// @notice The roots of the standard dictionaries. `wordbin inspect --dict` recomputes each.
library Roots {
    bytes32 internal constant ENGLISH =
        0x0ed2620dc45b3520e7244a14c809eded3c0683dfce186b8b2ce1afe82ec112e5;
    bytes32 internal constant BIP39 =
        0xd7cafd6c9197db50caa63636b09c0c26673f7ce216801427a7318517bc4c23d8;
    bytes32 internal constant CLASSIC_V1 =
        0x1456790f1f3943db70f0bd7749da3079403ebe81c9b53858b4ce0ed7680a8445;
    bytes32 internal constant CLASSIC_V2 =
        0x56bb101948544fef944e958cc13cde6f147b8d64c9b4bfcbdca5e94ef95b44d7;
}
