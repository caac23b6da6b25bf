// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {WordBinInvalidLabel, WordBinPayloadDoesNotFit} from "./WordBinErrors.sol";
import {Headers} from "./codec/Headers.sol";

/// @notice A payload in one word: one storage slot, or one event topic that can be read back.
type Label is bytes32;

/**
 * @title Labels
 * @notice A short label is a payload of 1 to 31 bytes, then zeros, with its length in the last
 * byte, as in OpenZeppelin's `ShortString`. A long label stands for a longer payload: it is the
 * first 31 bytes of the payload's hash, then `ff`, and the payload is kept in an {Overflow}.
 *
 * ```solidity
 * using Labels for Labels.Overflow;
 * Labels.Overflow private _overflow;
 * mapping(uint256 id => Label) private _names;
 *
 * _names[id] = _overflow.put(payload);
 * bytes memory payload = _overflow.getOrEmpty(_names[id]);
 * ```
 *
 * For payloads that may be long, a `TextSlot` takes fewer slots than an {Overflow}.
 */
library Labels {
    /// @notice Keeps the payloads of long labels. One serves all of a contract's labels.
    struct Overflow {
        mapping(Label label => bytes payload) payloads;
    }

    uint256 internal constant MAX_SHORT_BYTES = 31;
    uint256 private constant LONG_MARK = 0xff;

    /// @notice Whether the word is a short label. Zero, as in a slot never written, is not.
    function isShort(Label label) internal pure returns (bool) {
        uint256 word = uint256(Label.unwrap(label));
        uint256 length = uint8(word);
        // The product is below 2^11.
        unchecked {
            return length != 0 && length <= MAX_SHORT_BYTES && (word ^ length) << (8 * length) == 0;
        }
    }

    /// @notice Returns a caller's word if it is a short label, and reverts otherwise.
    function checked(Label label) internal pure returns (Label) {
        require(isShort(label), WordBinInvalidLabel(Label.unwrap(label)));
        return label;
    }

    /// @notice The short label of a payload. Reverts unless the payload has 1 to 31 bytes.
    function fromPayload(bytes memory payload) internal pure returns (Label) {
        uint256 length = payload.length;
        require(length != 0 && length <= MAX_SHORT_BYTES, WordBinPayloadDoesNotFit(length));
        return Label.wrap(bytes32(payload) | bytes32(length));
    }

    /// @notice The payload of a short label. Reverts for any other word.
    function toPayload(Label label) internal pure returns (bytes memory payload) {
        uint256 length = uint8(uint256(Label.unwrap(checked(label))));
        payload = abi.encode(Label.unwrap(label) ^ bytes32(length));
        // Solidity cannot shorten an array in memory.
        assembly ("memory-safe") {
            mstore(payload, length)
        }
    }

    /// @notice As {toPayload}, but zero gives the payload of the empty text.
    function toPayloadOrEmpty(Label label) internal pure returns (bytes memory) {
        return Label.unwrap(label) == 0 ? Headers.EMPTY_PAYLOAD : toPayload(label);
    }

    /// @notice The label, short or long, of a payload that is not empty. Use it as a topic.
    function labelOf(bytes memory payload) internal pure returns (Label) {
        if (payload.length <= MAX_SHORT_BYTES) return fromPayload(payload);
        return Label.wrap(keccak256(payload) | bytes32(LONG_MARK));
    }

    /// @notice The label of a payload. Writes to storage only if the payload is long.
    function put(Overflow storage overflow, bytes memory payload) internal returns (Label label) {
        label = labelOf(payload);
        if (payload.length > MAX_SHORT_BYTES) overflow.payloads[label] = payload;
    }

    /// @notice The payload of a short label, or of a long one that was put here.
    function get(
        Overflow storage overflow,
        Label label
    ) internal view returns (bytes memory payload) {
        if (isShort(label)) return toPayload(label);
        payload = overflow.payloads[label];
        require(payload.length != 0, WordBinInvalidLabel(Label.unwrap(label)));
    }

    /// @notice As {get}, but zero gives the payload of the empty text.
    function getOrEmpty(
        Overflow storage overflow,
        Label label
    ) internal view returns (bytes memory) {
        return Label.unwrap(label) == 0 ? Headers.EMPTY_PAYLOAD : get(overflow, label);
    }
}
