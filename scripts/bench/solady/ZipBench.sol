// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {LibZip} from "solady/src/utils/LibZip.sol";

/// @dev Apart from GasBench and built only for the benchmark, as Solady compiles with warnings.
contract ZipBench {
    mapping(uint256 id => bytes) private _zips;

    function store(uint256 id, bytes calldata zipped) external {
        _zips[id] = zipped;
    }

    function read(uint256 id) external view returns (string memory) {
        return string(LibZip.flzDecompress(_zips[id]));
    }
}
