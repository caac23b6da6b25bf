// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {TextSlot} from "wordbin/contracts/TextSlots.sol";

contract Names {
    mapping(address => TextSlot) private _names;

    function setName(bytes calldata payload) external {
        _names[msg.sender].set(payload);
    }

    function nameOf(address owner) external view returns (string memory) {
        return _names[owner].text();
    }
}
