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
            if (next < end || uint8(text[offset]) > 0xf4) point = 0xfffd;
        }
    }

    /// @dev In tenths of the font size, with a monospace font and the usual fallbacks.
    function widthOf(uint256 point) internal pure returns (uint256) {
        if (point < 0x300) return 6;
        if (_isMark(point)) return _hasWideMarks(point) ? 4 : 0;
        if (point < 0x900 || _within(point, 0x1e00, 0x206f)) return 6;
        if (point < 0xb80 || _isThaiOrLao(point)) return 7;
        return point >= 0x1f000 || _within(point, 0x2300, 0x2bff) ? 13 : 10;
    }

    /// @dev Whether a break between the two would split what is read as one character.
    function areJoined(uint256 previous, uint256 point) internal pure returns (bool) {
        // Thai and Lao have vowels that are letters, yet are never parted from their consonant.
        bool isVowelAfter = _isThaiOrLao(point) && _within(point & 0x7f, 0x30, 0x33);
        return _isMark(point) || isVowelAfter || _joinsNext(previous);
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

    /// @dev A joiner, a sign that stacks consonants, or a vowel that is written before its own.
    function _joinsNext(uint256 point) private pure returns (bool) {
        if (_within(point, 0x900, 0xd7f)) return point & 0x7f == 0x4d;
        if (_isThaiOrLao(point)) return _within(point & 0x7f, 0x40, 0x44);
        return point == JOINER || point == 0x1039 || point == 0x17d2;
    }

    function _isMark(uint256 point) private pure returns (bool) {
        // The Indic blocks share one layout, as do Thai and Lao.
        uint256 place = point & 0x7f;
        if (_within(point, 0x900, 0xd7f)) return place < 4 || _within(place, 0x3a, 0x57);
        if (_isThaiOrLao(point)) {
            return place == 0x31 || _within(place, 0x34, 0x3c) || _within(place, 0x47, 0x4e);
        }
        if (point < 0x900) {
            return
                _within(point, 0x300, 0x36f) ||
                _within(point, 0x483, 0x489) ||
                _within(point, 0x591, 0x5c7) ||
                _within(point, 0x64b, 0x65f) ||
                point == 0x670;
        }
        if (point < 0x2000) {
            return
                _within(point, 0xd81, 0xd83) || // Sinhala
                _within(point, 0xdca, 0xddf) ||
                _within(point, 0xf71, 0xfbc) || // Tibetan
                _within(point, 0x102b, 0x103e) || // Myanmar
                _within(point, 0x1160, 0x11ff) || // the rest of a Hangul syllable
                _within(point, 0x17b4, 0x17d3) || // Khmer
                _within(point, 0x1ab0, 0x1aff) ||
                _within(point, 0x1dc0, 0x1dff);
        }
        return
            _within(point, 0x200c, JOINER) ||
            _within(point, 0x20d0, 0x20ff) ||
            _within(point, 0x3099, 0x309a) ||
            _within(point, 0xfe00, 0xfe0f) ||
            _within(point, 0x1f3fb, 0x1f3ff) ||
            _within(point, 0xe0000, 0xe01ef);
    }

    /// @dev In the Indic scripts, Myanmar and Khmer, many vowel signs stand beside their letter.
    function _hasWideMarks(uint256 point) private pure returns (bool) {
        return
            _within(point, 0x900, 0xdff) ||
            _within(point, 0x1000, 0x109f) ||
            _within(point, 0x1780, 0x17ff);
    }

    function _isThaiOrLao(uint256 point) private pure returns (bool) {
        return _within(point, 0xe00, 0xeff);
    }

    function _within(uint256 point, uint256 first, uint256 last) private pure returns (bool) {
        return point >= first && point <= last;
    }
}
