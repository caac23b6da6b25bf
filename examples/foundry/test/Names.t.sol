// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {setUpEnglish} from "wordbin/contracts/setup/dictionaries/English.sol";
import {Names} from "../src/Names.sol";

contract NamesTest {
    Names private _names;

    function setUp() external {
        setUpEnglish();
        _names = new Names();
    }

    function testReadsANameBack() external {
        assert(bytes(_names.nameOf(address(this))).length == 0);
        _names.setName(hex"96a0195a"); // npx wordbin encode "Golden Dragon"
        assert(keccak256(bytes(_names.nameOf(address(this)))) == keccak256("Golden Dragon"));
    }
}
