// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

// solhint-disable-next-line no-unused-import
import {WordBinNeedsOpenZeppelin5} from "../NeedsOpenZeppelin5.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Raw} from "../codec/Raw.sol";
import {Glyphs} from "./Glyphs.sol";

/**
 * @title Lines
 * @notice Wraps text in any script for an SVG, which wraps nothing itself. Widths are estimates
 * for a monospace font. Give each line a `<text>` of its own, so that its direction stays in it.
 *
 * ```solidity
 * (string[] memory lines, ) = Lines.wrap(name, 440, 24, 3);
 * string memory direction = Lines.isRightToLeft(name) ? "rtl" : "ltr";
 * ```
 */
library Lines {
    /// @notice Breaks after a space where there is one, and keeps emoji whole, and the common
    /// scripts' accents with their letter.
    /// @return lines Together they are the text, or its start and an ellipsis.
    /// @return isWhole Whether it fits `maxLines`.
    function wrap(
        string memory text,
        uint256 width,
        uint256 fontSize,
        uint256 maxLines
    ) internal pure returns (string[] memory lines, bool isWhole) {
        lines = new string[](Math.min(maxLines, bytes(text).length));
        uint256 count;
        uint256 from;
        for (; from < bytes(text).length && count < maxLines; ++count) {
            uint256 to = _endOfLine(bytes(text), from, (10 * width) / fontSize);
            lines[count] = _slice(bytes(text), from, to);
            from = to;
        }
        isWhole = from == bytes(text).length;
        if (!isWhole && count != 0) lines[count - 1] = string.concat(lines[count - 1], unicode"…");
        // Solidity cannot shorten an array in memory.
        assembly ("memory-safe") {
            mstore(lines, count)
        }
    }

    /// @notice Whether the text's first letter is Hebrew, Arabic or of a script like them.
    function isRightToLeft(string memory text) internal pure returns (bool) {
        uint256 point;
        for (uint256 offset; offset < bytes(text).length && !Glyphs.isLeftToRight(point);) {
            (point, offset) = Glyphs.read(bytes(text), offset);
            if (Glyphs.isRightToLeft(point)) return true;
        }
        return false;
    }

    function _slice(
        bytes memory text,
        uint256 from,
        uint256 to
    ) private pure returns (string memory) {
        (uint256 start, ) = Raw.bounds(text);
        return string(Raw.slice(start + from, start + to));
    }

    /// @dev A line takes at least one character, however narrow the room.
    function _endOfLine(
        bytes memory text,
        uint256 from,
        uint256 room
    ) private pure returns (uint256 to) {
        uint256 afterSpace;
        uint256 used;
        for (to = from; to < text.length;) {
            (uint256 next, uint256 width) = _character(text, to);
            used += width;
            // A space may hang past the edge, where it is not drawn.
            if (text[to] == " ") afterSpace = next;
            else if (used > room && to != from) return afterSpace == 0 ? to : afterSpace;
            to = next;
        }
    }

    /// @dev Steps over a code point and all that is joined to it.
    function _character(
        bytes memory text,
        uint256 offset
    ) private pure returns (uint256 end, uint256 width) {
        uint256 previous;
        (previous, end) = Glyphs.read(text, offset);
        width = Glyphs.widthOf(previous);
        // Nothing joins an ASCII character to the one before it.
        while (end < text.length && text[end] >= 0x80) {
            (uint256 point, uint256 next) = Glyphs.read(text, end);
            bool isFlag =
                end == offset + 4 &&
                    Glyphs.isRegionalLetter(previous) &&
                    Glyphs.isRegionalLetter(point);
            if (!isFlag && !Glyphs.areJoined(previous, point)) break;
            (previous, end, width) = (point, next, width + Glyphs.widthOf(point));
        }
    }
}
