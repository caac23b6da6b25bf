// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

/// @dev What laying out text needs to know of a code point. The ranges are those of Unicode's
/// blocks, taken whole where a few exceptions would do no harm.
library Glyphs {
    uint256 private constant JOINER = 0x200d;

    /// @dev The code point at `offset` and the offset after it. Bad UTF-8 gives some code point.
    function read(
        bytes memory text,
        uint256 offset
    ) internal pure returns (uint256 point, uint256 next) {
        // Offsets are far below 2^256, and a code point has at most 21 bits.
        unchecked {
            point = uint8(text[offset]);
            next = offset + 1;
            if (point < 0x80) return (point, next);
            uint256 end =
                next +
                    (
                        point < 0xe0
                            ? 1
                            : point < 0xf0
                                ? 2
                                : 3
                    );
            point &= 0x3f >> (end - next);
            for (; next < end && next < text.length && text[next] >> 6 == 0x02; ++next) {
                point = (point << 6) | (uint8(text[next]) & 0x3f);
            }
            if (next < end) point = 0xfffd;
        }
    }

    /// @dev In tenths of the font size, with a monospace font and the usual fallbacks.
    function widthOf(uint256 point) internal pure returns (uint256) {
        if (point < 0x300) return 6;
        bool isIndic = _within(point, 0x900, 0xdff);
        if (_isMark(point)) return isIndic ? 4 : 0;
        if (point < 0x900 || _within(point, 0x1e00, 0x206f)) return 6;
        if (point < 0xb80 || _within(point, 0xe00, 0xeff)) return 7;
        return point >= 0x1f000 || _within(point, 0x2300, 0x2bff) ? 13 : 10;
    }

    /// @dev Whether a break between the two would split what is read as one character.
    function areJoined(uint256 previous, uint256 point) internal pure returns (bool) {
        bool isVirama = _within(previous, 0x900, 0xd7f) && previous & 0x7f == 0x4d;
        return _isMark(point) || previous == JOINER || isVirama || _within(previous, 0xe40, 0xe44);
    }

    /// @dev Two of these make a flag.
    function isRegionalLetter(uint256 point) internal pure returns (bool) {
        return _within(point, 0x1f1e6, 0x1f1ff);
    }

    function isRightToLeft(uint256 point) internal pure returns (bool) {
        return
            _within(point, 0x590, 0x8ff) ||
            _within(point, 0xfb1d, 0xfdff) ||
            _within(point, 0xfe70, 0xfefc);
    }

    function isLeftToRight(uint256 point) internal pure returns (bool) {
        return
            _within(point | 0x20, 0x61, 0x7a) ||
            _within(point, 0xc0, 0x58f) ||
            _within(point, 0x900, 0x1fff) ||
            _within(point, 0x3040, 0xd7ff);
    }

    function _isMark(uint256 point) private pure returns (bool) {
        // The Indic blocks share one layout, as do Thai and Lao.
        uint256 place = point & 0x7f;
        if (_within(point, 0x900, 0xd7f)) return place < 4 || _within(place, 0x3a, 0x57);
        if (_within(point, 0xe00, 0xeff)) {
            return place == 0x31 || _within(place, 0x34, 0x3c) || _within(place, 0x47, 0x4e);
        }
        return
            _within(point, 0x300, 0x36f) ||
            _within(point, 0x591, 0x5c7) ||
            _within(point, 0x64b, 0x65f) ||
            _within(point, 0x200c, JOINER) ||
            _within(point, 0x20d0, 0x20ff) ||
            _within(point, 0x3099, 0x309a) ||
            _within(point, 0xfe00, 0xfe0f) ||
            _within(point, 0x1f3fb, 0x1f3ff) ||
            point >= 0xe0000;
    }

    function _within(uint256 point, uint256 first, uint256 last) private pure returns (bool) {
        return point >= first && point <= last;
    }
}
