// SPDX-License-Identifier: MIT
// Written by `npm run bindings`. Do not edit.
pragma solidity ^0.8.27;

import {WordBinUnknownHeader} from "./WordBinErrors.sol";
import {Headers} from "./codec/Headers.sol";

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

    /// @notice The root of the standard dictionary that a payload or a record names, or zero.
    /// One that needs no dictionary gives English.
    function find(bytes memory payload) internal pure returns (bytes32) {
        uint256 start = uint16(bytes2(payload));
        uint256 header = (Headers.isRecord(start >> 8) ? Headers.ofRecord(start) : start) >> 8;
        if (header == 0x96) return ENGLISH;
        if (header == 0x95) return BIP39;
        if (header == 0x01) return CLASSIC_V1;
        if (header == 0x02) return CLASSIC_V2;
        return header == Headers.STORED ? ENGLISH : bytes32(0);
    }

    /// @notice As {find}, but reverts if there is none.
    function rootOf(bytes memory payload) internal pure returns (bytes32 root) {
        root = find(payload);
        require(root != 0, WordBinUnknownHeader(bytes1(payload)));
    }
}
