// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {Create3} from "@openzeppelin/contracts/utils/Create3.sol";
import {Hashes} from "@openzeppelin/contracts/utils/cryptography/Hashes.sol";
import {WordBinMissingPage} from "../WordBinErrors.sol";
import {Descriptor} from "../codec/Descriptor.sol";
import {Dictionary} from "../codec/Dictionary.sol";

/**
 * @dev Buckets read from the pages that a store has published. A page is the code of a contract:
 *
 *     STOP (1)  descriptor length (1)  descriptor
 *     offsets (2 each): of each bucket in the code, then of the code's end
 *     buckets
 *
 * Its address follows from the store, the root and its number, so finding it reads no storage.
 */
library Pages {
    struct Reader {
        address store;
        bytes32 root;
        uint256 bucketsPerPage;
        /// @dev Where each page's offsets start.
        uint256 offsets;
        /// @dev The pages found so far, by number.
        address[] pages;
    }

    uint256 internal constant DESCRIPTOR_OFFSET = 2;

    function saltOf(bytes32 root, uint256 page) internal pure returns (bytes32) {
        return Hashes.efficientKeccak256(root, bytes32(page));
    }

    function addressOf(address store, bytes32 root, uint256 page) internal pure returns (address) {
        return Create3.computeAddress(saltOf(root, page), store);
    }

    /// @dev Takes the descriptor from page 0, which holds the commonest pieces anyway.
    function open(address store, bytes32 root) internal view returns (Dictionary memory) {
        address first = _find(store, root, 0);
        uint256 length = DESCRIPTOR_OFFSET + Descriptor.MAX_BYTES;
        uint256 descriptor;
        uint256 offsets;
        // Solidity can only copy the whole of a contract's code.
        assembly ("memory-safe") {
            let head := mload(0x40)
            mstore(0x40, add(head, and(add(length, 0x1f), not(0x1f))))
            extcodecopy(first, head, 0, length)
            descriptor := add(head, DESCRIPTOR_OFFSET)
            offsets := add(DESCRIPTOR_OFFSET, byte(1, mload(head)))
        }

        uint256 perPage = Descriptor.bucketsPerPage(descriptor);
        address[] memory pages;
        // Both numbers have 16 bits.
        unchecked {
            pages = new address[](Descriptor.lastBucket(descriptor) / perPage + 1);
        }
        pages[0] = first;
        Reader memory reader = Reader(store, root, perPage, offsets, pages);
        function(Reader memory, uint256, uint256) view returns (uint256, uint256) typed = _bucketAt;
        function(uint256, uint256, uint256) view returns (uint256, uint256) bucketAt;
        uint256 source;
        // Solidity has no generics, so the state and its reader both drop their type.
        assembly ("memory-safe") {
            source := reader
            bucketAt := typed
        }
        return Dictionary(descriptor, source, bucketAt);
    }

    function _bucketAt(
        Reader memory reader,
        uint256 position,
        uint256 scratch
    ) private view returns (uint256, uint256 end) {
        uint256 perPage = reader.bucketsPerPage;
        uint256 number = position / perPage;
        address page = reader.pages[number];
        if (page == address(0))
            page = reader.pages[number] = _find(reader.store, reader.root, number);

        uint256 offsets = reader.offsets;
        // The mask keeps the copy inside the scratch space, whatever the page holds.
        assembly ("memory-safe") {
            extcodecopy(page, 0, add(offsets, shl(1, mod(position, perPage))), 4)
            let from := shr(240, mload(0))
            let length := and(sub(shr(224, mload(0)), from), 0xffff)
            extcodecopy(page, scratch, from, length)
            end := add(scratch, length)
        }
        return (scratch, end);
    }

    function _find(
        address store,
        bytes32 root,
        uint256 number
    ) private view returns (address page) {
        page = addressOf(store, root, number);
        require(page.code.length != 0, WordBinMissingPage(root, number));
    }
}
