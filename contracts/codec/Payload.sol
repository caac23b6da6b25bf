// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {
    WordBinHeaderMismatch,
    WordBinMalformedPayload,
    WordBinTextTooLong
} from "../WordBinErrors.sol";
import {Classic} from "./Classic.sol";
import {Codes} from "./Codes.sol";
import {Descriptor} from "./Descriptor.sol";
import {Dictionary, MAX_TEXT_BYTES} from "./Dictionary.sol";
import {Headers} from "./Headers.sol";
import {Pieces} from "./Pieces.sol";
import {Raw} from "./Raw.sol";

/// @dev Reads a payload's header and hands the rest, its body, to its format's decoder.
library Payload {
    uint256 private constant STYLE_BITS = 2;

    /// @dev Whether the payload holds its text as it is, and so needs no dictionary.
    function isStored(bytes memory payload) internal pure returns (bool) {
        (uint256 start, uint256 end) = Raw.bounds(payload);
        require(start != end, WordBinMalformedPayload());
        return Raw.loadByte(start) == Headers.STORED;
    }

    function decodeStored(bytes memory payload) internal pure returns (bytes memory) {
        (uint256 start, uint256 end) = Raw.bounds(payload);
        return decodeStoredBody(start + 1, end);
    }

    function decodeStoredBody(uint256 start, uint256 end) internal pure returns (bytes memory) {
        require(end - start <= MAX_TEXT_BYTES, WordBinTextTooLong());
        return Raw.slice(start, end);
    }

    /// @dev Decodes a payload that is neither empty nor stored.
    function decode(
        Dictionary memory dictionary,
        bytes memory payload
    ) internal view returns (bytes memory) {
        (uint256 start, uint256 end) = Raw.bounds(payload);
        uint256 header = Headers.ofPayload(Raw.loadUint16(start));
        // Addresses are far below 2^256.
        unchecked {
            start += Headers.lengthOf(header);
        }
        require(start <= end, WordBinMalformedPayload());
        checkHeader(header, Descriptor.header(dictionary.descriptor));
        return decodeBody(dictionary, start, end);
    }

    function checkHeader(uint256 found, uint256 expected) internal pure {
        if (found != expected) {
            revert WordBinHeaderMismatch(bytes2(uint16(found)), bytes2(uint16(expected)));
        }
    }

    function decodeBody(
        Dictionary memory dictionary,
        uint256 start,
        uint256 end
    ) internal view returns (bytes memory text) {
        uint256 descriptor = dictionary.descriptor;
        if (!Descriptor.isPacked(descriptor)) return Classic.decode(dictionary, start, end);

        // Addresses are far below 2^256, even when counted in bits.
        unchecked {
            // With no byte for the style, this starts past the end, which `read` refuses.
            uint256[] memory lookups = Codes.read(descriptor, 8 * start + STYLE_BITS, 8 * end);
            dictionary.fetch(dictionary.source, lookups);
            text = Pieces.join(lookups, Raw.loadByte(start) >> (8 - STYLE_BITS));
        }
        require(text.length <= MAX_TEXT_BYTES, WordBinTextTooLong());
    }
}
