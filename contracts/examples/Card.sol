// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {Strings} from "@openzeppelin/contracts/utils/Strings.sol";
import {SafeText} from "../SafeText.sol";
import {Raw} from "../codec/Raw.sol";
import {Lines} from "../metadata/Lines.sol";
import {Metadata} from "../metadata/Metadata.sol";

/// @dev The example NFT's picture: the whole name, a rule, and as many traits as there is room for.
library Card {
    uint256 private constant SIDE = 500;
    uint256 private constant INNER = 440;

    uint256 private constant LARGEST_SIZE = 34;
    uint256 private constant SMALLEST_SIZE = 16;
    /// @dev A name takes the largest size at which it is no taller than this.
    uint256 private constant NAME_HEIGHT = 150;
    uint256 private constant RULE_HEIGHT = 36;
    uint256 private constant ROW_HEIGHT = 22;

    function draw(
        string memory name,
        Metadata.Trait[] memory traits
    ) internal pure returns (string memory) {
        (string memory title, uint256 top) = _title(name);
        (string memory table, uint256 bottom) = _table(traits, top + RULE_HEIGHT);
        string memory rule = string.concat(
            '<path d="M210 ',
            Strings.toString(top + RULE_HEIGHT / 2),
            'h80" stroke="#d9a441"/>'
        );
        return
            string.concat(
                '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 500 500" fill="#f4efe6"',
                ' font-family="monospace"><path d="M0 0h500v500H0z" fill="#1b2233"/>',
                '<path d="M16 16h468v468H16z" fill="none" stroke="#d9a441"/>',
                string.concat('<g transform="translate(0 ', Strings.toString((SIDE - bottom) / 2)),
                string.concat(')">', title, rule, table),
                "</g></svg>"
            );
    }

    function _title(string memory name) private pure returns (string memory, uint256 bottom) {
        uint256 size = LARGEST_SIZE;
        string[] memory lines;
        for (bool isWhole; ; size -= 6) {
            uint256 room = size == SMALLEST_SIZE ? INNER - 100 : NAME_HEIGHT;
            (lines, isWhole) = Lines.wrap(name, INNER, size, room / _lineHeight(size));
            if (isWhole || size == SMALLEST_SIZE) break;
        }
        bottom = lines.length * _lineHeight(size);
        string memory place = ' x="250" text-anchor="middle"';
        return (_block(lines, place, Lines.isRightToLeft(name), 0, size), bottom);
    }

    function _table(
        Metadata.Trait[] memory traits,
        uint256 top
    ) private pure returns (string memory, uint256) {
        string[] memory rows = new string[](traits.length + 1);
        uint256 hidden;
        for (uint256 i; i < traits.length; ++i) {
            if (bytes(traits[i].value).length == 0) continue;
            // Leaves room for a row of two lines, and for the count of those left out.
            if (top + 3 * ROW_HEIGHT > INNER) ++hidden;
            else (rows[i], top) = _row(traits[i], top);
        }
        if (hidden != 0) {
            string memory more = string.concat("and ", Strings.toString(hidden), " more");
            (rows[traits.length], top) = _cell(more, false, top);
        }
        return (Raw.join(rows), top);
    }

    function _row(
        Metadata.Trait memory trait,
        uint256 top
    ) private pure returns (string memory, uint256) {
        (string memory left, uint256 leftEnd) = _cell(trait.traitType, true, top);
        (string memory right, uint256 rightEnd) = _cell(trait.value, false, top);
        return (string.concat(left, right), leftEnd > rightEnd ? leftEnd : rightEnd);
    }

    /// @dev At most two lines, set against the gap between the two columns.
    function _cell(
        string memory text,
        bool isLeft,
        uint256 top
    ) private pure returns (string memory, uint256) {
        (string[] memory lines, ) = Lines.wrap(text, isLeft ? 150 : 260, SMALLEST_SIZE, 2);
        // An anchor is named by the text's direction, and not by the side.
        bool isRightToLeft = Lines.isRightToLeft(Raw.join(lines));
        string memory place = string.concat(
            isLeft ? ' x="190" fill="#d9a441"' : ' x="204"',
            isLeft == isRightToLeft ? "" : ' text-anchor="end"'
        );
        return (
            _block(lines, place, isRightToLeft, top, SMALLEST_SIZE),
            top + lines.length * ROW_HEIGHT
        );
    }

    /// @dev Each line is an element of its own, so no direction mark in it reaches another.
    function _block(
        string[] memory lines,
        string memory place,
        bool isRightToLeft,
        uint256 top,
        uint256 size
    ) private pure returns (string memory) {
        place = string.concat(place, ' font-size="', Strings.toString(size), '" direction="');
        place = string.concat(place, isRightToLeft ? "rtl" : "ltr", '" unicode-bidi="isolate">');
        for (uint256 i; i < lines.length; ++i) {
            string memory y = Strings.toString(top + size + i * _lineHeight(size));
            lines[i] = SafeText.escapeXML(lines[i]);
            lines[i] = string.concat('<text y="', y, '"', place, lines[i], "</text>");
        }
        return Raw.join(lines);
    }

    function _lineHeight(uint256 size) private pure returns (uint256) {
        return (size * 11) / 8;
    }
}
