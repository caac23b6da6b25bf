// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

/// @dev The longest text that any format reads.
uint256 constant MAX_TEXT_BYTES = 16_384;

/**
 * @dev What a decoder needs of a dictionary: its descriptor, and a way to get buckets. A witness
 * and the store's pages each supply these, so one decoder for each format serves both.
 *
 * Buckets are asked for in a batch of lookups, which spares a call for each. A lookup is one word:
 *
 *     bucket's address << 64  |  bucket's length << 32  |  bucket's position << 3  |  slot
 *
 * The decoder sets the position and, if it likes, the slot. `fetch` fills in the rest.
 */
struct Dictionary {
    /// @dev The address of a descriptor that has passed {Descriptor-check}.
    uint256 descriptor;
    /// @dev The address of the bucket source's own state, which is `fetch`'s first argument.
    uint256 source;
    function(uint256, uint256[] memory) view fetch;
}
