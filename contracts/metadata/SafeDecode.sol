// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {IWordBinStore} from "../IWordBinStore.sol";
import {Records} from "../Records.sol";
import {Roots} from "../Roots.sol";
import {WordBinMissingPage, WordBinStoreCallFailed} from "../WordBinErrors.sol";
import {Headers} from "../codec/Headers.sol";

/**
 * @title SafeDecode
 * @notice Decodes for display: whatever bytes a user stored, it gives a text or a placeholder.
 * A payload of a bundled packed dictionary is read with that one, and any other with `root`.
 *
 * ```solidity
 * string memory name = SafeDecode.text(STORE, Roots.ENGLISH, payload);
 * ```
 *
 * It calls the store, so the decoder is not compiled into your contract.
 */
library SafeDecode {
    /// @notice Bounds the gas of showing a text, however far its payload expands.
    uint256 internal constant MAX_TEXT_BYTES = 256;

    /// @dev Well over what any text within the limit takes. A code can be one bit, so a payload's
    /// length alone bounds too little.
    uint256 private constant MAX_DECODE_GAS = 1_000_000;

    /// @notice The bytes have no reading, and never will.
    string internal constant UNREADABLE = "(unreadable)";
    /// @notice The store lacks a page. Once it has it, tell marketplaces to refresh.
    string internal constant UNPUBLISHED = "(awaiting dictionary)";
    string internal constant TOO_LONG = "(too long)";

    /// @notice The text of a payload, or "" for no bytes.
    function text(
        IWordBinStore store,
        bytes32 root,
        bytes memory payload
    ) internal view returns (string memory) {
        if (payload.length == 0) return "";
        // No encoder writes more for a text within the limit.
        if (payload.length > 2 * MAX_TEXT_BYTES + 4) return TOO_LONG;
        if (Headers.isRecord(uint8(payload[0]))) return UNREADABLE;
        require(address(store).code.length != 0, WordBinStoreCallFailed());

        root = _rootFor(payload, root);
        uint256 gasBefore = gasleft();
        try store.decode{gas: MAX_DECODE_GAS}(root, payload) returns (string memory decoded) {
            return bytes(decoded).length <= MAX_TEXT_BYTES ? decoded : TOO_LONG;
        } catch (bytes memory reason) {
            if (gasBefore - gasleft() > MAX_DECODE_GAS) return TOO_LONG;
            // The caller's want of gas says nothing of the payload, so it is not shown as if it did.
            require(reason.length != 0, WordBinStoreCallFailed());
            return bytes4(reason) == WordBinMissingPage.selector ? UNPUBLISHED : UNREADABLE;
        }
    }

    /// @notice The texts of a record, each read by itself. No bytes give no texts, and a malformed
    /// record gives one placeholder. Gas grows with the record, so bound its length.
    function texts(
        IWordBinStore store,
        bytes32 root,
        bytes memory record
    ) internal view returns (string[] memory fields) {
        if (record.length == 0) return fields;
        if (Records.isWellFormed(record)) return textsOf(store, root, Records.toPayloads(record));
        fields = new string[](1);
        fields[0] = UNREADABLE;
    }

    /// @notice The text of each payload.
    function textsOf(
        IWordBinStore store,
        bytes32 root,
        bytes[] memory payloads
    ) internal view returns (string[] memory fields) {
        fields = new string[](payloads.length);
        for (uint256 i; i < payloads.length; ++i) fields[i] = text(store, root, payloads[i]);
    }

    /// @dev Anyone may build a classic dictionary of any version, so that number names none.
    function _rootFor(bytes memory payload, bytes32 root) private pure returns (bytes32) {
        bytes32 bundled = Roots.find(payload);
        return bundled == 0 || Headers.isClassic(uint8(payload[0])) ? root : bundled;
    }
}
