// SPDX-License-Identifier: MIT
// The libraries take memory, and `field` and `fieldSays` use each argument twice.
// solhint-disable gas-calldata-parameters
pragma solidity ^0.8.27;

import {Records} from "../../contracts/Records.sol";
import {Dirty} from "./Dirty.sol";

/// @dev Exposes {Records}. Lists of texts come back as `bytes[]`, since they may not be UTF-8.
contract RecordHarness is Dirty {
    function fromPayloads(
        bytes[] calldata payloads,
        bytes1 dirt
    ) external pure dirty(dirt) returns (bytes memory) {
        return Records.fromPayloads(_unpaddedEach(payloads));
    }

    function tryFromPayloads(bytes[] calldata payloads) external pure returns (bytes memory) {
        return Records.tryFromPayloads(payloads);
    }

    function toPayloads(
        bytes calldata record,
        bytes1 dirt
    ) external pure dirty(dirt) returns (bytes[] memory) {
        return Records.toPayloads(_unpadded(record));
    }

    function count(bytes calldata record) external pure returns (uint256) {
        return Records.count(record);
    }

    function get(bytes calldata record, uint256 index) external pure returns (bytes memory) {
        return Records.get(record, index);
    }

    function replace(
        bytes calldata record,
        uint256 index,
        bytes calldata payload,
        bytes1 dirt
    ) external pure dirty(dirt) returns (bytes memory) {
        return Records.replace(_unpadded(record), index, _unpadded(payload));
    }

    function fromStore(
        address store,
        bytes32 root,
        bytes calldata record,
        bytes1 dirt
    ) external view dirty(dirt) returns (bytes[] memory) {
        return _asBytes(Records.decode(store, root, _unpadded(record)));
    }

    function withWitness(
        bytes32 root,
        bytes calldata record,
        bytes calldata witness,
        bytes1 dirt
    ) external view dirty(dirt) returns (bytes[] memory) {
        return _asBytes(Records.decode(root, _unpadded(record), _unpadded(witness)));
    }

    function field(
        address store,
        bytes32 root,
        bytes memory record,
        uint256 index,
        bytes memory witness
    ) external view returns (string memory stored, string memory proven) {
        stored = Records.decodeField(store, root, record, index);
        proven = Records.decodeField(root, record, index, witness);
    }

    function fieldSays(
        address store,
        bytes32 root,
        bytes memory record,
        uint256 index,
        string memory text,
        bytes memory witness
    ) external view returns (bool stored, bool proven) {
        stored = Records.verifyField(store, root, record, index, text);
        proven = Records.verifyField(root, record, index, text, witness);
    }

    function _unpaddedEach(bytes[] calldata list) private pure returns (bytes[] memory copies) {
        copies = new bytes[](list.length);
        for (uint256 i; i < list.length; ++i) copies[i] = _unpadded(list[i]);
    }

    function _asBytes(string[] memory texts) private pure returns (bytes[] memory list) {
        assembly ("memory-safe") {
            list := texts
        }
    }
}
