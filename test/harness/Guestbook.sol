// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {Label, Labels} from "../../contracts/Labels.sol";

/// @dev A user's own contract, with events that are laid out unlike the verifier's.
contract Guestbook {
    event Signed(address indexed guest, uint256 page, Label indexed greeting);
    event Noted(bytes note, address author);

    function sign(uint256 page, bytes calldata payload) external {
        emit Signed(msg.sender, page, Labels.labelOf(payload));
        emit Noted(payload, msg.sender);
    }
}
