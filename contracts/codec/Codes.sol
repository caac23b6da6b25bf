// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {WordBinMalformedPayload} from "../WordBinErrors.sol";
import {Descriptor} from "./Descriptor.sol";

/// @dev The first half of the packed format: from canonical Huffman codes to the pieces' indexes.
library Codes {
    /// @dev Reads from bit `position` of memory up to bit `end`. An index is also its piece's lookup.
    function read(
        uint256 descriptor,
        uint256 position,
        uint256 end
    ) internal pure returns (uint256[] memory indexes) {
        uint256 rows = Descriptor.rows(descriptor);
        // The count is not known in advance, so the list grows at the end of memory.
        assembly ("memory-safe") {
            // The bits from `from` on, left-aligned, with 1-bits from `to` on.
            function windowAt(from, to) -> window {
                window := or(shl(and(from, 7), mload(shr(3, from))), shr(sub(to, from), not(0)))
            }
            // A row starts with its last window, so the two compare directly.
            function rowFor(window, first) -> row {
                for {} gt(window, mload(first)) {} {
                    first := add(first, 6)
                }
                row := mload(first)
            }

            indexes := mload(0x40)
            let last := indexes
            for {} lt(position, end) {} {
                let window := windowAt(position, end)
                if iszero(not(window)) {
                    // Fewer than eight 1-bits are padding.
                    if gt(add(position, 8), end) {
                        break
                    }
                }
                // One window serves many codes, while it has 24 bits left and none can be padding.
                let stopAt := add(position, 224)
                if gt(add(stopAt, 8), end) {
                    stopAt := sub(end, 7)
                }
                for {} 1 {} {
                    let head := and(window, shl(232, 0xffffff))
                    let row := rowFor(head, rows)
                    let bits := byte(3, row)
                    last := add(last, 0x20)
                    mstore(
                        last,
                        sub(and(shr(208, row), 0xffff), shr(sub(256, bits), sub(row, head)))
                    )
                    position := add(position, bits)
                    if iszero(lt(position, stopAt)) {
                        break
                    }
                    window := shl(bits, window)
                }
            }
            mstore(indexes, shr(5, sub(last, indexes)))
            mstore(0x40, add(last, 0x20))
        }
        require(position <= end, WordBinMalformedPayload());
    }
}
