// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {TextSlot} from "../../contracts/TextSlots.sol";

/// @dev A user's contract, which one release writes and a later one reads. Never change its layout.
contract TextSlotKeeper {
    TextSlot[] private _slots;

    function keep(bytes[] calldata payloads) external {
        for (uint256 i; i < payloads.length; ++i) _slots.push().set(payloads[i]);
    }

    function kept(uint256 index) external view returns (bytes memory) {
        return _slots[index].get();
    }
}
