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
    bytes32 internal constant CHINESE =
        0x4f86cdc9e5ecd8497454880d332308d3ba022efdde95cf778d0e3d22ee77b10b;
    bytes32 internal constant JAPANESE =
        0x2f2fd12c069e6350279c81e00708b751fa2167085b5d8aa55e79d1e6015e6040;
    bytes32 internal constant KOREAN =
        0xf1c7ddd71147a949e9ac39c0a7703eca417b7bbb58e366ca6ea7bf4cad098dac;
    bytes32 internal constant RUSSIAN =
        0x17f449b8638a8977f9340b8bfe8da0315d95acc8ee418c6d6c7b59742ea977cf;
    bytes32 internal constant ARABIC =
        0xf2263e64eda2da49c98dee09ed17e732a9f6059c23165b99c62c8b56daf772c1;
    bytes32 internal constant THAI =
        0x9564194bc70e3ebc4d49f48f0c5c1ce4edf6000a0d5eaedd28cb18fa9b5684ba;
    bytes32 internal constant HINDI =
        0xf15ec12b387568e88c4a6c65ae3ef5adcfc69d9ce11cca6cc9289debf89de502;
    bytes32 internal constant SPANISH =
        0x6cd327c8cc74adeb4dca07aa748b404dcac5b834f260ac1b5d09e042a7166e87;
    bytes32 internal constant PORTUGUESE =
        0x47f5da0ca483c7bcbd820ef140d1b4a058df68da596db24caf6237fde4d38743;
    bytes32 internal constant FRENCH =
        0xcc65f15bcfc332b7a699d5f760956d7299d0a7dfb84769ef0ae40f2eb23cc378;
    bytes32 internal constant GERMAN =
        0x5479e0e117ca6c58a5ea7ad66ff503d0f529e678c16965f8a2664d266db4aafb;
    bytes32 internal constant TURKISH =
        0xda8e4045419f682d4d49e8c7a7d9c52f8864fc5dcd20829e80e6eab59e58e61d;
    bytes32 internal constant VIETNAMESE =
        0x22f110b86b637c68dd68b09d264c82801869a0e60120f229faf0a3b0e515b639;
    bytes32 internal constant INDONESIAN =
        0x991f0d9cb24a4ae821d9e824f74a94cd1eb8a6fad30f0311088339fc5f087a36;
    bytes32 internal constant ALPHABETS =
        0xd2db12b2252ff3d9a77dc2b741fd9e7c54e64c5918c714dd70be94c96da06b44;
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
        if (header == 0x81) return CHINESE;
        if (header == 0x82) return JAPANESE;
        if (header == 0x83) return KOREAN;
        if (header == 0x84) return RUSSIAN;
        if (header == 0x85) return ARABIC;
        if (header == 0x86) return THAI;
        if (header == 0x87) return HINDI;
        if (header == 0x88) return SPANISH;
        if (header == 0x89) return PORTUGUESE;
        if (header == 0x8a) return FRENCH;
        if (header == 0x8b) return GERMAN;
        if (header == 0x8c) return TURKISH;
        if (header == 0x8d) return VIETNAMESE;
        if (header == 0x8e) return INDONESIAN;
        if (header == 0x8f) return ALPHABETS;
        if (header == 0x01) return CLASSIC_V1;
        if (header == 0x02) return CLASSIC_V2;
        return header == Headers.STORED ? ENGLISH : bytes32(0);
    }

    /// @notice As {find}, but reverts if there is none.
    function rootOf(bytes memory payload) internal pure returns (bytes32 root) {
        root = find(payload);
        require(root != 0, WordBinUnknownHeader(bytes2(payload)));
    }
}
