// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {
    WordBinMalformedDictionary,
    WordBinMalformedPayload,
    WordBinTextTooLong,
    WordBinUnknownId
} from "../WordBinErrors.sol";
import {Descriptor} from "./Descriptor.sol";
import {Dictionary} from "./Dictionary.sol";
import {Raw} from "./Raw.sol";
import {TextBuffer} from "./TextBuffer.sol";

/// @dev The classic format's strict reading: `ff` starts a literal, and otherwise the longest
/// matching ID wins. Words are joined by one space.
library Classic {
    uint256 private constant LITERAL_MARK = 0xff;
    uint256 private constant MIN_ID_BYTES = 2;
    uint256 private constant MAX_ID_BYTES = 4;
    uint256 private constant MAX_LENGTH_BYTES = 3;

    /// @dev Decodes the bytes after a payload's header, given their bounds in memory.
    function decode(
        Dictionary memory dictionary,
        uint256 first,
        uint256 end
    ) internal view returns (bytes memory) {
        // Addresses and lengths are far below 2^256.
        unchecked {
            uint256 start = TextBuffer.open();
            uint256 cursor = start;
            for (uint256 token = first; token < end;) {
                if (token != first) Raw.storeByte(cursor++, 0x20);
                uint256 word;
                uint256 length;
                if (Raw.loadByte(token) == LITERAL_MARK) {
                    (word, length) = _readLiteral(token, end);
                    token = word + length;
                } else {
                    uint256 idLength;
                    (word, length, idLength) = _readId(dictionary, token, end, cursor);
                    require(idLength != 0, WordBinUnknownId(1 + token - first));
                    token += idLength;
                }
                require(cursor + length - start <= TextBuffer.MAX_TEXT_BYTES, WordBinTextTooLong());
                Raw.copy(cursor, word, length);
                cursor += length;
            }
            return TextBuffer.close(start, cursor);
        }
    }

    /// @dev A literal is never empty, and its LEB128 length takes the fewest bytes.
    function _readLiteral(
        uint256 token,
        uint256 end
    ) private pure returns (uint256 word, uint256 length) {
        // The length has at most 21 bits.
        unchecked {
            word = token + 1;
            uint256 digit = 0x80;
            for (uint256 count; count < MAX_LENGTH_BYTES && digit >= 0x80 && word < end; ++count) {
                digit = Raw.loadByte(word++);
                length |= (digit & 0x7f) << (7 * count);
            }
            require(digit != 0 && digit < 0x80 && word + length <= end, WordBinMalformedPayload());
        }
    }

    /// @dev The word whose ID is at `token`, or an `idLength` of zero. All IDs that start with the
    /// same two bytes share a bucket, so no witness can hide a longer one.
    function _readId(
        Dictionary memory dictionary,
        uint256 token,
        uint256 end,
        uint256 cursor
    ) private view returns (uint256 word, uint256 length, uint256 idLength) {
        // Two 16-bit factors cannot overflow, and `token` is below `end`.
        unchecked {
            if (end - token < MIN_ID_BYTES) return (0, 0, 0);
            uint256 position = Raw.loadUint16(token);
            position = (position * (Descriptor.lastBucket(dictionary.descriptor) + 1)) >> 16;
            uint256 bucketEnd;
            (position, bucketEnd) = dictionary.bucketAt(
                dictionary.source,
                position,
                cursor + TextBuffer.SCRATCH_OFFSET
            );
            return _findId(position, bucketEnd, Raw.load(token), end - token);
        }
    }

    /// @dev A bucket's entries, longest ID first: ID length (1), ID, word length (1), word.
    function _findId(
        uint256 entry,
        uint256 end,
        uint256 upcoming,
        uint256 remaining
    ) private pure returns (uint256 word, uint256 length, uint256 idLength) {
        // Both lengths are single bytes, and the shift follows the check on `idLength`.
        unchecked {
            for (; entry < end; entry = word + length) {
                idLength = Raw.loadByte(entry);
                require(
                    idLength >= MIN_ID_BYTES && idLength <= MAX_ID_BYTES,
                    WordBinMalformedDictionary()
                );
                word = entry + idLength + 2;
                length = Raw.loadByte(word - 1);
                require(word + length <= end, WordBinMalformedDictionary());
                bool matches = (Raw.load(entry + 1) ^ upcoming) >> (256 - 8 * idLength) == 0;
                if (matches && idLength <= remaining) return (word, length, idLength);
            }
            return (0, 0, 0);
        }
    }
}
