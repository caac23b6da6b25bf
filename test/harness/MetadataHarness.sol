// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {IWordBinStore} from "../../contracts/IWordBinStore.sol";
import {Lines} from "../../contracts/metadata/Lines.sol";
import {Metadata} from "../../contracts/metadata/Metadata.sol";
import {SafeDecode} from "../../contracts/metadata/SafeDecode.sol";
import {Dirty} from "./Dirty.sol";

/// @dev Exposes the metadata libraries. Structs come ABI-encoded, so their strings can be any bytes.
contract MetadataHarness is Dirty {
    function tokenURI(
        bytes calldata token,
        bytes1 dirt
    ) external pure dirty(dirt) returns (string memory) {
        return Metadata.tokenURI(abi.decode(token, (Metadata.Token)));
    }

    function contractURI(bytes calldata collection) external pure returns (string memory) {
        return Metadata.contractURI(abi.decode(collection, (Metadata.Collection)));
    }

    function withRecords(
        IWordBinStore store,
        bytes32 root,
        bytes calldata traitTypes,
        bytes calldata values
    ) external view returns (string memory) {
        Metadata.Token memory token;
        token.traits = Metadata.traitsOf(
            SafeDecode.texts(store, root, traitTypes),
            SafeDecode.texts(store, root, values)
        );
        return Metadata.tokenURI(token);
    }

    function withNumber(
        int256 value,
        string calldata display
    ) external pure returns (string memory) {
        Metadata.Token memory token;
        token.traits = new Metadata.Trait[](1);
        token.traits[0] = Metadata.numberTrait("Level", value, display);
        return Metadata.tokenURI(token);
    }

    function text(
        IWordBinStore store,
        bytes32 root,
        bytes calldata payload
    ) external view returns (string memory) {
        return SafeDecode.text(store, root, payload);
    }

    function wrap(
        bytes calldata content,
        uint256 width,
        uint256 maxLines
    ) external pure dirty(0x80) returns (bytes[] memory list, bool isRightToLeft) {
        (string[] memory lines, ) = Lines.wrap(string(_unpadded(content)), width, 10, maxLines);
        assembly ("memory-safe") {
            list := lines
        }
        isRightToLeft = Lines.isRightToLeft(string(content));
    }
}
