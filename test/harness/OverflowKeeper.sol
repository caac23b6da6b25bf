// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {Label, Labels} from "../../contracts/Labels.sol";

/// @dev A user's contract, which one release writes and a later one reads. Never change its layout.
contract OverflowKeeper {
    using Labels for Labels.Overflow;

    Labels.Overflow private _overflow;
    Label[] private _labels;

    function keep(bytes[] calldata payloads) external {
        for (uint256 i; i < payloads.length; ++i) _labels.push(_overflow.put(payloads[i]));
    }

    function kept(uint256 index) external view returns (bytes memory) {
        return _overflow.get(_labels[index]);
    }
}
