// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

/// @dev The first bytes of payloads and records. A dictionary's header is held as in its
/// descriptor: the first byte of its payloads, then their tag or zero.
library Headers {
    uint256 internal constant LAST_CLASSIC = 0x7f;
    uint256 internal constant STORED = 0x94;
    uint256 internal constant TRAINED = 0x97;

    /// @dev A record starts with its dictionary's first byte plus this.
    uint256 internal constant RECORD_OFFSET = 0x20;
    /// @dev Starts a record whose dictionary is classic; the version follows.
    uint256 internal constant CLASSIC_RECORD = 0xa0;
    uint256 private constant LAST_RECORD = 0xbf;

    /// @dev The payload of the empty text, which any root reads.
    bytes internal constant EMPTY_PAYLOAD = hex"94";

    function isClassic(uint256 first) internal pure returns (bool) {
        return first != 0 && first <= LAST_CLASSIC;
    }

    function isRecord(uint256 first) internal pure returns (bool) {
        return first >= CLASSIC_RECORD && first <= LAST_RECORD;
    }

    /// @dev How many bytes of a payload this header takes.
    function lengthOf(uint256 header) internal pure returns (uint256) {
        return header >> 8 == TRAINED ? 2 : 1;
    }

    /// @dev The header of a payload whose first two bytes are these.
    function ofPayload(uint256 start) internal pure returns (uint256) {
        return start >> 8 == TRAINED ? start : start & 0xff00;
    }

    /// @dev The header of the dictionary that a record with these first two bytes names, or zero.
    function ofRecord(uint256 start) internal pure returns (uint256) {
        if (!isRecord(start >> 8)) return 0;
        if (start >> 8 != CLASSIC_RECORD) return ofPayload(start - (RECORD_OFFSET << 8));
        return isClassic(start & 0xff) ? (start & 0xff) << 8 : 0;
    }

    /// @dev The first two bytes of a record that names this dictionary, and how many of them count.
    function toRecord(uint256 header) internal pure returns (uint256 start, uint256 length) {
        if (isClassic(header >> 8)) return ((CLASSIC_RECORD << 8) | (header >> 8), 2);
        return (header + (RECORD_OFFSET << 8), lengthOf(header));
    }
}
