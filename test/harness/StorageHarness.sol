// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {Label} from "../../contracts/Labels.sol";
import {NarrowLabel, NarrowLabels} from "../../contracts/NarrowLabels.sol";
import {Roots} from "../../contracts/Roots.sol";
import {TextSlot} from "../../contracts/TextSlots.sol";
import {Dirty} from "./Dirty.sol";

/// @dev Exposes {TextSlots}, {NarrowLabels} and {Roots}.
contract StorageHarness is Dirty {
    TextSlot private _slot;
    address public owner;
    NarrowLabel public name;

    function set(bytes calldata content, bytes1 dirt) external dirty(dirt) {
        _slot.set(_unpadded(content));
    }

    function clear() external {
        _slot.clear();
    }

    function own(NarrowLabel label) external {
        (owner, name) = (msg.sender, NarrowLabels.checked(label));
    }

    function get() external view dirty(0xff) returns (bytes memory, uint256) {
        return (_slot.get(), _slot.length());
    }

    function text() external view returns (string memory) {
        return _slot.text();
    }

    function textFrom(address store, bytes32 root) external view returns (string memory) {
        return _slot.text(store, root);
    }

    function texts() external view returns (string[] memory) {
        return _slot.texts();
    }

    function textsFrom(address store, bytes32 root) external view returns (string[] memory) {
        return _slot.texts(store, root);
    }

    function fromPayload(bytes calldata payload) external pure dirty(0xff) returns (NarrowLabel) {
        return NarrowLabels.fromPayload(_unpadded(payload));
    }

    function toPayload(NarrowLabel label) external pure dirty(0xff) returns (bytes memory) {
        return NarrowLabels.toPayload(label);
    }

    function toPayloadOrEmpty(NarrowLabel label) external pure returns (bytes memory) {
        return NarrowLabels.toPayloadOrEmpty(label);
    }

    function widen(uint96 bits) external pure returns (Label) {
        return NarrowLabels.toLabel(NarrowLabels.fromUint96(bits));
    }

    function rootOf(bytes calldata payload) external pure dirty(0x01) returns (bytes32) {
        return Roots.rootOf(_unpadded(payload));
    }
}
