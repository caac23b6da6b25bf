// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {Label, Labels} from "../../contracts/Labels.sol";
import {SafeText} from "../../contracts/SafeText.sol";
import {WordBin} from "../../contracts/WordBin.sol";
import {Harness} from "../harness/Harness.sol";

/// @dev Fuzz tests with dirty memory, against plain twins, on dictionaries of one bucket.
contract MemoryTest {
    // Eight 3-bit codes: the part "a", the words "bc" and "of" (minor), ".", then four controls.
    bytes private constant PACKED_DESCRIPTOR = hex"029500_0000_0001_ffffff030007";
    bytes private constant PACKED_BUCKET = hex"012242016080a0e0_61_6263_6f66_2e";
    // The IDs abcd and abcdef, where the shorter is a prefix of the longer.
    bytes private constant CLASSIC_DESCRIPTOR = hex"010300_0000_0001";
    bytes private constant CLASSIC_BUCKET = hex"03abcdef_04_6c6f6e67_02abcd_05_73686f7274";

    bytes4 private constant PANIC = 0x4e487b71;

    Harness private _harness;

    function setUp() external {
        _harness = new Harness();
    }

    function testFuzzPackedMatchesItsTwin(
        uint8 style,
        uint8[] calldata choices,
        bytes1 dirt
    ) external view {
        (bytes memory payload, bytes memory expected) = _spell(style % 4, choices);
        (bytes32 root, bytes memory witness) = _commit(PACKED_DESCRIPTOR, PACKED_BUCKET);
        assert(
            keccak256(_harness.withWitness(root, payload, witness, dirt)) == keccak256(expected)
        );
    }

    function testFuzzClassicMatchesItsTwin(uint8[] calldata choices, bytes1 dirt) external view {
        bytes[3] memory tokens = [bytes(hex"abcdef"), hex"abcd", hex"ff02abcd"];
        bytes[3] memory words = [bytes("long"), "short", hex"abcd"];
        bytes memory payload = hex"03";
        bytes memory expected;
        for (uint256 i; i < choices.length; ++i) {
            payload = bytes.concat(payload, tokens[choices[i] % 3]);
            expected = bytes.concat(expected, bytes(i == 0 ? "" : " "), words[choices[i] % 3]);
        }
        (bytes32 root, bytes memory witness) = _commit(CLASSIC_DESCRIPTOR, CLASSIC_BUCKET);
        assert(
            keccak256(_harness.withWitness(root, payload, witness, dirt)) == keccak256(expected)
        );
    }

    function testFuzzDirtChangesNothing(
        bytes calldata body,
        bool packed,
        bytes1 dirt
    ) external view {
        (bytes32 root, bytes memory witness) = packed
            ? _commit(PACKED_DESCRIPTOR, PACKED_BUCKET)
            : _commit(CLASSIC_DESCRIPTOR, CLASSIC_BUCKET);
        bytes memory payload = bytes.concat(bytes1(packed ? 0x95 : 0x03), body);
        (, bytes memory clean) = _harness.attempt(
            abi.encodeCall(Harness.withWitness, (root, payload, witness, 0))
        );
        (, bytes memory dirty) = _harness.attempt(
            abi.encodeCall(Harness.withWitness, (root, payload, witness, dirt))
        );
        assert(keccak256(clean) == keccak256(dirty) && clean.length != 0 && bytes4(clean) != PANIC);
    }

    function testFuzzAnyWitnessIsRefusedByName(
        bytes32 root,
        bytes calldata witness,
        bytes1 dirt
    ) external view {
        (bool succeeded, bytes memory data) = _harness.attempt(
            abi.encodeCall(Harness.withWitness, (root, hex"9500", witness, dirt))
        );
        assert(!succeeded && data.length != 0 && bytes4(data) != PANIC);
    }

    function testFuzzDecodingLeavesOtherMemoryAlone(uint8[] calldata choices) external view {
        (bytes memory payload, bytes memory expected) = _spell(2, choices);
        (bytes32 root, bytes memory witness) = _commit(PACKED_DESCRIPTOR, PACKED_BUCKET);
        bytes32 inputs = keccak256(abi.encode(payload, witness));
        string memory first = WordBin.decode(root, payload, witness);
        string memory second = WordBin.decode(root, payload, witness);
        assert(keccak256(abi.encode(payload, witness)) == inputs);
        assert(keccak256(abi.encode(first, second)) == keccak256(abi.encode(expected, expected)));
    }

    function testFuzzTextOwnsItsLastWord(uint8[] calldata choices, uint8 skew) external view {
        (bytes memory payload, ) = _spell(0, choices);
        (bytes32 root, bytes memory witness) = _commit(PACKED_DESCRIPTOR, PACKED_BUCKET);
        assembly ("memory-safe") {
            mstore(0x40, add(mload(0x40), skew))
        }
        bytes memory text = bytes(WordBin.decode(root, payload, witness));
        uint256 reserved;
        assembly ("memory-safe") {
            reserved := sub(mload(0x40), add(text, 0x20))
        }
        assert(reserved >= 32 * ((text.length + 31) / 32));
    }

    function testFuzzLabelsRoundTrip(bytes31 content, uint8 length) external view {
        bytes memory payload = new bytes(1 + (length % 31));
        for (uint256 i; i < payload.length; ++i) payload[i] = content[i];
        Label label = _harness.fromPayload(payload);
        assert(Labels.isShort(label) && keccak256(_harness.toPayload(label)) == keccak256(payload));
    }

    function testFuzzEscapedTextIsInert(bytes calldata text, bytes1 dirt) external view {
        (bytes memory json, bytes memory xml, ) = _harness.escape(text, dirt);
        assert(SafeText.isUtf8(string(json)) && SafeText.isUtf8(string(xml)));
        for (uint256 i; i < json.length; ++i) {
            assert(json[i] >= 0x20 && json[i] != 0x22);
            if (json[i] == "\\") ++i;
        }
        for (uint256 i; i < xml.length; ++i)
            assert(xml[i] >= 0x20 && xml[i] != "<" && xml[i] != 0x22);
    }

    /// @dev A payload of up to 20 pieces, some after a control, and the text that it should have.
    function _spell(
        uint256 style,
        uint8[] calldata choices
    ) private pure returns (bytes memory payload, bytes memory text) {
        (uint256 bits, uint256 count) = (style, 2);
        for (uint256 i; i < choices.length && i < 20; ++i) {
            (uint256 piece, uint256 control) = (choices[i] % 4, (choices[i] / 4) % 8);
            if (control >= 4) (bits, count) = ((bits << 3) | control, count + 3);
            (bits, count) = ((bits << 3) | piece, count + 3);
            text = _append(text, style, control, piece);
        }
        payload = hex"95";
        bytes32 padded = bytes32((bits << (256 - count)) | (type(uint256).max >> count));
        for (uint256 i; 8 * i < count; ++i) payload = bytes.concat(payload, padded[i]);
    }

    /// @dev Controls 4 to 7 are as is, capital, upper and join capital; below 4 there is none.
    function _append(
        bytes memory text,
        uint256 style,
        uint256 control,
        uint256 piece
    ) private pure returns (bytes memory) {
        string[3][4] memory spellings = [
            ["a", "A", "A"],
            ["bc", "Bc", "BC"],
            ["of", "Of", "OF"],
            [".", ".", "."]
        ];
        uint256 length = text.length;
        bool isWord = piece == 1 || piece == 2;
        uint256 pieceCase;
        if (control >= 4) pieceCase = control == 7 ? 1 : control - 4;
        else if (style == 3) pieceCase = 2;
        else if (length == 0) pieceCase = style == 0 ? 0 : 1;
        else if (isWord) pieceCase = style == 2 && piece == 1 ? 1 : 0;
        else if (length > 1 && _isCapital(text[length - 1]) && _isCapital(text[length - 2]))
            pieceCase = 2;
        bool spaced = isWord && control != 7 && length != 0 && text[length - 1] != ".";
        return bytes.concat(text, bytes(spaced ? " " : ""), bytes(spellings[piece][pieceCase]));
    }

    function _isCapital(bytes1 character) private pure returns (bool) {
        return character >= "A" && character <= "Z";
    }

    function _commit(
        bytes memory descriptor,
        bytes memory bucket
    ) private pure returns (bytes32 root, bytes memory witness) {
        root = keccak256(bytes.concat(keccak256(abi.encode(keccak256(descriptor), 0, bucket))));
        witness = abi.encodePacked(
            uint8(descriptor.length),
            descriptor,
            hex"0001_0000",
            uint16(bucket.length),
            bucket,
            hex"0000"
        );
    }
}
