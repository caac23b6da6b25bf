// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {Label, Labels} from "./Labels.sol";
import {Records} from "./Records.sol";
import {WordBin} from "./WordBin.sol";
import {WordBinTextMismatch} from "./WordBinErrors.sol";

/**
 * @title WordBinVerifier
 * @notice Verifies and emits payloads for any dictionary. It has no owner and no state.
 * Only {TextVerified} vouches for anything: the other events carry whatever their sender chose.
 */
contract WordBinVerifier {
    /// @notice The payload was proven to say the text with this keccak-256 hash.
    event TextVerified(
        bytes32 indexed root,
        bytes32 indexed textHash,
        address indexed sender,
        bytes payload
    );

    /// @notice A payload was emitted unchecked, under its short or long label.
    event PayloadEmitted(
        bytes32 indexed root,
        Label indexed label,
        address indexed sender,
        bytes payload
    );

    /// @notice A payload was emitted unchecked, as a short label, which holds it whole.
    event LabelEmitted(bytes32 indexed root, Label indexed label, address indexed sender);

    /// @notice Emits a payload of up to 31 bytes without proof, in the cheapest way.
    function emitLabel(bytes32 root, Label label) external {
        emit LabelEmitted(root, Labels.checked(label), msg.sender);
    }

    /// @notice Emits a payload of any length without proof.
    function emitPayload(bytes32 root, bytes calldata payload) external {
        emit PayloadEmitted(root, Labels.labelOf(payload), msg.sender, payload);
    }

    /// @notice Emits a payload if it says `text`, and reverts otherwise.
    function verifyAndEmit(
        bytes32 root,
        bytes calldata payload,
        string calldata text,
        bytes calldata witness
    ) external {
        require(WordBin.verify(root, payload, text, witness), WordBinTextMismatch());
        emit TextVerified(root, keccak256(bytes(text)), msg.sender, payload);
    }

    /// @notice Whether the payload says `text`. Reverts if the payload or the witness is not sound.
    function verify(
        bytes32 root,
        bytes calldata payload,
        string calldata text,
        bytes calldata witness
    ) external view returns (bool) {
        return WordBin.verify(root, payload, text, witness);
    }

    /// @notice The text of a payload. Reverts if the payload or the witness is not sound.
    function decode(
        bytes32 root,
        bytes calldata payload,
        bytes calldata witness
    ) external view returns (string memory) {
        return WordBin.decode(root, payload, witness);
    }

    /// @notice Whether the record says exactly these texts. Reverts as {verify} does.
    function verifyRecord(
        bytes32 root,
        bytes calldata record,
        string[] calldata texts,
        bytes calldata witness
    ) external view returns (bool) {
        return Records.verify(root, record, texts, witness);
    }

    /// @notice The texts of a record. Reverts if the record or the witness is not sound.
    function decodeRecord(
        bytes32 root,
        bytes calldata record,
        bytes calldata witness
    ) external view returns (string[] memory) {
        return Records.decode(root, record, witness);
    }
}
