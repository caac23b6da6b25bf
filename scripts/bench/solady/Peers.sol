// SPDX-License-Identifier: MIT
// solhint-disable one-contract-per-file
pragma solidity ^0.8.27;

import {ERC721} from "@openzeppelin/contracts/token/ERC721/ERC721.sol";
import {LibBytes} from "solady/src/utils/LibBytes.sol";
import {LibString} from "solady/src/utils/LibString.sol";
import {LibZip} from "solady/src/utils/LibZip.sol";
import {SSTORE2} from "solady/src/utils/SSTORE2.sol";

// What an expert does without WordBin. These are built only for the benchmark, as Solady compiles
// with warnings.

/// @dev Text in tight storage: as it is, joined by one byte, or compressed off-chain.
contract TightBench {
    mapping(uint256 id => LibBytes.BytesStorage) private _contents;

    function store(uint256 id, bytes calldata content) external {
        LibBytes.setCalldata(_contents[id], content);
    }

    function read(uint256 id) external view returns (string memory) {
        return string(LibBytes.get(_contents[id]));
    }

    function unzip(uint256 id) external view returns (string memory) {
        return string(LibZip.flzDecompress(LibBytes.get(_contents[id])));
    }

    function split(uint256 id) external view returns (string[] memory) {
        return LibString.split(string(LibBytes.get(_contents[id])), "\x1f");
    }
}

/// @dev A token is one word of indexes into tables that are kept as code.
contract IndexBench {
    /// @dev Its code is the two-byte offset of each value and of its end, then the values.
    struct Table {
        address code;
        uint8 bits;
    }

    Table[] private _tables;
    mapping(uint256 id => uint256) private _indexes;

    function addTable(bytes calldata table, uint8 bits) external {
        _tables.push(Table(SSTORE2.write(table), bits));
    }

    function store(uint256 id, uint256 indexes) external {
        _indexes[id] = indexes;
    }

    function read(uint256 id) external view returns (string[] memory values) {
        uint256 indexes = _indexes[id];
        values = new string[](_tables.length);
        for (uint256 i; i < values.length; ++i) {
            Table memory table = _tables[i];
            uint256 offset = 2 * (indexes % (1 << table.bits));
            uint32 bounds = uint32(bytes4(SSTORE2.read(table.code, offset, offset + 4)));
            values[i] = string(SSTORE2.read(table.code, bounds >> 16, uint16(bounds)));
            indexes >>= table.bits;
        }
    }
}

/// @dev The example NFT's `mintRecord`, with the name and the values joined in tight storage.
contract JoinedNFT is ERC721("Joined", "JOIN") {
    uint256 public totalMinted;
    mapping(uint256 tokenId => LibBytes.BytesStorage) private _tokens;

    function mint(bytes calldata joined) external {
        uint256 tokenId = ++totalMinted;
        LibBytes.setCalldata(_tokens[tokenId], joined);
        _safeMint(msg.sender, tokenId);
    }
}
