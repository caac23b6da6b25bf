// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

// solhint-disable-next-line no-unused-import
import {WordBinNeedsOpenZeppelin5} from "../NeedsOpenZeppelin5.sol";
import {Create2} from "@openzeppelin/contracts/utils/Create2.sol";
import {WordBinMissingPage} from "../WordBinErrors.sol";
import {Descriptor} from "../codec/Descriptor.sol";
import {Dictionary} from "../codec/Dictionary.sol";
import {Raw} from "../codec/Raw.sol";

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
        /// @dev The address of a word for each page: zero until {_openPage} has returned it.
        uint256 pages;
    }

    uint256 internal constant DESCRIPTOR_OFFSET = 2;

    /// @dev Whole words that hold a page's start up to the end of the longest descriptor.
    uint256 private constant HEAD_BYTES = 160;

    /// @dev The init code of a proxy that creates a contract from its calldata. It is part of the
    /// format, as every page's address depends on it, and is that of OpenZeppelin 5.7's Create3.
    bytes internal constant PROXY_CODE =
        hex"73365f5f37365f34f06012573d5f5f3e3d5ffd5b005f526014600cf3";
    bytes32 private constant PROXY_HASH =
        0x57a34f6e879358dd76825d6700df87013ad6a3fb43c0d0c602f70a8772c153bd;

    function saltOf(bytes32 root, uint256 page) internal pure returns (bytes32 salt) {
        // `abi.encode`, without an allocation.
        assembly ("memory-safe") {
            mstore(0, root)
            mstore(0x20, page)
            salt := keccak256(0, 0x40)
        }
    }

    /// @dev A page is the first contract made by a proxy that the store made with CREATE2.
    function addressOf(
        address store,
        bytes32 root,
        uint256 page
    ) internal pure returns (address location) {
        uint256 proxy = uint160(Create2.computeAddress(saltOf(root, page), PROXY_HASH, store));
        // The RLP of the proxy's address and nonce 1. Scratch space lasts for one block only.
        assembly ("memory-safe") {
            mstore(0, or(or(shl(240, 0xd694), shl(80, proxy)), shl(72, 1)))
            location := shr(96, shl(96, keccak256(0, 23)))
        }
    }

    /// @dev Takes the descriptor from page 0, which holds the commonest pieces anyway.
    function open(
        address store,
        bytes32 root
    ) internal view returns (Dictionary memory dictionary) {
        address first = _find(store, root, 0);
        uint256 descriptor;
        uint256 offsets;
        // Solidity can only copy the whole of a contract's code.
        assembly ("memory-safe") {
            let head := mload(0x40)
            mstore(0x40, add(head, HEAD_BYTES))
            extcodecopy(first, head, 0, HEAD_BYTES)
            descriptor := add(head, DESCRIPTOR_OFFSET)
            offsets := add(DESCRIPTOR_OFFSET, byte(1, mload(head)))
        }

        uint256 perPage = Descriptor.bucketsPerPage(descriptor);
        uint256 lastBucket = Descriptor.lastBucket(descriptor);
        uint256 pages;
        // A zeroed list with no length, as `fetch` needs no bounds check.
        assembly ("memory-safe") {
            pages := mload(0x40)
            let length := shl(5, add(div(lastBucket, perPage), 1))
            mstore(0x40, add(pages, length))
            calldatacopy(pages, calldatasize(), length)
        }

        Reader memory reader = Reader(store, root, perPage, offsets, pages);
        Raw.store(pages, _openPage(reader, first));
        function(Reader memory, uint256[] memory) view typed = _fetch;
        function(uint256, uint256[] memory) view fetch;
        uint256 source;
        // Solidity has no generics, so the state and its reader both drop their type.
        assembly ("memory-safe") {
            source := reader
            fetch := typed
        }
        (dictionary.descriptor, dictionary.source, dictionary.fetch) = (descriptor, source, fetch);
    }

    /// @dev The store has checked each page and given all of them one descriptor, and the decoders
    /// ask for no bucket past the last. So nothing here needs checking again.
    function _fetch(Reader memory reader, uint256[] memory lookups) private view {
        (uint256 perPage, uint256 pages) = (reader.bucketsPerPage, reader.pages);
        (uint256 cursor, uint256 end) = Raw.bounds(lookups);
        // Addresses are far below 2^256.
        unchecked {
            while (cursor < end) {
                uint256 nth;
                // Copies buckets into fresh memory, up to the first whose page is not yet open.
                assembly ("memory-safe") {
                    let bucket := mload(0x40)
                    for {} lt(cursor, end) {
                        cursor := add(cursor, 0x20)
                    } {
                        let position := shr(3, mload(cursor))
                        nth := div(position, perPage)
                        let page := mload(add(pages, shl(5, nth)))
                        if iszero(page) {
                            break
                        }
                        let offsets := mload(add(shr(160, page), shl(1, mod(position, perPage))))
                        let length := and(sub(shr(224, offsets), shr(240, offsets)), 0xffff)
                        extcodecopy(page, bucket, shr(240, offsets), length)
                        mstore(cursor, or(or(shl(64, bucket), shl(32, length)), mload(cursor)))
                        bucket := add(bucket, length)
                    }
                    mstore(0x40, and(add(bucket, 0x1f), not(0x1f)))
                }
                if (cursor < end)
                    Raw.store(
                        pages + 32 * nth,
                        _openPage(reader, _find(reader.store, reader.root, nth))
                    );
            }
        }
    }

    /// @dev Copies a page's offsets into memory. Returns their address above the page's own, where
    /// the EVM ignores it.
    function _openPage(Reader memory reader, address page) private view returns (uint256 opened) {
        (uint256 perPage, uint256 offsets) = (reader.bucketsPerPage, reader.offsets);
        opened = uint160(page);
        assembly ("memory-safe") {
            let length := shl(1, add(perPage, 1))
            let copy := mload(0x40)
            mstore(0x40, and(add(add(copy, length), 0x1f), not(0x1f)))
            extcodecopy(opened, copy, offsets, length)
            opened := or(shl(160, copy), opened)
        }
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
