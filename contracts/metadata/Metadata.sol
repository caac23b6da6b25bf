// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

// solhint-disable-next-line no-unused-import
import {WordBinNeedsOpenZeppelin5} from "../NeedsOpenZeppelin5.sol";
import {Base64} from "@openzeppelin/contracts/utils/Base64.sol";
import {Strings} from "@openzeppelin/contracts/utils/Strings.sol";
import {Raw} from "../codec/Raw.sol";
import {Json} from "./Json.sol";

/**
 * @title Metadata
 * @notice Makes the data URIs of `tokenURI` (ERC-721) and `contractURI` (ERC-7572). The JSON
 * parses whatever bytes the strings hold. Empty strings are left out, but for the name and a
 * trait's type.
 *
 * ```solidity
 * Metadata.Token memory token;
 * token.name = SafeDecode.text(STORE, ROOT, name);
 * token.traits = Metadata.traitsOf(
 *     SafeDecode.texts(STORE, ROOT, traitTypes),
 *     SafeDecode.texts(STORE, ROOT, values)
 * );
 * return Metadata.tokenURI(token);
 * ```
 */
library Metadata {
    /// @notice One of a token's attributes. With an empty value, it is left out.
    struct Trait {
        string traitType;
        string value;
        /// @dev Writes the value unquoted if it is a decimal of up to 15 digits, and else as text.
        bool isNumber;
        /// @dev Such as "number", "boost_percentage" or "date". Written only with a number.
        string displayType;
    }

    struct Token {
        string name;
        string description;
        /// @dev A URI, such as {svgURI} makes.
        string image;
        string animationUrl;
        string externalUrl;
        Trait[] traits;
    }

    struct Collection {
        string name;
        string symbol;
        string description;
        string image;
        string bannerImage;
        string externalLink;
    }

    /// @notice Pairs values, such as a record's, with their types. One past the types gets "".
    function traitsOf(
        string[] memory traitTypes,
        string[] memory values
    ) internal pure returns (Trait[] memory traits) {
        traits = new Trait[](values.length);
        for (uint256 i; i < values.length; ++i) {
            traits[i].value = values[i];
            if (i < traitTypes.length) traits[i].traitType = traitTypes[i];
        }
    }

    /// @notice The same, and a trait whose display type is not empty is a number.
    function traitsOf(
        string[] memory traitTypes,
        string[] memory values,
        string[] memory displayTypes
    ) internal pure returns (Trait[] memory traits) {
        traits = traitsOf(traitTypes, values);
        for (uint256 i; i < traits.length && i < displayTypes.length; ++i) {
            traits[i].isNumber = bytes(displayTypes[i]).length != 0;
            traits[i].displayType = displayTypes[i];
        }
    }

    /// @notice A trait from a number that the contract holds. The display type may be empty.
    function numberTrait(
        string memory traitType,
        int256 value,
        string memory displayType
    ) internal pure returns (Trait memory) {
        return Trait(traitType, Strings.toStringSigned(value), true, displayType);
    }

    function tokenURI(Token memory token) internal pure returns (string memory) {
        string[] memory members = new string[](5);
        members[0] = Json.optional("description", token.description);
        members[1] = string.concat(',"attributes":[', _attributes(token.traits), "]");
        members[2] = Json.optional("image", token.image);
        members[3] = Json.optional("animation_url", token.animationUrl);
        members[4] = Json.optional("external_url", token.externalUrl);
        return _jsonURI(token.name, members);
    }

    function contractURI(Collection memory collection) internal pure returns (string memory) {
        string[] memory members = new string[](5);
        members[0] = Json.optional("symbol", collection.symbol);
        members[1] = Json.optional("description", collection.description);
        members[2] = Json.optional("image", collection.image);
        members[3] = Json.optional("banner_image", collection.bannerImage);
        members[4] = Json.optional("external_link", collection.externalLink);
        return _jsonURI(collection.name, members);
    }

    /// @notice An image's URI. Put users' text into the SVG only through `SafeText.escapeXML`.
    function svgURI(string memory svg) internal pure returns (string memory) {
        return _dataURI("image/svg+xml", svg);
    }

    function _attributes(Trait[] memory traits) private pure returns (string memory) {
        string[] memory parts = new string[](traits.length);
        string memory separator;
        for (uint256 i; i < traits.length; ++i) {
            if (bytes(traits[i].value).length == 0) continue;
            parts[i] = string.concat(separator, _attribute(traits[i]));
            separator = ",";
        }
        return Raw.join(parts);
    }

    function _attribute(Trait memory trait) private pure returns (string memory) {
        string memory value =
            trait.isNumber && Json.isNumber(bytes(trait.value))
                ? string.concat(trait.value, Json.optional("display_type", trait.displayType))
                : Json.quote(trait.value);
        return
            string.concat('{"trait_type":', Json.quote(trait.traitType), ',"value":', value, "}");
    }

    function _jsonURI(
        string memory name,
        string[] memory members
    ) private pure returns (string memory) {
        string memory json = string.concat('{"name":', Json.quote(name), Raw.join(members), "}");
        return _dataURI("application/json", json);
    }

    function _dataURI(
        string memory mediaType,
        string memory content
    ) private pure returns (string memory) {
        // Before 5.0.2, OpenZeppelin's Base64 reads up to two bytes past its input.
        bytes memory padded = bytes.concat(bytes(content), bytes32(0));
        Raw.truncate(padded, bytes(content).length);
        return string.concat("data:", mediaType, ";base64,", Base64.encode(padded));
    }
}
