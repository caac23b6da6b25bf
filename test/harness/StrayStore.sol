// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {Create2} from "@openzeppelin/contracts/utils/Create2.sol";
import {WordBinStore} from "../../contracts/WordBinStore.sol";

/// @dev A store whose pages land elsewhere, as with another proxy or another chain's address rules.
contract StrayStore is WordBinStore {
    function _create(bytes32 salt, bytes memory initCode) internal override returns (bool) {
        return Create2.deploy(0, salt, initCode) != address(0);
    }
}
