// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {Setup} from "../../contracts/setup/Setup.sol";

/// @dev Exposes {Setup}. It is too large to deploy, so tests put its code in place.
contract SetupHarness {
    function publish(bytes32 root, bytes[] calldata witnesses) external {
        Setup.publish(root, witnesses);
    }
}
