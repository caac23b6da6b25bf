// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {IERC4906} from "@openzeppelin/contracts/interfaces/IERC4906.sol";
import {ERC721, IERC165} from "@openzeppelin/contracts/token/ERC721/ERC721.sol";
import {Base64} from "@openzeppelin/contracts/utils/Base64.sol";
import {Strings} from "@openzeppelin/contracts/utils/Strings.sol";
import {Label, Labels} from "../Labels.sol";
import {SafeText} from "../SafeText.sol";
import {WordBinStore} from "../WordBinStore.sol";

/**
 * @title WordBinNFT
 * @notice An example to copy: anyone mints a token whose name and traits are kept as labels, and
 * `tokenURI` is made wholly on-chain. Minting decodes nothing, which keeps it cheap; a payload
 * that turns out to have no reading is shown as "(unreadable)".
 */
contract WordBinNFT is ERC721, IERC4906 {
    using Labels for Labels.Overflow;

    /// @notice A trait's type and value, as payloads.
    struct Trait {
        bytes traitType;
        bytes value;
    }

    // These bound the gas of `tokenURI`, whatever a minter supplies.
    uint256 public constant MAX_TRAITS = 6;
    uint256 public constant MAX_PAYLOAD_BYTES = 64;
    uint256 public constant MAX_TEXT_BYTES = 256;

    WordBinStore public immutable STORE;
    bytes32 public immutable ROOT;

    uint256 public totalMinted;
    mapping(uint256 tokenId => Label) private _names;
    mapping(uint256 tokenId => Label[2][]) private _traits;
    Labels.Overflow private _overflow;

    error WordBinNFTNoStore(address store);
    error WordBinNFTTooManyTraits(uint256 count);
    error WordBinNFTPayloadTooLong(uint256 length);

    constructor(WordBinStore store, bytes32 root) ERC721("WordBin Names", "WORD") {
        require(address(store).code.length != 0, WordBinNFTNoStore(address(store)));
        (STORE, ROOT) = (store, root);
    }

    /// @notice Mints the next token to the caller.
    function mint(bytes calldata name, Trait[] calldata traits) external returns (uint256 tokenId) {
        require(traits.length <= MAX_TRAITS, WordBinNFTTooManyTraits(traits.length));
        tokenId = ++totalMinted;
        _names[tokenId] = _keep(name);
        for (uint256 i; i < traits.length; ++i) {
            _traits[tokenId].push([_keep(traits[i].traitType), _keep(traits[i].value)]);
        }
        _safeMint(msg.sender, tokenId);
    }

    /// @notice Renames a token, for its owner or anyone they approved.
    function rename(uint256 tokenId, bytes calldata name) external {
        _checkAuthorized(_ownerOf(tokenId), msg.sender, tokenId);
        _names[tokenId] = _keep(name);
        emit MetadataUpdate(tokenId);
    }

    /// @inheritdoc ERC721
    function tokenURI(uint256 tokenId) public view override returns (string memory) {
        _requireOwned(tokenId);
        string memory name = _read(_names[tokenId]);
        string memory attributes;
        string memory lines = _line(name, 190, 30);
        for (uint256 i; i < _traits[tokenId].length; ++i) {
            string memory traitType = _read(_traits[tokenId][i][0]);
            string memory value = _read(_traits[tokenId][i][1]);
            attributes = string.concat(attributes, i == 0 ? "" : ",", _attribute(traitType, value));
            lines = string.concat(
                lines,
                _line(string.concat(traitType, ": ", value), 250 + 30 * i, 17)
            );
        }
        string memory json = string.concat(
            '{"name":"',
            SafeText.escapeJSON(name),
            '","attributes":[',
            attributes,
            '],"image":"',
            _image(lines),
            '"}'
        );
        return string.concat("data:application/json;base64,", Base64.encode(bytes(json)));
    }

    /// @inheritdoc ERC721
    function supportsInterface(bytes4 id) public view override(ERC721, IERC165) returns (bool) {
        return id == 0x49064906 || super.supportsInterface(id); // ERC-4906
    }

    function _keep(bytes calldata payload) private returns (Label) {
        require(payload.length <= MAX_PAYLOAD_BYTES, WordBinNFTPayloadTooLong(payload.length));
        return _overflow.put(payload);
    }

    function _read(Label label) private view returns (string memory) {
        try STORE.decode(ROOT, _overflow.get(label)) returns (string memory text) {
            return bytes(text).length <= MAX_TEXT_BYTES ? text : "(too long)";
        } catch {
            return "(unreadable)";
        }
    }

    function _attribute(
        string memory traitType,
        string memory value
    ) private pure returns (string memory) {
        return
            string.concat(
                '{"trait_type":"',
                SafeText.escapeJSON(traitType),
                '","value":"',
                SafeText.escapeJSON(value),
                '"}'
            );
    }

    /// @dev A centred line, in a smaller size if that is what it takes to fit.
    function _line(
        string memory text,
        uint256 y,
        uint256 size
    ) private pure returns (string memory) {
        uint256 fitting = 760 / (bytes(text).length + 1);
        return
            string.concat(
                '<text x="250" y="',
                Strings.toString(y),
                '" font-size="',
                Strings.toString(fitting < size ? fitting : size),
                '">',
                SafeText.escapeXML(text),
                "</text>"
            );
    }

    function _image(string memory lines) private pure returns (string memory) {
        string memory svg = string.concat(
            '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 500 500" text-anchor="middle"',
            ' font-family="Georgia,serif" fill="#f4efe6"><path d="M0 0h500v500H0z" fill="#1b2233"/>',
            '<path d="M16 16h468v468H16zM210 214h80" fill="none" stroke="#d9a441"/>',
            lines,
            "</svg>"
        );
        return string.concat("data:image/svg+xml;base64,", Base64.encode(bytes(svg)));
    }
}
