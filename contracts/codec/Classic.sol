// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {
    WordBinMalformedDictionary,
    WordBinMalformedPayload,
    WordBinTextTooLong,
    WordBinUnknownId
} from "../WordBinErrors.sol";
import {Descriptor} from "./Descriptor.sol";
import {Dictionary, MAX_TEXT_BYTES} from "./Dictionary.sol";
import {Raw} from "./Raw.sol";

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
        // Addresses and lengths are far below 2^128.
        unchecked {
            // Each word's address and length. A token takes at least two bytes.
            uint256[] memory words = new uint256[]((end - first) / MIN_ID_BYTES);
            uint256 count;
            uint256 spacedLength;
            for (uint256 token = first; token < end;) {
                uint256 word;
                uint256 length;
                if (Raw.loadByte(token) == LITERAL_MARK) {
                    (word, length) = _readLiteral(token, end);
                    token = word + length;
                } else {
                    uint256 idLength;
                    (word, length, idLength) = _readId(dictionary, token, end);
                    require(idLength != 0, WordBinUnknownId(1 + token - first));
                    token += idLength;
                }
                words[count++] = (word << 128) | length;
                spacedLength += length + 1;
                require(spacedLength <= MAX_TEXT_BYTES + 1, WordBinTextTooLong());
            }
            return count == 0 ? bytes("") : _join(words, count, spacedLength - 1);
        }
    }

    function _join(
        uint256[] memory words,
        uint256 count,
        uint256 length
    ) private pure returns (bytes memory text) {
        text = new bytes(length);
        (uint256 cursor, ) = Raw.bounds(text);
        // The words and the spaces between them add up to `length`.
        unchecked {
            for (uint256 i; i < count; ++i) {
                if (i != 0) Raw.storeByte(cursor++, 0x20);
                uint256 word = words[i];
                Raw.copy(cursor, word >> 128, uint128(word));
                cursor += uint128(word);
            }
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
        uint256 end
    ) private view returns (uint256 word, uint256 length, uint256 idLength) {
        // Two 16-bit factors cannot overflow, and `token` is below `end`.
        unchecked {
            if (end - token < MIN_ID_BYTES) return (0, 0, 0);
            uint256 bucketCount = Descriptor.lastBucket(dictionary.descriptor) + 1;
            uint256[] memory lookups = new uint256[](1);
            lookups[0] = ((Raw.loadUint16(token) * bucketCount) >> 16) << 3;
            dictionary.fetch(dictionary.source, lookups);
            uint256 bucket = lookups[0] >> 64;
            return _findId(bucket, bucket + uint32(lookups[0] >> 32), Raw.load(token), end - token);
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
