// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

/**
 * @dev What a decoder needs of a dictionary: its descriptor, and a way to get bucket n. A witness
 * and the store's pages each supply these, so one decoder for each format serves both.
 */
struct Dictionary {
    /// @dev The address of a descriptor that has passed {Descriptor-check}.
    uint256 descriptor;
    /// @dev The address of the bucket source's own state.
    uint256 source;
    /// @dev Takes `source`, a bucket's position, and memory to which it may copy the bucket.
    /// Returns the bucket's bounds in memory.
    function(uint256, uint256, uint256) view returns (uint256, uint256) bucketAt;
}
