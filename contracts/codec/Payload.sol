// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {
    WordBinHeaderMismatch,
    WordBinMalformedPayload,
    WordBinTextTooLong
} from "../WordBinErrors.sol";
import {Classic} from "./Classic.sol";
import {Descriptor} from "./Descriptor.sol";
import {Dictionary} from "./Dictionary.sol";
import {Packed} from "./Packed.sol";
import {Raw} from "./Raw.sol";
import {TextBuffer} from "./TextBuffer.sol";

/// @dev Reads a payload's header and hands the rest to its format's decoder.
library Payload {
    uint256 private constant STORED = 0x94;
    uint256 private constant TRAINED = 0x97;

    /// @dev Whether the payload holds its text as it is, and so needs no dictionary.
    function isStored(bytes memory payload) internal pure returns (bool) {
        (uint256 start, uint256 end) = Raw.bounds(payload);
        require(start != end, WordBinMalformedPayload());
        return Raw.loadByte(start) == STORED;
    }

    function decodeStored(bytes memory payload) internal pure returns (bytes memory) {
        (uint256 start, uint256 end) = Raw.bounds(payload);
        // The payload has a header, so the length is not negative.
        unchecked {
            uint256 length = end - start - 1;
            require(length <= TextBuffer.MAX_TEXT_BYTES, WordBinTextTooLong());
            uint256 text = TextBuffer.open();
            Raw.copy(text, start + 1, length);
            return TextBuffer.close(text, text + length);
        }
    }

    /// @dev Decodes a payload that is neither empty nor stored.
    function decode(
        Dictionary memory dictionary,
        bytes memory payload
    ) internal view returns (bytes memory) {
        (uint256 start, uint256 end) = Raw.bounds(payload);
        // Addresses are far below 2^256.
        unchecked {
            uint256 header = Raw.loadByte(start++) << 8;
            if (header == TRAINED << 8) {
                require(start < end, WordBinMalformedPayload());
                header |= Raw.loadByte(start++);
            }
            uint256 expected = Descriptor.header(dictionary.descriptor);
            if (header != expected) {
                revert WordBinHeaderMismatch(bytes2(uint16(header)), bytes2(uint16(expected)));
            }
        }
        return
            Descriptor.format(dictionary.descriptor) == Descriptor.PACKED
                ? Packed.decode(dictionary, start, end)
                : Classic.decode(dictionary, start, end);
    }
}
