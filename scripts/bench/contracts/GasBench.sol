// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {ShortString, ShortStrings} from "@openzeppelin/contracts/utils/ShortStrings.sol";
import {Label, Labels} from "../../../contracts/Labels.sol";
import {NarrowLabel, NarrowLabels} from "../../../contracts/NarrowLabels.sol";
import {Records} from "../../../contracts/Records.sol";
import {TextSlot} from "../../../contracts/TextSlots.sol";
import {WordBin} from "../../../contracts/WordBin.sol";
import {Metadata} from "../../../contracts/metadata/Metadata.sol";

/// @dev Each way to store, emit and read a text, with nothing else in the way.
contract GasBench {
    struct OwnerAndString {
        address owner;
        string name;
    }

    struct OwnerAndNarrowLabel {
        address owner;
        NarrowLabel name;
    }

    mapping(uint256 id => string) private _strings;
    mapping(uint256 id => ShortString) private _shortStrings;
    mapping(uint256 id => Label) private _labels;
    mapping(uint256 id => TextSlot) private _slots;
    mapping(uint256 id => mapping(uint256 field => string)) private _stringFields;
    mapping(uint256 id => mapping(uint256 field => Label)) private _labelFields;
    mapping(uint256 id => OwnerAndString) private _ownersAndStrings;
    mapping(uint256 id => OwnerAndNarrowLabel) private _ownersAndLabels;

    event Data(bytes data);
    event Topic(bytes32 indexed word);

    error GasBenchCallFailed();

    function storeString(uint256 id, string calldata text) external {
        _strings[id] = text;
    }

    function storeShortString(uint256 id, string calldata text) external {
        _shortStrings[id] = ShortStrings.toShortStringWithFallback(text, _strings[id]);
    }

    function storeLabel(uint256 id, Label label) external {
        _labels[id] = Labels.checked(label);
    }

    function storeBytes(uint256 id, bytes calldata content) external {
        _slots[id].set(content);
    }

    function storeStrings(uint256 id, string[] calldata texts) external {
        for (uint256 i; i < texts.length; ++i) {
            if (bytes(texts[i]).length != 0) _stringFields[id][i] = texts[i];
        }
    }

    function storeLabels(uint256 id, Label[] calldata labels) external {
        for (uint256 i; i < labels.length; ++i) {
            if (Label.unwrap(labels[i]) != 0) _labelFields[id][i] = Labels.checked(labels[i]);
        }
    }

    function storeOwnerAndString(uint256 id, string calldata name) external {
        _ownersAndStrings[id] = OwnerAndString(msg.sender, name);
    }

    function storeOwnerAndNarrowLabel(uint256 id, NarrowLabel name) external {
        _ownersAndLabels[id] = OwnerAndNarrowLabel(msg.sender, NarrowLabels.checked(name));
    }

    function emitData(bytes calldata data) external {
        emit Data(data);
    }

    function emitTopic(bytes32 word) external {
        emit Topic(word);
    }

    function readString(uint256 id) external view returns (string memory) {
        return _strings[id];
    }

    function readShortString(uint256 id) external view returns (string memory) {
        return ShortStrings.toStringWithFallback(_shortStrings[id], _strings[id]);
    }

    function readLabel(
        uint256 id,
        address store,
        bytes32 root
    ) external view returns (string memory) {
        return WordBin.decode(store, root, Labels.toPayload(_labels[id]));
    }

    function readSlot(
        uint256 id,
        address store,
        bytes32 root
    ) external view returns (string memory) {
        return _slots[id].text(store, root);
    }

    function readRecord(
        uint256 id,
        address store,
        bytes32 root
    ) external view returns (string[] memory) {
        return _slots[id].texts(store, root);
    }

    function buildRecord(bytes[] calldata payloads) external pure returns (bytes memory) {
        return Records.fromPayloads(payloads);
    }

    function getField(bytes calldata record, uint256 index) external pure returns (bytes memory) {
        return Records.get(record, index);
    }

    function replaceField(
        bytes calldata record,
        uint256 index,
        bytes calldata payload
    ) external pure returns (bytes memory) {
        return Records.replace(record, index, payload);
    }

    function describe(string[] calldata values) external pure returns (string memory) {
        Metadata.Token memory token;
        token.traits = Metadata.traitsOf(values, values);
        return Metadata.tokenURI(token);
    }

    /// @dev The gas of a view, and what it returns. The target is warm, and all that it reads is cold.
    function measure(
        address target,
        bytes calldata call
    ) external view returns (uint256 gas, bytes memory result) {
        require(target.code.length != 0, GasBenchCallFailed());
        bool succeeded;
        gas = gasleft();
        (succeeded, result) = target.staticcall(call);
        gas -= gasleft();
        require(succeeded, GasBenchCallFailed());
    }
}
