// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {Label, Labels} from "../../contracts/Labels.sol";
import {SafeText} from "../../contracts/SafeText.sol";
import {WordBin} from "../../contracts/WordBin.sol";

/// @dev Exposes the libraries with `bytes` for text, and fills unused memory with `dirt` first.
contract Harness {
    using Labels for Labels.Overflow;

    Labels.Overflow private _overflow;
    Label public kept;

    modifier dirty(bytes1 dirt) {
        uint256 word = uint8(dirt) * (type(uint256).max / 0xff);
        assembly ("memory-safe") {
            mstore(0, word)
            mstore(0x20, word)
            for {
                let i := 0
            } lt(i, 0x2000) {
                i := add(i, 0x20)
            } {
                mstore(add(mload(0x40), i), word)
            }
        }
        _;
    }

    function put(bytes calldata payload) external {
        kept = _overflow.put(payload);
    }

    /// @dev Returns a revert as data, which is much faster for Hardhat than tracing it.
    function attempt(
        bytes calldata call
    ) external view returns (bool succeeded, bytes memory data) {
        return address(this).staticcall(call);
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

    /// @dev Solidity's own copy would put zeros after the data, and hide a read past its end.
    function _unpadded(bytes calldata data) private pure returns (bytes memory copy) {
        assembly ("memory-safe") {
            copy := mload(0x40)
            mstore(copy, data.length)
            calldatacopy(add(copy, 0x20), data.offset, data.length)
            mstore(0x40, and(add(add(copy, data.length), 0x7f), not(0x1f)))
        }
    }
}
