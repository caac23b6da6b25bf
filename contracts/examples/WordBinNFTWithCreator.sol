// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {IWordBinStore} from "../IWordBinStore.sol";
import {WordBinNFT} from "./WordBinNFT.sol";

/// @title WordBinNFTWithCreator
/// @notice The example NFT for deploying through a factory, which would otherwise be its creator.
contract WordBinNFTWithCreator is WordBinNFT {
    constructor(IWordBinStore store, bytes32 root, address creator) WordBinNFT(store, root) {
        CREATOR = creator;
    }
}
