// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {Label, Labels} from "../../contracts/Labels.sol";
import {SafeText} from "../../contracts/SafeText.sol";
import {WordBin} from "../../contracts/WordBin.sol";
import {Dirty} from "./Dirty.sol";

/// @dev Exposes the libraries with `bytes` for text, and fills unused memory with `dirt` first.
contract Harness is Dirty {
    using Labels for Labels.Overflow;

    Labels.Overflow private _overflow;
    Label public kept;

    function put(bytes calldata payload) external {
        kept = _overflow.put(payload);
    }

    function getOrEmpty(Label label) external view returns (bytes memory, bytes memory) {
        return (_overflow.getOrEmpty(label), Labels.toPayloadOrEmpty(label));
    }

    function get(Label label) external view returns (bytes memory) {
        return _overflow.get(label);
    }

    function withWitness(
        bytes32 root,
        bytes calldata payload,
        bytes calldata witness,
        bytes1 dirt
    ) external view dirty(dirt) returns (bytes memory) {
        return bytes(WordBin.decode(root, _unpadded(payload), _unpadded(witness)));
    }

    function fromStore(
        address store,
        bytes32 root,
        bytes calldata payload,
        bytes1 dirt
    ) external view dirty(dirt) returns (bytes memory) {
        return bytes(WordBin.decode(store, root, _unpadded(payload)));
    }

    function escape(
        bytes calldata text,
        bytes1 dirt
    ) external pure dirty(dirt) returns (bytes memory json, bytes memory xml, bool isUtf8) {
        string memory copy = string(_unpadded(text));
        return (
            bytes(SafeText.escapeJSON(copy)),
            bytes(SafeText.escapeXML(copy)),
            SafeText.isUtf8(copy)
        );
    }

    function fromPayload(bytes calldata payload) external pure dirty(0xff) returns (Label) {
        return Labels.fromPayload(_unpadded(payload));
    }

    function toPayload(Label label) external pure dirty(0xff) returns (bytes memory) {
        return Labels.toPayload(label);
    }
}
