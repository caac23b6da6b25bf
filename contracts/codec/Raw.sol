// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

/// @dev Memory by address, without Solidity's checks. Callers check bounds themselves, so that bad
/// input ends in a custom error and not a panic, and they discard whatever lies past their data.
library Raw {
    /// @dev The address of the first byte, and the address after the last.
    function bounds(bytes memory data) internal pure returns (uint256 start, uint256 end) {
        assembly ("memory-safe") {
            start := add(data, 0x20)
            end := add(start, mload(data))
        }
    }

    function bounds(uint256[] memory list) internal pure returns (uint256 start, uint256 end) {
        assembly ("memory-safe") {
            start := add(list, 0x20)
            end := add(start, shl(5, mload(list)))
        }
    }

    function load(uint256 from) internal pure returns (uint256 word) {
        assembly ("memory-safe") {
            word := mload(from)
        }
    }

    function loadByte(uint256 from) internal pure returns (uint256 value) {
        assembly ("memory-safe") {
            value := byte(0, mload(from))
        }
    }

    function loadUint16(uint256 from) internal pure returns (uint256 value) {
        assembly ("memory-safe") {
            value := shr(240, mload(from))
        }
    }

    function store(uint256 to, uint256 word) internal pure {
        assembly ("memory-safe") {
            mstore(to, word)
        }
    }

    function storeByte(uint256 to, uint256 value) internal pure {
        assembly ("memory-safe") {
            mstore8(to, value)
        }
    }

    function hash(uint256 start, uint256 end) internal pure returns (bytes32 digest) {
        assembly ("memory-safe") {
            digest := keccak256(start, sub(end, start))
        }
    }

    function copy(uint256 to, uint256 from, uint256 length) internal pure {
        assembly ("memory-safe") {
            mcopy(to, from, length)
        }
    }

    /// @dev A copy of the bytes between two addresses.
    function slice(uint256 start, uint256 end) internal pure returns (bytes memory data) {
        data = new bytes(end - start);
        (uint256 to, ) = bounds(data);
        copy(to, start, data.length);
    }

    /// @dev Shortens an array, and zeroes what follows its new end, which must have a word to spare.
    function truncate(bytes memory data, uint256 length) internal pure {
        assembly ("memory-safe") {
            mstore(data, length)
            mstore(add(add(data, 0x20), length), 0)
        }
    }

    /// @dev Copies each part once, where `string.concat` in a loop would take quadratic gas.
    function join(string[] memory parts) internal pure returns (string memory joined) {
        uint256 length;
        for (uint256 i; i < parts.length; ++i) length += bytes(parts[i]).length;
        joined = new string(length);
        (uint256 to, ) = bounds(bytes(joined));
        for (uint256 i; i < parts.length; ++i) {
            (uint256 start, uint256 end) = bounds(bytes(parts[i]));
            copy(to, start, end - start);
            to += end - start;
        }
    }
}
