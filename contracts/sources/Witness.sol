// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {
    WordBinMalformedDictionary,
    WordBinMalformedWitness,
    WordBinMissingBucket,
    WordBinUnusedBucket
} from "../WordBinErrors.sol";
import {Descriptor} from "../codec/Descriptor.sol";
import {Dictionary} from "../codec/Dictionary.sol";
import {Pieces} from "../codec/Pieces.sol";
import {Raw} from "../codec/Raw.sol";
import {Multiproof} from "./Multiproof.sol";

/**
 * @dev Buckets that come with the call, and one Merkle multiproof for them all:
 *
 *     descriptor length (1)  descriptor
 *     bucket count (2)       for each: position (2), length (2), bucket
 *     multiproof
 */
library Witness {
    /// @dev The proven parts of a witness, as addresses in its memory.
    struct Proven {
        uint256 descriptor;
        uint256 descriptorEnd;
        bytes32 descriptorHash;
        /// @dev A hash table, mostly empty, of each bucket's lookup. Its slot is set once it is used.
        uint256[] table;
        uint256 unusedCount;
        /// @dev Depends on every bucket, so that nobody can pick words whose entries collide.
        bytes32 salt;
    }

    uint256 private constant USED = 1;
    uint256 private constant ENTRIES_PER_BUCKET = 4;

    /// @dev Checks every byte of the witness against the root, or reverts.
    function prove(
        bytes32 root,
        bytes memory witness
    ) internal pure returns (Proven memory proven) {
        (uint256 cursor, uint256 end) = Raw.bounds(witness);
        // Addresses are far below 2^256.
        unchecked {
            proven.descriptor = cursor + 1;
            cursor = proven.descriptorEnd = cursor + 1 + Raw.loadByte(cursor);
        }

        (bytes32[] memory leaves, uint256 proof, bool arePacked) = _readBuckets(
            proven,
            cursor,
            end
        );
        Multiproof.check(root, leaves, proof, end);
        Descriptor.check(proven.descriptor, proven.descriptorEnd);
        require(arePacked || !Descriptor.isPacked(proven.descriptor), WordBinMalformedDictionary());
    }

    function toDictionary(Proven memory proven) internal pure returns (Dictionary memory) {
        function(Proven memory, uint256[] memory) view typed = fetch;
        function(uint256, uint256[] memory) view untyped;
        uint256 source;
        // Solidity has no generics, so the state and its reader both drop their type.
        assembly ("memory-safe") {
            source := proven
            untyped := typed
        }
        return Dictionary(proven.descriptor, source, untyped);
    }

    /// @dev Fills in lookups, as {Dictionary} describes.
    function fetch(Proven memory proven, uint256[] memory lookups) internal pure {
        (uint256 cursor, uint256 end) = Raw.bounds(lookups);
        uint256 unusedCount = proven.unusedCount;
        // Addresses are far below 2^256, and each bucket is counted off once.
        unchecked {
            for (; cursor < end; cursor += 0x20) {
                uint256 lookup = Raw.load(cursor);
                uint256 entry = _entryFor(proven, lookup >> 3);
                uint256 bucket = Raw.load(entry);
                if (bucket == 0) revert WordBinMissingBucket(lookup >> 3);
                unusedCount -= ~bucket & USED;
                Raw.store(entry, bucket | USED);
                Raw.store(cursor, (bucket & ~USED) | lookup);
            }
        }
        proven.unusedCount = unusedCount;
    }

    /// @dev Refuses a bucket that was not fetched. A payload that needs none still needs the
    /// descriptor proven, so its witness holds bucket 0 alone.
    function checkAllUsed(Proven memory proven) internal pure {
        if (proven.unusedCount == 0) return;
        uint256[] memory table = proven.table;
        for (uint256 i; i < table.length; ++i) {
            if (table[i] == 0 || table[i] & USED != 0) continue;
            uint256 position = uint32(table[i]) >> 3;
            require(
                position == 0 && table.length == ENTRIES_PER_BUCKET,
                WordBinUnusedBucket(position)
            );
        }
    }

    /// @dev The address of the entry that holds this position, or of the free one that would.
    function _entryFor(
        Proven memory proven,
        uint256 position
    ) private pure returns (uint256 entry) {
        (uint256[] memory table, bytes32 salt) = (proven.table, proven.salt);
        // Linear probing; the remainder keeps each index in range, and a free entry ends the loop.
        assembly ("memory-safe") {
            for {
                mstore(0, xor(salt, position))
                let index := shr(128, keccak256(0, 0x20))
            } 1 {
                index := add(index, 1)
            } {
                entry := add(add(table, 0x20), shl(5, mod(index, mload(table))))
                let bucket := mload(entry)
                if or(iszero(bucket), eq(and(shr(3, bucket), 0xffff), position)) {
                    break
                }
            }
        }
    }

    /// @dev Also returns where the proof starts, and whether each bucket has the packed shape.
    function _readBuckets(
        Proven memory proven,
        uint256 cursor,
        uint256 end
    ) private pure returns (bytes32[] memory leaves, uint256, bool arePacked) {
        // Counts, positions and lengths have 16 bits.
        unchecked {
            uint256 count = Raw.loadUint16(cursor);
            cursor += 2;
            // With no leaves, OpenZeppelin's multiproof accepts the root as its own proof.
            require(count != 0, WordBinMalformedWitness());
            // Covers the descriptor too, and comes before any memory is paid for.
            require(cursor + 4 * count <= end, WordBinMalformedWitness());
            proven.descriptorHash = Raw.hash(proven.descriptor, proven.descriptorEnd);
            leaves = new bytes32[](count);
            proven.table = new uint256[](ENTRIES_PER_BUCKET * count);
            proven.unusedCount = count;
            proven.salt = Raw.hash(cursor, end);
            arePacked = true;

            uint256 lowestNext;
            for (uint256 i; i < count; ++i) {
                (uint256 position, uint256 length) = (
                    Raw.loadUint16(cursor),
                    Raw.loadUint16(cursor + 2)
                );
                cursor += 4;
                require(cursor + length <= end, WordBinMalformedWitness());
                require(position >= lowestNext, WordBinMalformedWitness());
                lowestNext = position + 1;
                if (!Pieces.isWellFormed(cursor, length)) arePacked = false;
                Raw.store(
                    _entryFor(proven, position),
                    (cursor << 64) | (length << 32) | (position << 3)
                );
                leaves[i] = _leafHash(proven.descriptorHash, position, cursor, length);
                cursor += length;
            }
            return (leaves, cursor, arePacked);
        }
    }

    /// @dev The standard tree's leaf for `(bytes32 descriptorHash, uint256 position, bytes bucket)`.
    /// Hashing twice keeps an inner node from posing as a leaf.
    function _leafHash(
        bytes32 descriptorHash,
        uint256 position,
        uint256 bucket,
        uint256 length
    ) private pure returns (bytes32 leaf) {
        // `abi.encode`, without an allocation for each leaf.
        assembly ("memory-safe") {
            let encoded := mload(0x40)
            mstore(encoded, descriptorHash)
            mstore(add(encoded, 0x20), position)
            mstore(add(encoded, 0x40), 0x60)
            mstore(add(encoded, 0x60), length)
            mcopy(add(encoded, 0x80), bucket, length)
            mstore(add(add(encoded, 0x80), length), 0)
            mstore(0, keccak256(encoded, and(add(length, 0x9f), not(0x1f))))
            leaf := keccak256(0, 0x20)
        }
    }
}
