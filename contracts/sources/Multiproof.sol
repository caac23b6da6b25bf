// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

// solhint-disable-next-line no-unused-import
import {WordBinNeedsOpenZeppelin5} from "../NeedsOpenZeppelin5.sol";
import {MerkleProof} from "@openzeppelin/contracts/utils/cryptography/MerkleProof.sol";
import {WordBinInvalidProof, WordBinMalformedWitness} from "../WordBinErrors.sol";
import {Raw} from "../codec/Raw.sol";

/// @dev The end of a witness: hash count (2), hashes (32 each), then flags, one bit each.
library Multiproof {
    /// @dev Checks that the proof between two addresses joins one or more leaves to the root.
    function check(
        bytes32 root,
        bytes32[] memory leaves,
        uint256 start,
        uint256 end
    ) internal pure {
        // Both counts have 16 bits, and there is at least one leaf.
        unchecked {
            uint256 count = Raw.loadUint16(start);
            uint256 flagCount = leaves.length + count - 1;
            uint256 bits = start + 2 + 32 * count;
            require(bits + (flagCount + 7) / 8 == end, WordBinMalformedWitness());
            uint256 paddingMask = (1 << ((8 - (flagCount % 8)) % 8)) - 1;
            require(Raw.loadByte(end - 1) & paddingMask == 0, WordBinMalformedWitness());

            (bool[] memory flags, uint256 set) = _unpackFlags(bits, flagCount);
            // A clear flag takes a hash; with too many of them, OpenZeppelin would panic.
            require(flagCount - set == count, WordBinMalformedWitness());
            bytes32[] memory hashes = _copyHashes(start + 2, count);
            require(
                MerkleProof.multiProofVerify(hashes, flags, root, leaves),
                WordBinInvalidProof(root)
            );
        }
    }

    /// @dev Also counts the flags that are set.
    function _unpackFlags(
        uint256 bits,
        uint256 count
    ) private pure returns (bool[] memory flags, uint256 set) {
        flags = new bool[](count);
        // Solidity would check each index. Clear flags, which are most, are stepped over in fours.
        assembly ("memory-safe") {
            for {
                let first := 0
            } lt(first, count) {
                first := add(first, 256)
            } {
                let word := and(
                    mload(add(bits, shr(3, first))),
                    not(shr(sub(count, first), not(0)))
                )
                for {
                    let flag := add(flags, shl(5, first))
                } word {
                    word := shl(1, word)
                } {
                    for {} iszero(shr(252, word)) {
                        word := shl(4, word)
                    } {
                        flag := add(flag, 0x80)
                    }
                    flag := add(flag, 0x20)
                    mstore(flag, shr(255, word))
                    set := add(set, shr(255, word))
                }
            }
        }
    }

    function _copyHashes(
        uint256 from,
        uint256 count
    ) private pure returns (bytes32[] memory hashes) {
        hashes = new bytes32[](count);
        // Solidity has no bulk copy into an array.
        assembly ("memory-safe") {
            mcopy(add(hashes, 0x20), from, shl(5, count))
        }
    }
}
