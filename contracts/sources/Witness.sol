// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {MerkleProof} from "@openzeppelin/contracts/utils/cryptography/MerkleProof.sol";
import {
    WordBinInvalidProof,
    WordBinMalformedWitness,
    WordBinMissingBucket,
    WordBinUnusedBucket
} from "../WordBinErrors.sol";
import {Descriptor} from "../codec/Descriptor.sol";
import {Dictionary} from "../codec/Dictionary.sol";
import {Raw} from "../codec/Raw.sol";

/**
 * @dev Buckets that come with the call, and one Merkle multiproof for them all:
 *
 *     descriptor length (1)  descriptor
 *     bucket count (2)       for each: position (2), length (2), bucket
 *     hash count (2)         hashes (32 each)
 *     flags, one bit each
 */
library Witness {
    /// @dev The proven parts of a witness, as addresses in its memory.
    struct Proven {
        uint256 descriptor;
        uint256 descriptorEnd;
        /// @dev Each bucket's record, by rising position.
        uint256[] records;
        bool[] used;
    }

    uint256 private constant RECORD_HEAD_BYTES = 4;

    /// @dev Checks every byte of the witness against the root, or reverts.
    function prove(
        bytes32 root,
        bytes memory witness
    ) internal pure returns (Proven memory proven) {
        (uint256 cursor, uint256 end) = Raw.bounds(witness);
        proven.descriptor = _skip(cursor, 1, end);
        cursor = proven.descriptorEnd = _skip(proven.descriptor, Raw.loadByte(cursor), end);

        bytes32[] memory leaves;
        (leaves, cursor) = _readBuckets(proven, cursor, end);
        (bytes32[] memory hashes, bool[] memory flags) = _readProof(leaves.length, cursor, end);
        require(
            MerkleProof.multiProofVerify(hashes, flags, root, leaves),
            WordBinInvalidProof(root)
        );
        Descriptor.check(proven.descriptor, proven.descriptorEnd);
    }

    function toDictionary(Proven memory proven) internal pure returns (Dictionary memory) {
        function(Proven memory, uint256, uint256) view returns (uint256, uint256) typed = _bucketAt;
        function(uint256, uint256, uint256) view returns (uint256, uint256) bucketAt;
        uint256 source;
        // Solidity has no generics, so the state and its reader both drop their type.
        assembly ("memory-safe") {
            source := proven
            bucketAt := typed
        }
        return Dictionary(proven.descriptor, source, bucketAt);
    }

    /// @dev Refuses a bucket that decoding did not read. A payload that reads none still needs the
    /// descriptor proven, so its witness holds bucket 0.
    function checkAllUsed(Proven memory proven) internal pure {
        for (uint256 i; i < proven.used.length; ++i) {
            if (proven.used[i]) continue;
            uint256 position = positionOf(proven.records[i]);
            require(position == 0 && proven.used.length == 1, WordBinUnusedBucket(position));
        }
    }

    function positionOf(uint256 record) internal pure returns (uint256) {
        return Raw.loadUint16(record);
    }

    function bucketOf(uint256 record) internal pure returns (uint256 start, uint256 end) {
        // Addresses are far below 2^256.
        unchecked {
            start = record + RECORD_HEAD_BYTES;
            end = start + Raw.loadUint16(record + 2);
        }
    }

    function _bucketAt(
        Proven memory proven,
        uint256 position,
        uint256
    ) private pure returns (uint256, uint256) {
        uint256[] memory records = proven.records;
        // A binary search over at most 65,535 records.
        unchecked {
            for ((uint256 low, uint256 high) = (0, records.length); low < high;) {
                uint256 middle = (low + high) >> 1;
                uint256 record = records[middle];
                uint256 found = positionOf(record);
                if (found < position) low = middle + 1;
                else if (found > position) high = middle;
                else {
                    proven.used[middle] = true;
                    return bucketOf(record);
                }
            }
        }
        revert WordBinMissingBucket(position);
    }

    function _readBuckets(
        Proven memory proven,
        uint256 cursor,
        uint256 end
    ) private pure returns (bytes32[] memory leaves, uint256) {
        // Counts and positions have 16 bits.
        unchecked {
            uint256 count = Raw.loadUint16(cursor);
            cursor = _skip(cursor, 2, end);
            // With no leaves, OpenZeppelin's multiproof accepts the root as its own proof.
            require(
                count != 0 && count * RECORD_HEAD_BYTES <= end - cursor,
                WordBinMalformedWitness()
            );
            leaves = new bytes32[](count);
            proven.records = new uint256[](count);
            proven.used = new bool[](count);

            bytes32 descriptorHash = _hash(proven.descriptor, proven.descriptorEnd);
            uint256 lowestNext;
            for (uint256 i; i < count; ++i) {
                uint256 record = cursor;
                cursor = _skip(record, RECORD_HEAD_BYTES + Raw.loadUint16(record + 2), end);
                require(positionOf(record) >= lowestNext, WordBinMalformedWitness());
                lowestNext = positionOf(record) + 1;
                proven.records[i] = record;
                leaves[i] = _leafHash(descriptorHash, record);
            }
            return (leaves, cursor);
        }
    }

    function _readProof(
        uint256 leafCount,
        uint256 cursor,
        uint256 end
    ) private pure returns (bytes32[] memory hashes, bool[] memory flags) {
        // Both counts have 16 bits, and there is at least one leaf.
        unchecked {
            uint256 count = Raw.loadUint16(cursor);
            uint256 flagCount = leafCount + count - 1;
            uint256 bits = cursor + 2 + 32 * count;
            require(bits + (flagCount + 7) / 8 == end, WordBinMalformedWitness());
            hashes = new bytes32[](count);
            flags = new bool[](flagCount);

            uint256 set;
            // Solidity has no bulk copy into an array, and would check each index of this loop.
            assembly ("memory-safe") {
                mcopy(add(hashes, 0x20), add(cursor, 2), shl(5, count))
                for {
                    let i := 0
                } lt(i, flagCount) {
                    i := add(i, 1)
                } {
                    let flag := shr(255, shl(and(i, 7), mload(add(bits, shr(3, i)))))
                    mstore(add(flags, shl(5, add(i, 1))), flag)
                    set := add(set, flag)
                }
            }
            // A clear flag takes a hash; with too many of them, OpenZeppelin would panic.
            require(flagCount - set == count, WordBinMalformedWitness());
            uint256 paddingMask = (1 << ((8 - (flagCount % 8)) % 8)) - 1;
            require(Raw.loadByte(end - 1) & paddingMask == 0, WordBinMalformedWitness());
        }
    }

    /// @dev The standard tree's leaf for `(bytes32 descriptorHash, uint256 position, bytes bucket)`.
    /// Hashing twice keeps an inner node from posing as a leaf.
    function _leafHash(bytes32 descriptorHash, uint256 record) private pure returns (bytes32 leaf) {
        uint256 position = positionOf(record);
        (uint256 start, uint256 end) = bucketOf(record);
        // `abi.encode`, without a copy of the bucket and an allocation for each leaf.
        assembly ("memory-safe") {
            let length := sub(end, start)
            let encoded := mload(0x40)
            mstore(encoded, descriptorHash)
            mstore(add(encoded, 0x20), position)
            mstore(add(encoded, 0x40), 0x60)
            mstore(add(encoded, 0x60), length)
            mcopy(add(encoded, 0x80), start, length)
            mstore(add(add(encoded, 0x80), length), 0)
            mstore(0, keccak256(encoded, and(add(length, 0x9f), not(0x1f))))
            leaf := keccak256(0, 0x20)
        }
    }

    function _hash(uint256 start, uint256 end) private pure returns (bytes32 hash) {
        assembly ("memory-safe") {
            hash := keccak256(start, sub(end, start))
        }
    }

    /// @dev The address `length` bytes on, which must not pass the witness's end.
    function _skip(
        uint256 cursor,
        uint256 length,
        uint256 end
    ) private pure returns (uint256 next) {
        // Lengths have at most 17 bits.
        unchecked {
            next = cursor + length;
        }
        require(next <= end, WordBinMalformedWitness());
    }
}
