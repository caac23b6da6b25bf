// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {Records} from "../Records.sol";
import {Headers} from "../codec/Headers.sol";
import {Raw} from "../codec/Raw.sol";

/**
 * @dev How the example NFT lays out a token in one byte string, so that all of it shares slots:
 *
 *     kind (4 bits)  name's length (12 bits)  name's payload  record of traits
 *
 * The name stands apart from the record, as it may be in another language.
 */
library TokenText {
    enum Kind {
        /// @dev The record holds values, under the collection's trait types.
        Values,
        /// @dev It holds each trait's type and then its value.
        Pairs,
        /// @dev The same, of several dictionaries or of none: each field stores a whole payload.
        WrappedPairs
    }

    function pack(
        Kind kind,
        bytes memory name,
        bytes memory record
    ) internal pure returns (bytes memory) {
        return abi.encodePacked(uint16((uint256(kind) << 12) | name.length), name, record);
    }

    function packPairs(
        bytes memory name,
        bytes[] memory payloads
    ) internal pure returns (bytes memory) {
        bytes memory record = Records.tryFromPayloads(payloads);
        if (record.length != 0) return pack(Kind.Pairs, name, record);
        for (uint256 i; i < payloads.length; ++i) {
            payloads[i] = abi.encodePacked(uint8(Headers.STORED), payloads[i]);
        }
        return pack(Kind.WrappedPairs, name, Records.fromPayloads(payloads));
    }

    function unpack(
        bytes memory packed
    ) internal pure returns (Kind kind, bytes memory name, bytes memory record) {
        (uint256 start, uint256 end) = Raw.bounds(packed);
        uint256 head = Raw.loadUint16(start);
        uint256 nameEnd = start + 2 + (head & 0xfff);
        return (Kind(head >> 12), Raw.slice(start + 2, nameEnd), Raw.slice(nameEnd, end));
    }

    /// @dev The payloads of a token that has types of its own.
    function pairsOf(
        Kind kind,
        bytes memory record
    ) internal pure returns (bytes[] memory traitTypes, bytes[] memory values) {
        bytes[] memory payloads = Records.toPayloads(record);
        (traitTypes, values) = (new bytes[](payloads.length / 2), new bytes[](payloads.length / 2));
        for (uint256 i; i < payloads.length; ++i) {
            (uint256 start, uint256 end) = Raw.bounds(payloads[i]);
            if (kind == Kind.WrappedPairs) payloads[i] = Raw.slice(start + 1, end);
            (i % 2 == 0 ? traitTypes : values)[i / 2] = payloads[i];
        }
    }
}
