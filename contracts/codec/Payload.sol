// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {Bytes} from "@openzeppelin/contracts/utils/Bytes.sol";
import {
    WordBinHeaderMismatch,
    WordBinMalformedPayload,
    WordBinTextTooLong
} from "../WordBinErrors.sol";
import {Classic} from "./Classic.sol";
import {Codes} from "./Codes.sol";
import {Descriptor} from "./Descriptor.sol";
import {Dictionary, MAX_TEXT_BYTES} from "./Dictionary.sol";
import {Pieces} from "./Pieces.sol";
import {Raw} from "./Raw.sol";

/// @dev Reads a payload's header and hands the rest to its format's decoder.
library Payload {
    uint256 private constant STORED = 0x94;
    uint256 private constant TRAINED = 0x97;
    uint256 private constant STYLE_BITS = 2;

    /// @dev Whether the payload holds its text as it is, and so needs no dictionary.
    function isStored(bytes memory payload) internal pure returns (bool) {
        (uint256 start, uint256 end) = Raw.bounds(payload);
        require(start != end, WordBinMalformedPayload());
        return Raw.loadByte(start) == STORED;
    }

    function decodeStored(bytes memory payload) internal pure returns (bytes memory) {
        require(payload.length <= 1 + MAX_TEXT_BYTES, WordBinTextTooLong());
        return Bytes.slice(payload, 1);
    }

    /// @dev Decodes a payload that is neither empty nor stored.
    function decode(
        Dictionary memory dictionary,
        bytes memory payload
    ) internal view returns (bytes memory text) {
        (uint256 start, uint256 end) = Raw.bounds(payload);
        uint256 descriptor = dictionary.descriptor;
        // Addresses are far below 2^256, even when counted in bits.
        unchecked {
            uint256 header = Raw.loadByte(start++) << 8;
            if (header == TRAINED << 8) {
                require(start < end, WordBinMalformedPayload());
                header |= Raw.loadByte(start++);
            }
            if (header != Descriptor.header(descriptor)) {
                bytes2 expected = bytes2(uint16(Descriptor.header(descriptor)));
                revert WordBinHeaderMismatch(bytes2(uint16(header)), expected);
            }
            if (!Descriptor.isPacked(descriptor)) return Classic.decode(dictionary, start, end);

            // With no byte for the style, this starts past the end, which `read` refuses.
            uint256[] memory lookups = Codes.read(descriptor, 8 * start + STYLE_BITS, 8 * end);
            dictionary.fetch(dictionary.source, lookups);
            text = Pieces.join(lookups, Raw.loadByte(start) >> (8 - STYLE_BITS));
            require(text.length <= MAX_TEXT_BYTES, WordBinTextTooLong());
        }
    }
}
