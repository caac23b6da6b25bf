// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {WordBinMalformedPayload} from "../WordBinErrors.sol";
import {Raw} from "./Raw.sol";

/**
 * @dev The second half of the packed format: from pieces to text, with their spaces and case.
 * A bucket is eight heads (3 bits of kind, 5 of length) and then the eight texts.
 */
library Pieces {
    // The kinds are part, word and minor word, then the controls: as is, capital, upper, and the
    // first two again but joining. A case is named by its control.
    uint256 private constant AS_IS = 3;
    uint256 private constant CAPITAL = 4;
    uint256 private constant UPPER = 5;
    uint256 private constant JOIN_AS_IS = 6;

    // Each style's case for a part, a word and a minor word: as a text's first piece, and later.
    // Zero means upper after two capitals, and otherwise as is.
    uint256 private constant FIRST_CASES = 0x030303_040404_040404_050505 << 160;
    uint256 private constant LATER_CASES = 0x000303_000303_000403_050505 << 160;

    // Sets of bytes, a bit for each: A to Z; and ASCII letters, digits and all from 0x80 up.
    uint256 private constant CAPITALS = 0x07fffffe0000000000000000;
    uint256 private constant WORD_BYTES =
        0xffffffffffffffffffffffffffffffff07fffffe07fffffe03ff000000000000;

    uint256 private constant EACH_BYTE =
        0x0101010101010101010101010101010101010101010101010101010101010101;

    /// @dev The lengths in up to eight heads. The remainder by 255 then adds them up.
    uint256 private constant LENGTHS = 0x1f1f1f1f1f1f1f1f;

    /// @dev Whether a bucket is as long as its heads say, which {join} relies on.
    function isWellFormed(uint256 bucket, uint256 length) internal pure returns (bool) {
        // The sum is below 2^9.
        unchecked {
            return length == 8 + (((Raw.load(bucket) >> 192) & LENGTHS) % 255);
        }
    }

    /// @dev The text of the pieces that the fetched lookups point at.
    function join(
        uint256[] memory lookups,
        uint256 style
    ) internal pure returns (bytes memory text) {
        uint256 cases;
        uint256 laterCases;
        // The style has two bits.
        unchecked {
            (cases, laterCases) = (FIRST_CASES << (24 * style), LATER_CASES << (24 * style));
        }
        uint256 strayControl;
        // The length is not known in advance, so the text grows at the end of memory. Each piece
        // is written as a whole word, whose excess the next one overwrites.
        assembly ("memory-safe") {
            function pieceOf(lookup) -> kind, length, piece {
                let bucket := shr(64, lookup)
                let heads := shr(sub(248, shl(3, and(lookup, 7))), mload(bucket))
                kind := and(shr(5, heads), 7)
                length := and(heads, 0x1f)
                piece := mload(sub(add(add(bucket, 8), mod(and(heads, LENGTHS), 255)), length))
            }
            function isIn(set, at) -> found {
                found := and(shr(byte(0, mload(at)), set), 1)
            }
            // Adding to a byte's low seven bits carries into its top bit and no further.
            function raise(piece, pieceCase) -> raised {
                let low := and(piece, mul(0x7f, EACH_BYTE))
                let fromA := add(low, mul(0x1f, EACH_BYTE))
                let pastZ := add(low, mul(0x05, EACH_BYTE))
                let small := and(and(fromA, not(or(pastZ, piece))), mul(0x80, EACH_BYTE))
                if eq(pieceCase, CAPITAL) {
                    small := and(small, shl(255, 1))
                }
                raised := xor(piece, shr(2, small))
            }

            text := mload(0x40)
            // Looking back from the first bytes finds these zeros.
            mstore(text, 0)
            let cursor := add(text, 0x20)
            let control := 0
            for {
                let last := add(lookups, shl(5, mload(lookups)))
            } lt(lookups, last) {} {
                lookups := add(lookups, 0x20)
                let kind, length, piece := pieceOf(mload(lookups))
                if iszero(lt(kind, AS_IS)) {
                    strayControl := or(strayControl, control)
                    control := kind
                    continue
                }

                let pieceCase := byte(kind, cases)
                if control {
                    pieceCase := control
                    if gt(control, UPPER) {
                        // A joined word is spaced as a part is.
                        pieceCase := sub(control, sub(JOIN_AS_IS, AS_IS))
                        kind := 0
                    }
                    control := 0
                }
                if xor(pieceCase, AS_IS) {
                    if or(
                        pieceCase,
                        and(isIn(CAPITALS, sub(cursor, 1)), isIn(CAPITALS, sub(cursor, 2)))
                    ) {
                        piece := raise(piece, pieceCase)
                    }
                }
                if kind {
                    mstore8(cursor, 0x20)
                    cursor := add(cursor, isIn(WORD_BYTES, sub(cursor, 1)))
                }
                mstore(cursor, piece)
                cursor := add(cursor, length)
                cases := laterCases
            }
            strayControl := or(strayControl, control)
            mstore(cursor, 0)
            mstore(text, sub(cursor, add(text, 0x20)))
            // The text may start unaligned, so its last word can reach 31 bytes past the cursor.
            mstore(0x40, and(add(cursor, 0x3f), not(0x1f)))
        }
        require(strayControl == 0, WordBinMalformedPayload());
    }
}
