// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {ERC721} from "@openzeppelin/contracts/token/ERC721/ERC721.sol";

/// @dev The example NFT's `mint` as it is usually written, with a string for each text.
contract PlainNFT is ERC721("Plain", "PLAIN") {
    uint256 public totalMinted;
    mapping(uint256 tokenId => string) public names;
    mapping(uint256 tokenId => string[2][]) public traits;

    function mint(string calldata name, string[2][] calldata pairs) external {
        uint256 tokenId = ++totalMinted;
        names[tokenId] = name;
        for (uint256 i; i < pairs.length; ++i) traits[tokenId].push([pairs[i][0], pairs[i][1]]);
        _safeMint(msg.sender, tokenId);
    }
}
