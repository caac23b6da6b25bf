// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {IERC4906} from "@openzeppelin/contracts/interfaces/IERC4906.sol";
import {ERC721} from "@openzeppelin/contracts/token/ERC721/ERC721.sol";
import {IERC165} from "@openzeppelin/contracts/utils/introspection/IERC165.sol";
import {IWordBinStore} from "../IWordBinStore.sol";
import {Records} from "../Records.sol";
import {TextSlot} from "../TextSlots.sol";
import {WordBinPayloadDoesNotFit} from "../WordBinErrors.sol";
import {Metadata} from "../metadata/Metadata.sol";
import {SafeDecode} from "../metadata/SafeDecode.sol";
import {Renderer} from "./Renderer.sol";
import {TokenText} from "./TokenText.sol";

/**
 * @title WordBinNFT
 * @notice An example to copy: anyone mints a token whose name and traits share a slot or two, in
 * any bundled language or the dictionary of `ROOT`, and `tokenURI` is made wholly on-chain. Minting
 * decodes nothing, which keeps it cheap; a payload with no reading is shown as a placeholder.
 */
contract WordBinNFT is ERC721, IERC4906 {
    /// @notice A trait's type and value, as payloads.
    struct Trait {
        bytes traitType;
        bytes value;
    }

    // These bound the gas of `tokenURI`, whatever a minter supplies.
    uint256 public constant MAX_TRAITS = 6;
    uint256 public constant MAX_TRAIT_TYPES = 32;
    uint256 public constant MAX_TEXT_BYTES = SafeDecode.MAX_TEXT_BYTES;
    /// @notice Room for any text that can be shown, even if no dictionary shortens it.
    uint256 public constant MAX_PAYLOAD_BYTES = MAX_TEXT_BYTES + 1;
    uint256 public constant MAX_RECORD_BYTES = 1024;

    IWordBinStore public immutable STORE;
    bytes32 public immutable ROOT;
    /// @notice The deployer, whose one right is to state the trait types.
    address public immutable CREATOR;
    Renderer private immutable RENDERER = new Renderer();

    uint256 public totalMinted;
    uint256 private _traitTypeCount;
    TextSlot private _traitTypes;
    TextSlot private _displayTypes;
    mapping(uint256 tokenId => TextSlot) private _tokens;

    /// @notice A token was minted or renamed with this payload, which is unchecked.
    event Named(uint256 indexed tokenId, address indexed sender, bytes name);

    error WordBinNFTNoStore(address store);
    error WordBinNFTTooManyTraits(uint256 count);
    error WordBinNFTPayloadTooLong(uint256 length);
    error WordBinNFTNotCreator(address sender);
    error WordBinNFTTraitTypesAlreadySet();
    /// @dev A record must have one field for each trait type, of which there are none until stated.
    error WordBinNFTWrongFieldCount(uint256 count, uint256 expected);
    /// @dev Never raised. It is part of the ABI that clients are built against.
    error WordBinInvalidLabel(bytes32 word);

    constructor(IWordBinStore store, bytes32 root) ERC721("WordBin Names", "WORD") {
        require(address(store).code.length != 0, WordBinNFTNoStore(address(store)));
        (STORE, ROOT, CREATOR) = (store, root, msg.sender);
    }

    /// @notice States the collection's trait types, once.
    /// @param names A record such as ["Hat", "Level"].
    /// @param displayTypes No bytes, or a record such as ["", "number"] to mark numeric traits.
    function setTraitTypes(bytes calldata names, bytes calldata displayTypes) external {
        require(msg.sender == CREATOR, WordBinNFTNotCreator(msg.sender));
        _setTraitTypes(names, displayTypes);
    }

    /// @notice Mints the next token to the caller, with a record of values for the stated trait
    /// types. An empty value means that the token lacks that trait.
    function mintRecord(bytes calldata name, bytes calldata values) external returns (uint256) {
        _checkFields(values, _traitTypeCount);
        return _mintNext(name, TokenText.pack(TokenText.Kind.Values, _checked(name), values));
    }

    /// @notice Mints the next token to the caller, with trait types of its own.
    function mint(bytes calldata name, Trait[] calldata traits) external returns (uint256 tokenId) {
        require(traits.length <= MAX_TRAITS, WordBinNFTTooManyTraits(traits.length));
        bytes[] memory payloads = new bytes[](2 * traits.length);
        for (uint256 i; i < traits.length; ++i) {
            Trait calldata trait = traits[i];
            // There are at most six.
            unchecked {
                payloads[2 * i] = _checked(trait.traitType);
                payloads[2 * i + 1] = _checked(trait.value);
            }
        }
        return _mintNext(name, TokenText.packPairs(_checked(name), payloads));
    }

    /// @notice Renames a token, for its owner or anyone they approved.
    function rename(uint256 tokenId, bytes calldata name) external {
        _checkAuthorized(_ownerOf(tokenId), msg.sender, tokenId);
        (TokenText.Kind kind, , bytes memory record) = TokenText.unpack(_tokens[tokenId].get());
        _tokens[tokenId].set(TokenText.pack(kind, _checked(name), record));
        emit Named(tokenId, msg.sender, name);
        emit MetadataUpdate(tokenId);
    }

    /// @notice Tells marketplaces to read every token again. Call it after publishing a dictionary
    /// that tokens were waiting for. It changes nothing, so anyone may.
    function refreshMetadata() external {
        if (totalMinted != 0) emit BatchMetadataUpdate(1, totalMinted);
    }

    /// @notice The record of the stated trait types, or no bytes.
    function traitTypes() external view returns (bytes memory) {
        return _traitTypes.get();
    }

    /// @notice The collection's own metadata (ERC-7572).
    function contractURI() external view returns (string memory) {
        return RENDERER.contractURI(name(), symbol());
    }

    /// @inheritdoc ERC721
    function tokenURI(uint256 tokenId) public view override returns (string memory) {
        _requireOwned(tokenId);
        (TokenText.Kind kind, bytes memory payload, bytes memory record) = TokenText.unpack(
            _tokens[tokenId].get()
        );
        return RENDERER.tokenURI(SafeDecode.text(STORE, ROOT, payload), _traitsOf(kind, record));
    }

    /// @inheritdoc ERC721
    function supportsInterface(bytes4 id) public view override(ERC721, IERC165) returns (bool) {
        return id == 0x49064906 || super.supportsInterface(id); // ERC-4906
    }

    /// @dev A collection whose types are known in advance can call this from its constructor.
    function _setTraitTypes(bytes memory names, bytes memory displayTypes) internal {
        // Tokens that have been minted must not change their meaning.
        require(_traitTypeCount == 0, WordBinNFTTraitTypesAlreadySet());
        uint256 count = _countFields(names);
        require(count <= MAX_TRAIT_TYPES, WordBinNFTTooManyTraits(count));
        if (displayTypes.length != 0) _checkFields(displayTypes, count);
        _traitTypeCount = count;
        _traitTypes.set(names);
        _displayTypes.set(displayTypes);
    }

    function _mintNext(bytes calldata payload, bytes memory packed) private returns (uint256 id) {
        id = ++totalMinted;
        _tokens[id].set(packed);
        emit Named(id, msg.sender, payload);
        _safeMint(msg.sender, id);
    }

    function _traitsOf(
        TokenText.Kind kind,
        bytes memory record
    ) private view returns (Metadata.Trait[] memory) {
        if (kind == TokenText.Kind.Values) {
            return
                Metadata.traitsOf(
                    SafeDecode.texts(STORE, ROOT, _traitTypes.get()),
                    SafeDecode.texts(STORE, ROOT, record),
                    SafeDecode.texts(STORE, ROOT, _displayTypes.get())
                );
        }
        (bytes[] memory types, bytes[] memory values) = TokenText.pairsOf(kind, record);
        return
            Metadata.traitsOf(
                SafeDecode.textsOf(STORE, ROOT, types),
                SafeDecode.textsOf(STORE, ROOT, values)
            );
    }

    function _checked(bytes calldata payload) private pure returns (bytes memory) {
        require(payload.length != 0, WordBinPayloadDoesNotFit(0));
        require(payload.length <= MAX_PAYLOAD_BYTES, WordBinNFTPayloadTooLong(payload.length));
        return payload;
    }

    function _countFields(bytes memory record) private pure returns (uint256) {
        require(record.length <= MAX_RECORD_BYTES, WordBinNFTPayloadTooLong(record.length));
        return Records.count(record);
    }

    function _checkFields(bytes memory record, uint256 expected) private pure {
        uint256 count = _countFields(record);
        require(count == expected, WordBinNFTWrongFieldCount(count, expected));
    }
}
