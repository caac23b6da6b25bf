// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {
    WordBinMalformedDictionary,
    WordBinMalformedPayload,
    WordBinTextTooLong
} from "../WordBinErrors.sol";
import {Casing} from "./Casing.sol";
import {Descriptor} from "./Descriptor.sol";
import {Dictionary} from "./Dictionary.sol";
import {Raw} from "./Raw.sol";
import {TextBuffer} from "./TextBuffer.sol";

/// @dev The packed format: two bits of style, then canonical Huffman codes of pieces.
library Packed {
    uint256 private constant STYLE_BITS = 2;
    uint256 private constant NO_CONTROL = 0;

    /// @dev Decodes the bytes after a payload's header, given their bounds in memory.
    function decode(
        Dictionary memory dictionary,
        uint256 position,
        uint256 end
    ) internal view returns (bytes memory) {
        // Addresses and lengths are far below 2^256, even when counted in bits.
        unchecked {
            require(position < end, WordBinMalformedPayload());
            uint256 style = Raw.loadByte(position) >> (8 - STYLE_BITS);
            (position, end) = (position * 8 + STYLE_BITS, end * 8);
            uint256 start = TextBuffer.open();
            uint256 cursor = start;
            uint256 control = NO_CONTROL;

            while (true) {
                uint256 piece = _windowAt(position, end);
                if (piece == type(uint256).max && end - position < 8) break;
                (piece, position) = _readCode(dictionary.descriptor, piece, position);
                require(position <= end, WordBinMalformedPayload());

                uint256 head;
                (head, piece) = _pieceAt(dictionary, piece, cursor);
                if (head >> 5 >= Casing.AS_IS) {
                    require(control == NO_CONTROL, WordBinMalformedPayload());
                    control = head >> 5;
                    continue;
                }
                if (control == NO_CONTROL) {
                    control = Casing.defaultCase(style, head >> 5, cursor, cursor == start);
                }
                cursor = _append(cursor, head, piece, control);
                require(cursor - start <= TextBuffer.MAX_TEXT_BYTES, WordBinTextTooLong());
                control = NO_CONTROL;
            }
            require(control == NO_CONTROL, WordBinMalformedPayload());
            return TextBuffer.close(start, cursor);
        }
    }

    /// @dev The bits from `position` on, left-aligned, with 1-bits from `end` on.
    function _windowAt(uint256 position, uint256 end) private pure returns (uint256 window) {
        assembly ("memory-safe") {
            window := shl(and(position, 7), mload(shr(3, position)))
            window := or(window, shr(sub(end, position), not(0)))
        }
    }

    /// @dev The index of the piece whose code starts the window, and the position after that code.
    function _readCode(
        uint256 descriptor,
        uint256 window,
        uint256 position
    ) private pure returns (uint256 index, uint256 next) {
        uint256 rowsOffset = Descriptor.ROWS_OFFSET;
        // A row starts with its last window, so a left-aligned window compares with it directly.
        assembly ("memory-safe") {
            window := and(window, shl(232, 0xffffff))
            let row := add(descriptor, rowsOffset)
            // prettier-ignore
            for {} gt(window, mload(row)) {} { row := add(row, 6) }
            row := mload(row)
            let bits := byte(3, row)
            index := sub(and(shr(208, row), 0xffff), shr(sub(256, bits), sub(row, window)))
            next := add(position, bits)
        }
    }

    /**
     * @dev A piece's head (3 bits of kind, 5 of length) and its text, left-aligned. A bucket is
     * eight heads and then the eight texts.
     */
    function _pieceAt(
        Dictionary memory dictionary,
        uint256 index,
        uint256 cursor
    ) private view returns (uint256 head, uint256 text) {
        // Addresses are far below 2^256.
        unchecked {
            (uint256 bucket, uint256 end) = dictionary.bucketAt(
                dictionary.source,
                index >> 3,
                cursor + TextBuffer.SCRATCH_OFFSET
            );
            uint256 heads = Raw.load(bucket) >> (248 - 8 * (index & 7));
            head = uint8(heads);
            // The remainder by 255 adds up a number's bytes, and eight lengths stay below 255.
            uint256 textEnd = bucket + 8 + ((heads & 0x1f1f1f1f1f1f1f1f) % 255);
            require(textEnd <= end, WordBinMalformedDictionary());
            text = Raw.load(textEnd - (head & 0x1f));
        }
    }

    /// @dev Writes a whole word; the bytes past the piece are overwritten by whatever comes next.
    function _append(
        uint256 cursor,
        uint256 head,
        uint256 text,
        uint256 control
    ) private pure returns (uint256) {
        // Addresses are far below 2^256.
        unchecked {
            if (control >= Casing.JOIN_AS_IS) control -= Casing.JOIN_AS_IS - Casing.AS_IS;
            else if (head >> 5 != Casing.PART && Casing.impliesSpace(cursor)) {
                Raw.storeByte(cursor++, 0x20);
            }
            Raw.store(cursor, control == Casing.AS_IS ? text : Casing.raise(text, control));
            return cursor + (head & 0x1f);
        }
    }
}
