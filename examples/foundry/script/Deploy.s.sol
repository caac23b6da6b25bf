// SPDX-License-Identifier: MIT
// solhint-disable one-contract-per-file
pragma solidity ^0.8.27;

import {setUpEnglish} from "wordbin/contracts/setup/dictionaries/English.sol";
import {Names} from "../src/Names.sol";

/// @dev With forge-std, inherit `Script` and use its `vm` instead.
interface IVm {
    function startBroadcast() external;
}

contract Deploy {
    IVm private constant VM = IVm(0x7109709ECfa91a80626fF3989D68f67F5b1DD12D);

    function run() external returns (Names) {
        VM.startBroadcast();
        setUpEnglish(); // sends only what this chain lacks
        return new Names();
    }
}
