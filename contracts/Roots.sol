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
        0xda2935996a56c5cb6450bdf5e9c5a59a58afed197cab2a8d5a868270a466a201;
    bytes32 internal constant JAPANESE =
        0x9077beed578152960bae3b0b6d2fd07c924bab7586eba74ae119ffe4338788cf;
    bytes32 internal constant KOREAN =
        0x1a7a07719869be6da3bda34f96c15e367af6ae8f12115ba895427213c6949f2a;
    bytes32 internal constant RUSSIAN =
        0x0132c7adc4ae5b530369e4c8088f119f7a827790cd6381862e938b84bdb804f6;
    bytes32 internal constant ARABIC =
        0x648eee3fce8d09de64f19ccce0f8b6cde499e097aec0996d98c160dd4c4a517d;
    bytes32 internal constant THAI =
        0x0e58de968e856785d5c4073cd90ba0ef85d04414b91cb0872b956257ded75418;
    bytes32 internal constant HINDI =
        0xafb67d23be671e84ba7e9d680ab528916f655c8a062b9ccaa8f8e988bbc1398a;
    bytes32 internal constant SPANISH =
        0xcb9bc37685617618d338a1ac9b8efa9834ad4cf27ed3853418acd67d4003ca21;
    bytes32 internal constant PORTUGUESE =
        0x4aa84114f93157b6c1e522897a8d5516e79b03cde4ddd197ef262a4eb236fe11;
    bytes32 internal constant FRENCH =
        0x45d4643083b147d227f35603db275b78c5ce722f26cd0cd437a4f418c985171d;
    bytes32 internal constant GERMAN =
        0xb6e2821819487cadcb35e58434a14901b6ce13ff4828aa759252d591ed3f6fc3;
    bytes32 internal constant TURKISH =
        0x6644df1ad26c6587b86226a55f4f65fe6a45cf23c7135930bcbc2e94d9897fd0;
    bytes32 internal constant VIETNAMESE =
        0xc23cceaaff81dc16a1d0aa25b936583e02d78b64425e1c742f524e76783ea2f8;
    bytes32 internal constant INDONESIAN =
        0x9044cbd3d1774ee00dd3fe4878a522cc1c828f52fc3fd72f243311170b7c5e43;
    bytes32 internal constant ALPHABETS =
        0xae106215e4f31970919e669d3edbda10ea110b380e755ed626c2a4e99712f08b;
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
