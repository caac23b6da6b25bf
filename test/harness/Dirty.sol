// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

/// @dev What the harnesses share: unused memory that is full of `dirt`, and for odd dirt unaligned.
abstract contract Dirty {
    modifier dirty(bytes1 dirt) {
        _soil(dirt);
        _;
    }

    /// @dev Returns a revert as data, which is much faster for Hardhat than tracing it.
    function attempt(
        bytes calldata call
    ) external view returns (bool succeeded, bytes memory data) {
        return address(this).staticcall(call);
    }

    /// @dev Solidity's own copy would put zeros after the data, and hide a read past its end.
    function _unpadded(bytes calldata data) internal pure returns (bytes memory copy) {
        assembly ("memory-safe") {
            copy := mload(0x40)
            mstore(copy, data.length)
            calldatacopy(add(copy, 0x20), data.offset, data.length)
            mstore(0x40, add(copy, and(add(data.length, 0x7f), not(0x1f))))
        }
    }

    function _soil(bytes1 dirt) private pure {
        uint256 word = uint8(dirt) * (type(uint256).max / 0xff);
        assembly ("memory-safe") {
            mstore(0, word)
            mstore(0x20, word)
            for {
                let i := 0
            } lt(i, 0x2000) {
                i := add(i, 0x20)
            } {
                mstore(add(mload(0x40), i), word)
            }
            mstore(0x40, add(mload(0x40), mul(and(word, 1), and(word, 0x1f))))
        }
    }
}
