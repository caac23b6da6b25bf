// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {Headers} from "./Headers.sol";
import {Raw} from "./Raw.sol";

/**
 * @dev A record's bytes, apart from what they say: the header, the fields' lengths in nibbles, then
 * each field's payload without its header. In memory a field is one word:
 *
 *     address << 64  |  length << 1  |  1 if it is stored or empty
 */
library Fields {
    // A nibble below MORE ends a field's length, and MORE adds its own value to it.
    uint256 private constant MORE = 13;
    uint256 private constant STORED = 14;
    uint256 private constant END = 15;

    function bounds(uint256 field) internal pure returns (uint256 start, uint256 end) {
        // Addresses and lengths are far below 2^64.
        unchecked {
            start = field >> 64;
            end = start + (uint64(field) >> 1);
        }
    }

    function isStored(uint256 field) internal pure returns (bool) {
        return field & 1 != 0;
    }

    /// @dev The header of the record's dictionary, or zero if the record is malformed.
    function read(
        bytes memory record
    ) internal pure returns (uint256 header, uint256[] memory fields) {
        (uint256 cursor, uint256 end) = Raw.bounds(record);
        header = Headers.ofRecord(Raw.loadUint16(cursor));
        (, uint256 headerLength) = Headers.toRecord(header);
        (fields, cursor) = _readLengths(cursor + headerLength, end);

        uint256 allStored = 1;
        // Solidity would check each index.
        assembly ("memory-safe") {
            let last := add(fields, shl(5, mload(fields)))
            for {
                let item := fields
            } lt(item, last) {} {
                item := add(item, 0x20)
                let field := mload(item)
                mstore(item, or(shl(64, cursor), field))
                cursor := add(cursor, shr(1, field))
                allStored := and(allStored, field)
            }
        }
        if (cursor != end || (header >> 8 == Headers.STORED && allStored == 0)) header = 0;
    }

    /// @dev The field that a payload becomes, and its header, which is zero if it cannot be one.
    function fromPayload(
        bytes memory payload
    ) internal pure returns (uint256 header, uint256 field) {
        (uint256 start, uint256 end) = Raw.bounds(payload);
        header = Headers.ofPayload(Raw.loadUint16(start));
        uint256 first = header >> 8;
        // Addresses are far below 2^64, and the difference follows the check that orders it.
        unchecked {
            start += Headers.lengthOf(header);
            if (first == Headers.STORED || Headers.isClassic(first)) {
                if (start > end) return (0, 0);
            } else if (start >= end || first <= 0x80 || first >= Headers.CLASSIC_RECORD) {
                return (0, 0);
            }
            field = (start << 64) | ((end - start) << 1);
            if (first == Headers.STORED || start == end) field |= 1;
        }
    }

    function toPayload(uint256 header, uint256 field) internal pure returns (bytes memory payload) {
        if (isStored(field)) header = Headers.STORED << 8;
        (uint256 start, uint256 end) = bounds(field);
        uint256 headerLength = Headers.lengthOf(header);
        payload = new bytes(headerLength + end - start);
        (uint256 to, ) = Raw.bounds(payload);
        Raw.store(to, header << 240);
        Raw.copy(to + headerLength, start, end - start);
    }

    function write(
        uint256 header,
        uint256[] memory fields
    ) internal pure returns (bytes memory record) {
        (uint256 first, uint256 headerLength) = Headers.toRecord(header);
        // The length is not known in advance, so the record grows at the end of memory.
        assembly ("memory-safe") {
            // The low half of a new byte is END until the next nibble replaces it.
            function put(place, nibble) -> next {
                let to := shr(1, place)
                switch and(place, 1)
                case 0 {
                    mstore8(to, or(shl(4, nibble), END))
                }
                default {
                    mstore8(to, xor(byte(0, mload(to)), xor(nibble, END)))
                }
                next := add(place, 1)
            }
            function putLength(place, field) -> next {
                next := place
                let length := shr(1, and(field, 0xffffffffffffffff))
                if and(field, gt(length, 0)) {
                    next := put(next, STORED)
                }
                for {} iszero(lt(length, MORE)) {
                    length := sub(length, MORE)
                } {
                    next := put(next, MORE)
                }
                next := put(next, length)
            }

            record := mload(0x40)
            mstore(add(record, 0x20), shl(240, first))
            let last := add(fields, shl(5, mload(fields)))
            // Counts nibbles of memory here, and bytes below.
            let cursor := shl(1, add(add(record, 0x20), headerLength))
            for {
                let item := fields
            } lt(item, last) {} {
                item := add(item, 0x20)
                cursor := putLength(cursor, mload(item))
            }
            cursor := shr(1, add(put(cursor, END), 1))
            for {} lt(fields, last) {} {
                fields := add(fields, 0x20)
                let length := shr(1, and(mload(fields), 0xffffffffffffffff))
                mcopy(cursor, shr(64, mload(fields)), length)
                cursor := add(cursor, length)
            }
            mstore(cursor, 0)
            mstore(record, sub(cursor, add(record, 0x20)))
            mstore(0x40, and(add(cursor, 0x3f), not(0x1f)))
        }
    }

    /// @dev Fields with no address yet, and where the first one starts: past `end` if the lengths
    /// are malformed.
    function _readLengths(
        uint256 start,
        uint256 end
    ) private pure returns (uint256[] memory fields, uint256 bodies) {
        // The count is not known in advance, so the list grows at the end of memory.
        assembly ("memory-safe") {
            fields := mload(0x40)
            bodies := add(end, 1)
            let last := fields
            let field := 0
            for {
                let place := shl(1, start)
                end := shl(1, end)
            } lt(place, end) {
                place := add(place, 1)
            } {
                let nibble := shr(252, shl(shl(2, and(place, 1)), mload(shr(1, place))))
                if gt(nibble, MORE) {
                    // A mark stands only between two lengths.
                    if field {
                        break
                    }
                    if eq(nibble, STORED) {
                        field := 1
                        continue
                    }
                    if eq(and(byte(0, mload(shr(1, place))), 0xf), END) {
                        bodies := add(shr(1, place), 1)
                    }
                    break
                }
                field := add(field, shl(1, nibble))
                if lt(nibble, MORE) {
                    // An empty field has no mark.
                    if eq(field, 1) {
                        break
                    }
                    last := add(last, 0x20)
                    mstore(last, or(field, iszero(field)))
                    field := 0
                }
            }
            mstore(fields, shr(5, sub(last, fields)))
            mstore(0x40, add(last, 0x20))
        }
    }
}
