// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {SafeText} from "../SafeText.sol";

/// @dev The few parts of JSON that metadata needs.
library Json {
    /// @dev A double, which is what most parsers make of a number, keeps this many digits exactly.
    uint256 private constant MAX_DIGITS = 15;

    function quote(string memory text) internal pure returns (string memory) {
        return string.concat('"', SafeText.escapeJSON(text), '"');
    }

    /// @dev A member of an object, with a comma before it; or nothing if the text is empty.
    function optional(string memory key, string memory text) internal pure returns (string memory) {
        return bytes(text).length == 0 ? "" : string.concat(',"', key, '":', quote(text));
    }

    /// @dev Whether the text can stand unquoted and come back the same: `-12.5`, but not `007`.
    function isNumber(bytes memory text) internal pure returns (bool) {
        uint256 first = bytes1(text) == "-" ? 1 : 0;
        uint256 point = _skipDigits(text, first);
        if (point == first || (point > first + 1 && text[first] == "0")) return false;
        if (point == text.length) return point - first <= MAX_DIGITS;
        uint256 end = _skipDigits(text, point + 1);
        return
            text[point] == "." &&
            end > point + 1 &&
            end == text.length &&
            end - first - 1 <= MAX_DIGITS;
    }

    function _skipDigits(bytes memory text, uint256 from) private pure returns (uint256) {
        while (from < text.length && text[from] >= "0" && text[from] <= "9") ++from;
        return from;
    }
}
