// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {WordBinMalformedWitness} from "./WordBinErrors.sol";
import {Payload} from "./codec/Payload.sol";
import {Pages} from "./sources/Pages.sol";
import {Witness} from "./sources/Witness.sol";

/**
 * @title WordBin
 * @notice Decodes payloads against the dictionary that a Merkle root names. The dictionary's words
 * come from a witness that the caller sends, or from the pages published to a `WordBinStore`.
 *
 * ```solidity
 * require(WordBin.verify(Roots.ENGLISH, payload, "open sesame", witness));
 * string memory name = WordBin.decode(store, Roots.ENGLISH, payload);
 * ```
 *
 * Gas grows with a payload's length, so bound the length of payloads that others supply.
 * Decoded text is whatever bytes the payload's author chose. Pass it through `SafeText` before it
 * goes into JSON or SVG. Several payloads can share a text, so key uniqueness on the text's hash.
 */
library WordBin {
    /// @notice The text of a payload. Reverts if the payload or the witness is not sound.
    function decode(
        bytes32 root,
        bytes memory payload,
        bytes memory witness
    ) internal view returns (string memory text) {
        if (Payload.isStored(payload)) {
            require(witness.length == 0, WordBinMalformedWitness());
            return string(Payload.decodeStored(payload));
        }
        Witness.Proven memory proven = Witness.prove(root, witness);
        text = string(Payload.decode(Witness.toDictionary(proven), payload));
        Witness.checkAllUsed(proven);
    }

    /// @notice Whether the payload says `text`. Reverts if the payload or the witness is not sound.
    function verify(
        bytes32 root,
        bytes memory payload,
        string memory text,
        bytes memory witness
    ) internal view returns (bool) {
        return keccak256(bytes(decode(root, payload, witness))) == keccak256(bytes(text));
    }

    /// @notice The text of a payload, read from the store's pages without calling the store.
    /// Reverts if the payload is malformed or a page that it needs is missing.
    /// @param store A genuine `WordBinStore`. Another contract could supply any words under any
    /// root, so keep it in a constant or an immutable, and never take it from a caller.
    function decode(
        address store,
        bytes32 root,
        bytes memory payload
    ) internal view returns (string memory) {
        if (Payload.isStored(payload)) return string(Payload.decodeStored(payload));
        return string(Payload.decode(Pages.open(store, root), payload));
    }

    /// @notice Whether the payload says `text`, by the store's pages. Reverts as that `decode` does.
    /// @param store A genuine `WordBinStore`, never one that a caller names.
    function verify(
        address store,
        bytes32 root,
        bytes memory payload,
        string memory text
    ) internal view returns (bool) {
        return keccak256(bytes(decode(store, root, payload))) == keccak256(bytes(text));
    }
}
