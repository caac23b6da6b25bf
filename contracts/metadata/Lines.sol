// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {Raw} from "../codec/Raw.sol";
import {Glyphs} from "./Glyphs.sol";

/**
 * @title Lines
 * @notice Wraps text in any script for an SVG, which wraps nothing itself. Widths are estimates
 * for a monospace font. Give each line a `<text>` of its own, so that its direction stays in it.
 *
 * ```solidity
 * string[] memory lines = Lines.wrap(name, 440, 24);
 * string memory direction = Lines.isRightToLeft(name) ? "rtl" : "ltr";
 * ```
 */
library Lines {
    /// @notice Lines that together are the text. They break after a space where there is one, and
    /// never inside a character, before an accent or inside an emoji.
    function wrap(
        string memory text,
        uint256 width,
        uint256 fontSize
    ) internal pure returns (string[] memory lines) {
        (uint256 start, uint256 end) = Raw.bounds(bytes(text));
        lines = new string[](end - start);
        uint256 count;
        for (uint256 from; start + from < end; ++count) {
            uint256 to = _endOfLine(bytes(text), from, (10 * width) / fontSize);
            lines[count] = string(Raw.slice(start + from, start + to));
            from = to;
        }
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
        while (end < text.length) {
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
