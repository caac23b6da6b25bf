// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {WordBinMalformedDictionary} from "../WordBinErrors.sol";
import {Raw} from "./Raw.sol";

/**
 * @dev Reads the few bytes that describe a dictionary, given their address:
 *
 *     format (1)  header and tag (2)  last bucket (2)  buckets a page (2)  rows (6 each)
 *
 * Only a packed dictionary has rows, one for each code length in use:
 *
 *     last window (3)  bits (1)  last index (2)
 */
library Descriptor {
    uint256 internal constant CLASSIC = 1;
    uint256 internal constant PACKED = 2;

    uint256 internal constant ROWS_OFFSET = 7;
    uint256 internal constant ROW_BYTES = 6;
    uint256 internal constant WINDOW_BITS = 24;
    uint256 internal constant MAX_BYTES = 7 + 6 * 24;

    function format(uint256 descriptor) internal pure returns (uint256) {
        return Raw.loadByte(descriptor);
    }

    /// @dev The header byte, then the tag, or zero if it has none.
    function header(uint256 descriptor) internal pure returns (uint256) {
        return uint16(Raw.load(descriptor) >> 232);
    }

    function lastBucket(uint256 descriptor) internal pure returns (uint256) {
        return uint16(Raw.load(descriptor) >> 216);
    }

    function bucketsPerPage(uint256 descriptor) internal pure returns (uint256) {
        return uint16(Raw.load(descriptor) >> 200);
    }

    /// @dev Anyone can make a root. After this check, no payload leads a decoder past the last
    /// row or the last bucket, or keeps it from advancing.
    function check(uint256 descriptor, uint256 end) internal pure {
        // Addresses are far below 2^256.
        unchecked {
            uint256 rows = descriptor + ROWS_OFFSET;
            require(rows <= end && bucketsPerPage(descriptor) != 0, WordBinMalformedDictionary());
            if (format(descriptor) == PACKED) _checkRows(rows, end, lastBucket(descriptor));
            else
                require(format(descriptor) == CLASSIC && rows == end, WordBinMalformedDictionary());
        }
    }

    /// @dev The rows must make a complete canonical code whose last piece is in the last bucket.
    function _checkRows(uint256 row, uint256 end, uint256 last) private pure {
        // Each field has at most 24 bits, and each difference follows the check that orders it.
        unchecked {
            uint256 windows;
            uint256 pieces;
            uint256 bits;
            for (; row + ROW_BYTES <= end; row += ROW_BYTES) {
                uint256 fields = Raw.load(row) >> 208;
                uint256 rowBits = uint8(fields >> 16);
                uint256 rowEnd = uint256(uint16(fields)) + 1;
                require(
                    rowBits > bits && rowBits <= WINDOW_BITS && rowEnd > pieces,
                    WordBinMalformedDictionary()
                );
                windows += (rowEnd - pieces) << (WINDOW_BITS - rowBits);
                require(windows == (fields >> 24) + 1, WordBinMalformedDictionary());
                (pieces, bits) = (rowEnd, rowBits);
            }
            require(
                row == end && windows == 1 << WINDOW_BITS && (pieces - 1) / 8 == last,
                WordBinMalformedDictionary()
            );
        }
    }
}
