// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {Addresses} from "../Addresses.sol";
import {IWordBinStore} from "../IWordBinStore.sol";
import {CreationCode} from "./CreationCode.sol";

/**
 * @title Setup
 * @notice For Solidity tests and Foundry scripts: puts the verifier and the store at their one
 * address, and does only what is missing. Each file in `dictionaries/` does it all in one call:
 *
 * ```solidity
 * import {setUpEnglish} from "wordbin/contracts/setup/dictionaries/English.sol";
 *
 * IWordBinStore store = setUpEnglish(); // in `setUp`, or after `vm.startBroadcast()`
 * ```
 *
 * The code that this adds is far too large for a contract that is itself deployed.
 */
library Setup {
    /// @dev The chain lacks the keyless CREATE2 proxy. Foundry's tests and anvil have it.
    error WordBinNoCreate2Proxy(address proxy);
    /// @dev The proxy failed to create this contract, most likely for want of gas.
    error WordBinNotDeployed(address expected);

    /// @notice The store, with the verifier beside it.
    function deploy() internal returns (IWordBinStore) {
        if (Addresses.VERIFIER.code.length == 0) _create(Addresses.VERIFIER, CreationCode.VERIFIER);
        if (Addresses.STORE.code.length == 0) _create(Addresses.STORE, CreationCode.STORE);
        return IWordBinStore(Addresses.STORE);
    }

    /// @notice The same, with a dictionary published from the witnesses of its pages, in order.
    function publish(
        bytes32 root,
        bytes[] memory witnesses
    ) internal returns (IWordBinStore store) {
        store = deploy();
        for (uint256 page; page < witnesses.length; ++page) {
            if (!store.hasPage(root, page)) store.publishPage(root, page, witnesses[page]);
        }
    }

    /// @dev It looks for the contract, which tells more than the call's success would.
    function _create(address expected, bytes memory code) private returns (bool called) {
        require(CreationCode.PROXY.code.length != 0, WordBinNoCreate2Proxy(CreationCode.PROXY));
        // solhint-disable-next-line avoid-low-level-calls
        (called, ) = CreationCode.PROXY.call(bytes.concat(CreationCode.SALT, code));
        require(expected.code.length != 0, WordBinNotDeployed(expected));
    }
}
