// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {Label, Labels} from "./Labels.sol";
import {WordBinInvalidLabel, WordBinPayloadDoesNotFit} from "./WordBinErrors.sol";
import {Headers} from "./codec/Headers.sol";

/// @notice A payload in the 12 bytes that an address leaves free in a storage slot.
type NarrowLabel is bytes12;

/**
 * @title NarrowLabels
 * @notice A narrow label is a payload of 1 to 11 bytes, then zeros, with its length in the last
 * byte. Most names and traits fit one.
 *
 * ```solidity
 * struct Pet { address owner; NarrowLabel name; } // one slot
 *
 * _pets[id] = Pet(msg.sender, NarrowLabels.checked(name));
 * bytes memory payload = NarrowLabels.toPayloadOrEmpty(_pets[id].name);
 * ```
 */
library NarrowLabels {
    uint256 internal constant MAX_BYTES = 11;

    /// @notice Whether the bytes are a narrow label. Zero, as in a slot never written, is not.
    function isValid(NarrowLabel label) internal pure returns (bool) {
        return uint8(toUint96(label)) <= MAX_BYTES && Labels.isShort(_widen(label));
    }

    /// @notice Returns a caller's bytes if they are a narrow label, and reverts otherwise.
    function checked(NarrowLabel label) internal pure returns (NarrowLabel) {
        require(isValid(label), WordBinInvalidLabel(NarrowLabel.unwrap(label)));
        return label;
    }

    /// @notice The narrow label of a payload. Reverts unless the payload has 1 to 11 bytes.
    function fromPayload(bytes memory payload) internal pure returns (NarrowLabel) {
        uint256 length = payload.length;
        require(length != 0 && length <= MAX_BYTES, WordBinPayloadDoesNotFit(length));
        return NarrowLabel.wrap(bytes12(payload) | bytes12(uint96(length)));
    }

    /// @notice The payload of a narrow label. Reverts for any other bytes.
    function toPayload(NarrowLabel label) internal pure returns (bytes memory) {
        return Labels.toPayload(toLabel(label));
    }

    /// @notice As {toPayload}, but zero gives the payload of the empty text.
    function toPayloadOrEmpty(NarrowLabel label) internal pure returns (bytes memory) {
        return NarrowLabel.unwrap(label) == 0 ? Headers.EMPTY_PAYLOAD : toPayload(label);
    }

    /// @notice The same payload as a short label, such as for an event's topic.
    function toLabel(NarrowLabel label) internal pure returns (Label) {
        return _widen(checked(label));
    }

    /// @notice For spare bits that are kept as a number, such as Solady's ERC-721 extra data.
    function toUint96(NarrowLabel label) internal pure returns (uint96) {
        return uint96(NarrowLabel.unwrap(label));
    }

    /// @notice The reverse of {toUint96}. It checks nothing.
    function fromUint96(uint96 bits) internal pure returns (NarrowLabel) {
        return NarrowLabel.wrap(bytes12(bits));
    }

    function _widen(NarrowLabel label) private pure returns (Label) {
        uint256 bits = toUint96(label);
        return Label.wrap(bytes32(((bits >> 8) << 168) | (bits & 0xff)));
    }
}
