// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

/**
 * @dev A text whose length is not known in advance. Reserving memory is free and only touching it
 * costs, so {open} reserves the most a decoder can need and {close} gives back the rest. Nothing
 * may be allocated between the two.
 */
library TextBuffer {
    uint256 internal constant MAX_TEXT_BYTES = 16_384;

    /// @dev A decoder may have a bucket copied this far past the end of its text.
    uint256 internal constant SCRATCH_OFFSET = 0x20;

    /// @dev The longest text, then a bucket of any 16-bit length, with a word to spare for each.
    uint256 private constant RESERVED_BYTES = 16_384 + 0x20 + 65_536 + 0x40;

    /// @dev Returns the address of the text's first byte. The word before it is zero.
    function open() internal pure returns (uint256 start) {
        assembly ("memory-safe") {
            start := add(mload(0x40), 0x20)
            mstore(sub(start, 0x20), 0)
            mstore(0x40, add(start, RESERVED_BYTES))
        }
    }

    function close(uint256 start, uint256 end) internal pure returns (bytes memory text) {
        assembly ("memory-safe") {
            text := sub(start, 0x20)
            mstore(text, sub(end, start))
            mstore(end, 0)
            mstore(0x40, and(add(end, 0x1f), not(0x1f)))
        }
    }
}
