// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {Raw} from "./Raw.sol";

/// @dev The rules by which a packed piece gets its space and its case. They look only at the text
/// before the piece, which must have zeros before its first byte.
library Casing {
    // The kinds of piece. The rest are controls, which also name the three cases.
    uint256 internal constant PART = 0;
    uint256 internal constant WORD = 1;
    uint256 internal constant AS_IS = 3;
    uint256 internal constant CAPITAL = 4;
    uint256 internal constant UPPER = 5;
    uint256 internal constant JOIN_AS_IS = 6;

    uint256 private constant STYLE_AS_IS = 0;
    uint256 private constant STYLE_TITLE = 2;
    uint256 private constant STYLE_UPPER = 3;

    // Sets of bytes, a bit for each.
    uint256 private constant CAPITALS = 0x3ffffff << 0x41;
    uint256 private constant WORD_BYTES =
        0xffffffffffffffffffffffffffffffff07fffffe07fffffe03ff000000000000;

    uint256 private constant EACH_BYTE = type(uint256).max / 0xff;

    /// @dev Whether a word written at `cursor` gets a space.
    function impliesSpace(uint256 cursor) internal pure returns (bool implied) {
        assembly ("memory-safe") {
            implied := and(shr(byte(0, mload(sub(cursor, 1))), WORD_BYTES), 1)
        }
    }

    /// @dev The case of a piece written at `cursor` with no control before it.
    function defaultCase(
        uint256 style,
        uint256 kind,
        uint256 cursor,
        bool first
    ) internal pure returns (uint256) {
        if (style == STYLE_UPPER) return UPPER;
        if (first) return style == STYLE_AS_IS ? AS_IS : CAPITAL;
        if (kind == PART) return _followsTwoCapitals(cursor) ? UPPER : AS_IS;
        return style == STYLE_TITLE && kind == WORD ? CAPITAL : AS_IS;
    }

    /// @dev Raises the first byte of `piece`, or all of them, where they are ASCII small letters.
    function raise(uint256 piece, uint256 pieceCase) internal pure returns (uint256) {
        // Adding to the low seven bits of each byte carries into its top bit and no further.
        unchecked {
            uint256 low = piece & (0x7f * EACH_BYTE);
            uint256 fromA = low + (0x80 - 0x61) * EACH_BYTE;
            uint256 pastZ = low + (0x80 - 0x7b) * EACH_BYTE;
            uint256 wanted = pieceCase == UPPER ? 0x80 * EACH_BYTE : 1 << 255;
            return piece ^ ((fromA & ~(pastZ | piece) & wanted) >> 2);
        }
    }

    function _followsTwoCapitals(uint256 cursor) private pure returns (bool) {
        // The text's length word lies before it, so the address cannot underflow.
        unchecked {
            uint256 lastTwo = Raw.loadUint16(cursor - 2);
            return (CAPITALS >> (lastTwo >> 8)) & (CAPITALS >> uint8(lastTwo)) & 1 != 0;
        }
    }
}
