// SPDX-License-Identifier: MIT
// Each argument is used twice, so it is copied to memory once.
// solhint-disable gas-calldata-parameters
pragma solidity ^0.8.27;

import {Metadata} from "../metadata/Metadata.sol";
import {Card} from "./Card.sol";

/**
 * @title Renderer
 * @notice Turns the example NFT's texts into metadata. It is a contract of its own, which the NFT
 * creates, as the two together would pass the limit on code size.
 */
contract Renderer {
    function tokenURI(
        string memory name,
        Metadata.Trait[] memory traits
    ) external pure returns (string memory) {
        Metadata.Token memory token;
        (token.name, token.traits) = (name, traits);
        token.image = Metadata.svgURI(Card.draw(name, traits));
        return Metadata.tokenURI(token);
    }

    function contractURI(
        string memory name,
        string memory symbol
    ) external pure returns (string memory) {
        Metadata.Collection memory collection;
        (collection.name, collection.symbol) = (name, symbol);
        collection.description = "Names and traits that are kept and drawn wholly on-chain.";
        collection.image = Metadata.svgURI(Card.draw(name, new Metadata.Trait[](0)));
        return Metadata.contractURI(collection);
    }
}
