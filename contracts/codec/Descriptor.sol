// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {WordBinMalformedDictionary} from "../WordBinErrors.sol";
import {Headers} from "./Headers.sol";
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
    uint256 private constant CLASSIC = 1;
    uint256 private constant PACKED = 2;

    uint256 private constant ROWS_OFFSET = 7;
    uint256 private constant ROW_BYTES = 6;
    uint256 private constant WINDOW_BITS = 24;

    function isPacked(uint256 descriptor) internal pure returns (bool) {
        return Raw.loadByte(descriptor) == PACKED;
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

    function rows(uint256 descriptor) internal pure returns (uint256) {
        // Addresses are far below 2^256.
        unchecked {
            return descriptor + ROWS_OFFSET;
        }
    }

    /// @dev Anyone can make a root. After this check, no payload leads a decoder past the last
    /// row or the last bucket, or keeps it from advancing.
    function check(uint256 descriptor, uint256 end) internal pure {
        if (isPacked(descriptor)) _checkRows(rows(descriptor), end, lastBucket(descriptor));
        else
            require(
                Raw.loadByte(descriptor) == CLASSIC && rows(descriptor) == end,
                WordBinMalformedDictionary()
            );
        require(bucketsPerPage(descriptor) != 0, WordBinMalformedDictionary());
        // Else a record could be read as a text too.
        require(!Headers.isRecord(header(descriptor) >> 8), WordBinMalformedDictionary());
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
