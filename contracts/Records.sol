// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {WordBin} from "./WordBin.sol";
import {
    WordBinMalformedPayload,
    WordBinMalformedRecord,
    WordBinMalformedWitness,
    WordBinNoSuchField
} from "./WordBinErrors.sol";
import {Descriptor} from "./codec/Descriptor.sol";
import {Dictionary} from "./codec/Dictionary.sol";
import {Fields} from "./codec/Fields.sol";
import {Payload} from "./codec/Payload.sol";
import {Pages} from "./sources/Pages.sol";
import {Witness} from "./sources/Witness.sol";

/**
 * @title Records
 * @notice A record is a list of texts in one byte string, so that short texts share a slot. Its
 * fields are counted from 0, and are read and replaced as payloads with no dictionary.
 *
 * ```solidity
 * record = Records.replace(record, 2, payload);
 * string memory hat = Records.decodeField(store, Roots.ENGLISH, record, 2);
 * string[] memory traits = Records.decode(store, Roots.ENGLISH, record);
 * ```
 *
 * What {WordBin} says of gas, decoded text and the store's address holds here too.
 */
library Records {
    /// @dev The header of a record whose fields are all stored, which is valid with any root.
    uint256 private constant NO_DICTIONARY = 0x9400;

    /// @notice Whether the bytes are laid out as a record. Its fields may still have no reading.
    function isWellFormed(bytes memory record) internal pure returns (bool) {
        (uint256 header, ) = Fields.read(record);
        return header != 0;
    }

    /// @notice The record of these payloads. Reverts unless all are stored or of one dictionary.
    /// If all are stored it names no dictionary, and so starts otherwise than `encodeRecord`'s.
    function fromPayloads(bytes[] memory payloads) internal pure returns (bytes memory) {
        (uint256 header, uint256[] memory fields, uint256 fitting) = _gather(payloads);
        if (fitting < payloads.length) _admit(header, payloads[fitting]);
        return Fields.write(header, fields);
    }

    /// @notice As {fromPayloads}, but gives no bytes where that reverts.
    function tryFromPayloads(bytes[] memory payloads) internal pure returns (bytes memory record) {
        (uint256 header, uint256[] memory fields, uint256 fitting) = _gather(payloads);
        if (fitting == payloads.length) return Fields.write(header, fields);
    }

    /// @notice Each field as a payload.
    function toPayloads(bytes memory record) internal pure returns (bytes[] memory payloads) {
        (uint256 header, uint256[] memory fields) = _read(record);
        payloads = new bytes[](fields.length);
        for (uint256 i; i < fields.length; ++i) payloads[i] = Fields.toPayload(header, fields[i]);
    }

    /// @notice The number of fields, empty ones included.
    function count(bytes memory record) internal pure returns (uint256) {
        (, uint256[] memory fields) = _read(record);
        return fields.length;
    }

    /// @notice One field as a payload.
    function get(bytes memory record, uint256 index) internal pure returns (bytes memory) {
        (uint256 header, uint256[] memory fields) = _readUpTo(record, index);
        return Fields.toPayload(header, fields[index]);
    }

    /// @notice A copy with one field replaced by a payload that is stored or of its dictionary. A
    /// record that names no dictionary takes the payload's.
    function replace(
        bytes memory record,
        uint256 index,
        bytes memory payload
    ) internal pure returns (bytes memory) {
        (uint256 header, uint256[] memory fields) = _readUpTo(record, index);
        (header, fields[index]) = _admit(header, payload);
        return Fields.write(header, fields);
    }

    /// @notice Every field's text, from the store's pages, which are opened once.
    function decode(
        address store,
        bytes32 root,
        bytes memory record
    ) internal view returns (string[] memory) {
        (uint256 header, uint256[] memory fields) = _read(record);
        Dictionary memory dictionary;
        if (header != NO_DICTIONARY) dictionary = Pages.open(store, root);
        return _decodeAll(dictionary, header, fields);
    }

    /// @notice Every field's text, given the one witness of the whole record.
    function decode(
        bytes32 root,
        bytes memory record,
        bytes memory witness
    ) internal view returns (string[] memory texts) {
        (uint256 header, uint256[] memory fields) = _read(record);
        if (header == NO_DICTIONARY) {
            require(witness.length == 0, WordBinMalformedWitness());
            Dictionary memory none;
            return _decodeAll(none, header, fields);
        }
        Witness.Proven memory proven = Witness.prove(root, witness);
        texts = _decodeAll(Witness.toDictionary(proven), header, fields);
        Witness.checkAllUsed(proven);
    }

    /// @notice One field's text, from the store's pages. No other field is decoded, and a stored or
    /// empty one reads under any root, as its payload does.
    function decodeField(
        address store,
        bytes32 root,
        bytes memory record,
        uint256 index
    ) internal view returns (string memory) {
        return WordBin.decode(store, root, get(record, index));
    }

    /// @notice One field's text, given the witness of that field's payload alone.
    function decodeField(
        bytes32 root,
        bytes memory record,
        uint256 index,
        bytes memory witness
    ) internal view returns (string memory) {
        return WordBin.decode(root, get(record, index), witness);
    }

    /// @notice Whether the record says exactly these texts. Reverts as {decode} does.
    function verify(
        address store,
        bytes32 root,
        bytes memory record,
        string[] memory texts
    ) internal view returns (bool) {
        return _areEqual(decode(store, root, record), texts);
    }

    /// @notice The same, given the witness of the whole record.
    function verify(
        bytes32 root,
        bytes memory record,
        string[] memory texts,
        bytes memory witness
    ) internal view returns (bool) {
        return _areEqual(decode(root, record, witness), texts);
    }

    /// @notice Whether one field says `text`. Reverts as {decodeField} does.
    function verifyField(
        address store,
        bytes32 root,
        bytes memory record,
        uint256 index,
        string memory text
    ) internal view returns (bool) {
        return WordBin.verify(store, root, get(record, index), text);
    }

    /// @notice The same, given the witness of that field's payload alone.
    function verifyField(
        bytes32 root,
        bytes memory record,
        uint256 index,
        string memory text,
        bytes memory witness
    ) internal view returns (bool) {
        return WordBin.verify(root, get(record, index), text, witness);
    }

    function _read(
        bytes memory record
    ) private pure returns (uint256 header, uint256[] memory fields) {
        (header, fields) = Fields.read(record);
        require(header != 0, WordBinMalformedRecord());
    }

    function _readUpTo(
        bytes memory record,
        uint256 index
    ) private pure returns (uint256 header, uint256[] memory fields) {
        (header, fields) = _read(record);
        require(index < fields.length, WordBinNoSuchField(index, fields.length));
    }

    /// @dev Stops at the first payload that {_admit} would refuse, and counts those before it.
    function _gather(
        bytes[] memory payloads
    ) private pure returns (uint256 header, uint256[] memory fields, uint256 fitting) {
        (header, fields) = (NO_DICTIONARY, new uint256[](payloads.length));
        for (; fitting < payloads.length; ++fitting) {
            (uint256 own, uint256 field) = Fields.fromPayload(payloads[fitting]);
            fields[fitting] = field;
            if (own == header || own == NO_DICTIONARY) continue;
            if (own == 0 || header != NO_DICTIONARY) break;
            header = own;
        }
    }

    /// @dev The record's header once it has this payload, and the payload's field.
    function _admit(uint256 header, bytes memory payload) private pure returns (uint256, uint256) {
        (uint256 own, uint256 field) = Fields.fromPayload(payload);
        require(own != 0, WordBinMalformedPayload());
        if (own == NO_DICTIONARY) return (header, field);
        if (header != NO_DICTIONARY) Payload.checkHeader(own, header);
        return (own, field);
    }

    /// @dev The dictionary is not looked at if the record names none.
    function _decodeAll(
        Dictionary memory dictionary,
        uint256 header,
        uint256[] memory fields
    ) private view returns (string[] memory texts) {
        if (header != NO_DICTIONARY) {
            Payload.checkHeader(header, Descriptor.header(dictionary.descriptor));
        }
        texts = new string[](fields.length);
        for (uint256 i; i < fields.length; ++i) {
            (uint256 start, uint256 end) = Fields.bounds(fields[i]);
            texts[i] = string(
                Fields.isStored(fields[i])
                    ? Payload.decodeStoredBody(start, end)
                    : Payload.decodeBody(dictionary, start, end)
            );
        }
    }

    function _areEqual(string[] memory a, string[] memory b) private pure returns (bool) {
        return keccak256(abi.encode(a)) == keccak256(abi.encode(b));
    }
}
