// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {ShortString, ShortStrings} from "@openzeppelin/contracts/utils/ShortStrings.sol";
import {Label, Labels} from "../../../contracts/Labels.sol";
import {WordBin} from "../../../contracts/WordBin.sol";

/// @dev Each way to store, emit and read a text, with nothing else in the way.
contract GasBench {
    using Labels for Labels.Overflow;

    mapping(uint256 id => string) private _strings;
    mapping(uint256 id => ShortString) private _shortStrings;
    mapping(uint256 id => Label) private _labels;
    Labels.Overflow private _overflow;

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

    function storePayload(uint256 id, bytes calldata payload) external {
        _labels[id] = _overflow.put(payload);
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
        return WordBin.decode(store, root, _overflow.get(_labels[id]));
    }

    /// @dev The gas of a view that returns a text. The target is warm, and all that it reads is cold.
    function measure(
        address target,
        bytes calldata call
    ) external view returns (uint256 gas, string memory text) {
        require(target.code.length != 0, GasBenchCallFailed());
        gas = gasleft();
        (bool succeeded, bytes memory result) = target.staticcall(call);
        gas -= gasleft();
        require(succeeded, GasBenchCallFailed());
        text = abi.decode(result, (string));
    }
}
