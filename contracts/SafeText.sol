// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {Raw} from "./codec/Raw.sol";

/**
 * @title SafeText
 * @notice Puts untrusted text into JSON and SVG, where it stays text. Bytes that are not UTF-8, and
 * characters that XML forbids, become U+FFFD. No input makes these functions revert.
 *
 * ```solidity
 * string.concat('{"name":"', SafeText.escapeJSON(name), '"}');
 * string.concat("<text>", SafeText.escapeXML(name), "</text>");
 * ```
 */
library SafeText {
    bytes3 private constant REPLACEMENT = hex"efbfbd";
    bytes16 private constant HEX_DIGITS = "0123456789abcdef";

    /// @dev The most that one byte can grow to: `&quot;`, `&apos;` and `\u001b`.
    uint256 private constant MAX_GROWTH = 6;

    uint256 private constant EACH_BYTE = type(uint256).max / 0xff;

    /// @notice Whether the text is well-formed UTF-8, as browsers and the SDK judge it.
    function isUtf8(string memory text) internal pure returns (bool) {
        (uint256 cursor, uint256 end) = Raw.bounds(bytes(text));
        bool valid = true;
        while (valid && cursor < end) (cursor, valid) = _nextCharacter(cursor, end);
        return valid;
    }

    /// @notice The text for use between the double quotes of a JSON string.
    function escapeJSON(string memory text) internal pure returns (string memory) {
        return _clean(text, false);
    }

    /// @notice The text for use in an SVG, XML or HTML element, or in a quoted attribute.
    function escapeXML(string memory text) internal pure returns (string memory) {
        return _clean(text, true);
    }

    function _clean(string memory text, bool forXML) private pure returns (string memory) {
        (uint256 cursor, uint256 end) = Raw.bounds(bytes(text));
        // The spare word lets each character be written as a whole word.
        bytes memory output = new bytes(bytes(text).length * MAX_GROWTH + 32);
        (uint256 start, ) = Raw.bounds(output);
        uint256 written = start;
        // Addresses are far below 2^256.
        unchecked {
            while (cursor < end) {
                // An image's data URI is most of a token's JSON, and needs no escapes.
                if (!forXML && cursor + 32 <= end && _isPlainInJSON(Raw.load(cursor))) {
                    Raw.store(written, Raw.load(cursor));
                    (cursor, written) = (cursor + 32, written + 32);
                    continue;
                }
                (uint256 next, bool valid) = _nextCharacter(cursor, end);
                (bytes32 spelling, uint256 length) = (bytes32(Raw.load(cursor)), next - cursor);
                if (!valid) (spelling, length) = (REPLACEMENT, 3);
                else if (forXML) (spelling, length) = _spellInXML(spelling, length);
                else (spelling, length) = _spellInJSON(spelling, length);
                Raw.store(written, uint256(spelling));
                (cursor, written) = (next, written + length);
            }
        }
        // Shortens the output, and gives back the room that it did not need.
        assembly ("memory-safe") {
            mstore(written, 0)
            mstore(output, sub(written, start))
            mstore(0x40, add(start, and(add(mload(output), 0x1f), not(0x1f))))
        }
        return string(output);
    }

    /// @dev Whether all 32 bytes are ASCII, and none is a control, a quote or a backslash.
    function _isPlainInJSON(uint256 word) private pure returns (bool) {
        // A byte's top bit is set if it is beyond ASCII, or if subtracting from it borrows.
        unchecked {
            uint256 controls = word - 0x20 * EACH_BYTE;
            uint256 quotes = (word ^ (0x22 * EACH_BYTE)) - EACH_BYTE;
            uint256 backslashes = (word ^ (0x5c * EACH_BYTE)) - EACH_BYTE;
            return (word | controls | quotes | backslashes) & (0x80 * EACH_BYTE) == 0;
        }
    }

    /// @dev OpenZeppelin's `escapeJSON` is missing before 5.3, and passes controls before 5.6.
    function _spellInJSON(
        bytes32 character,
        uint256 length
    ) private pure returns (bytes32, uint256) {
        bytes1 first = bytes1(character);
        if (first == '"') return ('\\"', 2);
        if (first == "\\") return ("\\\\", 2);
        if (first >= " ") return (character, length);
        if (first == "\t") return ("\\t", 2);
        if (first == "\n") return ("\\n", 2);
        if (first == "\r") return ("\\r", 2);
        if (first == 0x08) return ("\\b", 2);
        if (first == 0x0c) return ("\\f", 2);
        bytes32 high = first < 0x10 ? bytes32("\\u000") : bytes32("\\u001");
        return (high | (bytes32(HEX_DIGITS[uint8(first) & 0xf]) >> 40), 6);
    }

    function _spellInXML(
        bytes32 character,
        uint256 length
    ) private pure returns (bytes32, uint256) {
        // U+FFFE and U+FFFF are not XML characters.
        if (length == 3 && bytes3(character) >= 0xefbfbe) return (REPLACEMENT, 3);
        bytes1 first = bytes1(character);
        if (first > ">") return (character, length);
        if (first == "<") return ("&lt;", 4);
        if (first == ">") return ("&gt;", 4);
        if (first == "&") return ("&amp;", 5);
        if (first == '"') return ("&quot;", 6);
        if (first == "'") return ("&apos;", 6);
        if (first >= " ") return (character, length);
        // Parsers would turn these three into spaces or line feeds, and refuse any other control.
        if (first == "\t") return ("&#9;", 4);
        if (first == "\n") return ("&#10;", 5);
        if (first == "\r") return ("&#13;", 5);
        return (REPLACEMENT, 3);
    }

    /// @dev Steps over one character, or over the longest start of one (Unicode, table 3-7).
    function _nextCharacter(
        uint256 cursor,
        uint256 end
    ) private pure returns (uint256, bool valid) {
        // Addresses are far below 2^256.
        unchecked {
            uint256 lead = Raw.loadByte(cursor++);
            if (lead < 0xc2 || lead > 0xf4) return (cursor, lead < 0x80);
            uint256 last =
                cursor +
                    (
                        lead < 0xe0
                            ? 1
                            : lead < 0xf0
                                ? 2
                                : 3
                    );
            // The second byte's range rules out overlong forms, surrogates and values past U+10FFFF.
            uint256 low =
                lead == 0xe0
                    ? 0xa0
                    : lead == 0xf0
                        ? 0x90
                        : 0x80;
            uint256 high =
                lead == 0xed
                    ? 0x9f
                    : lead == 0xf4
                        ? 0x8f
                        : 0xbf;
            for (; cursor < last; ++cursor) {
                uint256 next = Raw.loadByte(cursor);
                if (cursor == end || next < low || next > high) return (cursor, false);
                (low, high) = (0x80, 0xbf);
            }
            return (cursor, true);
        }
    }
}
