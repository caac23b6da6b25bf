// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {Addresses} from "./Addresses.sol";
import {Records} from "./Records.sol";
import {Roots} from "./Roots.sol";
import {WordBin} from "./WordBin.sol";
import {Raw} from "./codec/Raw.sol";

/// @notice Keeps a payload or a record of any length. Use it only through {TextSlots}.
/// @dev The mapping makes the compiler refuse `a = b`, which would copy the head alone.
struct TextSlot {
    uint256 head;
    mapping(uint256 index => uint256) tail;
}

using TextSlots for TextSlot global;

/**
 * @title TextSlots
 * @notice Keeps bytes in the fewest slots: 31 in one, 63 in two, 95 in three. It reads as empty
 * until it is written, and clears the slots that it stops using.
 *
 * ```solidity
 * mapping(address => TextSlot) private _names;
 *
 * _names[msg.sender].set(payload);
 * string memory name = _names[owner].text();
 * _names[heir].set(_names[owner].get()); // a copy
 * ```
 *
 * The first slot is laid out as a short label: 31 bytes, then the length. From 255 bytes on, it is
 * 28 bytes, the length in three, then `ff`. The rest is in `tail`, from index 0.
 */
library TextSlots {
    uint256 private constant LONG_MARK = 0xff;

    /// @notice Replaces the content. The bytes are not checked for a reading.
    function set(TextSlot storage slot, bytes memory content) internal {
        uint256 oldCount = _tailCount(length(slot));
        (uint256 cursor, uint256 end) = Raw.bounds(content);
        // No transaction can pay for the 2^24 bytes that would overflow the length.
        unchecked {
            uint256 headEnd = cursor + _headBytes(content.length);
            slot.head =
                _wordAt(cursor, headEnd < end ? headEnd : end) |
                (content.length < LONG_MARK ? content.length : (content.length << 8) | LONG_MARK);

            uint256 count = _tailCount(content.length);
            for (uint256 i; i < count; ++i) slot.tail[i] = _wordAt(headEnd + 32 * i, end);
            for (; count < oldCount; ++count) slot.tail[count] = 0;
        }
    }

    /// @notice Frees every slot. `delete` would free only the first.
    function clear(TextSlot storage slot) internal {
        set(slot, "");
    }

    /// @notice The number of bytes kept.
    function length(TextSlot storage slot) internal view returns (uint256) {
        uint256 head = slot.head;
        return uint8(head) == LONG_MARK ? uint24(head >> 8) : uint8(head);
    }

    /// @notice The bytes that were set, or none.
    function get(TextSlot storage slot) internal view returns (bytes memory content) {
        uint256 size = length(slot);
        // The spare word lets each slot be written whole.
        content = new bytes(size + 32);
        (uint256 start, ) = Raw.bounds(content);
        // Addresses are far below 2^256.
        unchecked {
            Raw.store(start, slot.head);
            (uint256 cursor, uint256 count) = (start + _headBytes(size), _tailCount(size));
            for (uint256 i; i < count; ++i) Raw.store(cursor + 32 * i, slot.tail[i]);
        }
        Raw.truncate(content, size);
    }

    /// @notice The text of the payload kept, or "". It must be of a bundled dictionary, published
    /// to the store at {Addresses-STORE}. Reverts as {WordBin-decode} does.
    function text(TextSlot storage slot) internal view returns (string memory) {
        bytes memory payload = get(slot);
        if (payload.length == 0) return "";
        return WordBin.decode(Addresses.STORE, Roots.rootOf(payload), payload);
    }

    /// @notice The same, with a store and a dictionary of your choice.
    function text(
        TextSlot storage slot,
        address store,
        bytes32 root
    ) internal view returns (string memory) {
        bytes memory payload = get(slot);
        return payload.length == 0 ? "" : WordBin.decode(store, root, payload);
    }

    /// @notice The texts of the record kept, or none. It needs what {text} does.
    function texts(TextSlot storage slot) internal view returns (string[] memory fields) {
        bytes memory record = get(slot);
        if (record.length != 0)
            return Records.decode(Addresses.STORE, Roots.rootOf(record), record);
    }

    /// @notice The same, with a store and a dictionary of your choice.
    function texts(
        TextSlot storage slot,
        address store,
        bytes32 root
    ) internal view returns (string[] memory fields) {
        bytes memory record = get(slot);
        if (record.length != 0) return Records.decode(store, root, record);
    }

    function _headBytes(uint256 size) private pure returns (uint256) {
        return size < LONG_MARK ? 31 : 28;
    }

    /// @dev How many slots follow the first.
    function _tailCount(uint256 size) private pure returns (uint256) {
        // The head holds at most 31 bytes, and sizes are far below 2^256.
        unchecked {
            return (size + 31 - _headBytes(size)) / 32;
        }
    }

    /// @dev The 32 bytes from `start`, with zeros from `end` on, whatever memory holds there.
    function _wordAt(uint256 start, uint256 end) private pure returns (uint256) {
        // `start` is at most `end`, and a shift by 256 or more gives zero.
        unchecked {
            return Raw.load(start) & ~(type(uint256).max >> (8 * (end - start)));
        }
    }
}
