// SPDX-License-Identifier: MIT
// solhint-disable one-contract-per-file, no-empty-blocks
pragma solidity ^0.8.27;

import {WordBinStore} from "../../contracts/WordBinStore.sol";
import {WordBinVerifier} from "../../contracts/WordBinVerifier.sol";
import {WordBinNFT} from "../../contracts/examples/WordBinNFT.sol";
import {Harness} from "./Harness.sol";
import {RecordHarness} from "./RecordHarness.sol";

// The config builds this file without viaIR.

contract LegacyHarness is Harness {}

contract LegacyRecordHarness is RecordHarness {}

contract LegacyVerifier is WordBinVerifier {}

contract LegacyStore is WordBinStore {}

contract LegacyNFT is WordBinNFT {
    constructor(WordBinStore store, bytes32 root) WordBinNFT(store, root) {}
}
