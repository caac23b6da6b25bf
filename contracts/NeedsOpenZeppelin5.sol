// SPDX-License-Identifier: MIT
// solhint-disable no-unused-import
pragma solidity ^0.8.27;

// The libraries that use OpenZeppelin import this file, so that with an older version the compiler's
// error names the cause. Every 5.x has Nonces.sol, and no 4.x does.
import {Nonces as WordBinNeedsOpenZeppelin5} from "@openzeppelin/contracts/utils/Nonces.sol";
