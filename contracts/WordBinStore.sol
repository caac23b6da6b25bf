// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {Create2} from "@openzeppelin/contracts/utils/Create2.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {IWordBinStore} from "./IWordBinStore.sol";
import {Records} from "./Records.sol";
import {WordBin} from "./WordBin.sol";
import {
    WordBinInvalidPage,
    WordBinMalformedDictionary,
    WordBinPageNotCreated,
    WordBinTextMismatch
} from "./WordBinErrors.sol";
import {Descriptor} from "./codec/Descriptor.sol";
import {Raw} from "./codec/Raw.sol";
import {Pages} from "./sources/Pages.sol";
import {Witness} from "./sources/Witness.sol";

/**
 * @title WordBinStore
 * @notice Keeps dictionaries on-chain, so that decoding needs no witness. It has no owner: anyone
 * may publish a page, and since the root fixes every byte of it, there is only one to publish.
 */
contract WordBinStore is IWordBinStore {
    /// @dev The limit on a contract's code (EIP-170).
    uint256 private constant MAX_PAGE_BYTES = 24_576;

    /// @dev Returns the bytes after it as the new contract's code:
    /// PUSH1 11, CODESIZE, SUB, DUP1, PUSH1 11, PUSH0, CODECOPY, PUSH0, RETURN.
    bytes private constant RETURN_THE_REST = hex"600b380380600b5f395ff3";

    /// @dev Keeps even a dishonest root, with several descriptors under it, to one of them.
    mapping(bytes32 root => bytes32) private _descriptorHashes;

    /// @notice A page of this root's dictionary is now the code at `location`.
    event PagePublished(bytes32 indexed root, uint256 indexed page, address location);

    /// @notice The payload was proven to say the text with this keccak-256 hash.
    event TextVerified(
        bytes32 indexed root,
        bytes32 indexed textHash,
        address indexed sender,
        bytes payload
    );

    /// @dev Never raised. It is part of the ABI that clients are built against.
    error Create3EmptyBytecode();

    /// @inheritdoc IWordBinStore
    function publishPage(bytes32 root, uint256 page, bytes calldata witness) external {
        Witness.Proven memory proven = Witness.prove(root, witness);
        uint256[] memory buckets = _lookupsOfPage(proven.descriptor, page);
        Witness.fetch(proven, buckets);
        Witness.checkAllUsed(proven);
        if (hasPage(root, page)) return;

        if (_descriptorHashes[root] == 0) _descriptorHashes[root] = proven.descriptorHash;
        require(_descriptorHashes[root] == proven.descriptorHash, WordBinMalformedDictionary());

        bytes memory code = _pageCode(proven, buckets);
        require(code.length <= MAX_PAGE_BYTES, WordBinInvalidPage(page));
        _create(Pages.saltOf(root, page), bytes.concat(RETURN_THE_REST, code));
        require(hasPage(root, page), WordBinPageNotCreated(page));
        emit PagePublished(root, page, Pages.addressOf(address(this), root, page));
    }

    /// @inheritdoc IWordBinStore
    function verifyAndEmit(bytes32 root, bytes calldata payload, string calldata text) external {
        require(WordBin.verify(address(this), root, payload, text), WordBinTextMismatch());
        emit TextVerified(root, keccak256(bytes(text)), msg.sender, payload);
    }

    /// @inheritdoc IWordBinStore
    function decode(bytes32 root, bytes calldata payload) external view returns (string memory) {
        return WordBin.decode(address(this), root, payload);
    }

    /// @inheritdoc IWordBinStore
    function verify(
        bytes32 root,
        bytes calldata payload,
        string calldata text
    ) external view returns (bool) {
        return WordBin.verify(address(this), root, payload, text);
    }

    /// @inheritdoc IWordBinStore
    function decodeRecord(
        bytes32 root,
        bytes calldata record
    ) external view returns (string[] memory) {
        return Records.decode(address(this), root, record);
    }

    /// @inheritdoc IWordBinStore
    function verifyRecord(
        bytes32 root,
        bytes calldata record,
        string[] calldata texts
    ) external view returns (bool) {
        return Records.verify(address(this), root, record, texts);
    }

    /// @inheritdoc IWordBinStore
    function isPublished(bytes32 root) external view returns (bool) {
        if (!hasPage(root, 0)) return false;
        uint256 descriptor = Pages.open(address(this), root).descriptor;
        uint256 page = Descriptor.lastBucket(descriptor) / Descriptor.bucketsPerPage(descriptor);
        while (page != 0 && hasPage(root, page)) --page;
        return page == 0;
    }

    /// @inheritdoc IWordBinStore
    function hasPage(bytes32 root, uint256 page) public view returns (bool) {
        return Pages.addressOf(address(this), root, page).code.length != 0;
    }

    /// @dev Creates a contract through a proxy, so that its address does not depend on its code.
    /// The caller looks for the contract, which tells more than the call's success would.
    function _create(bytes32 salt, bytes memory initCode) internal virtual returns (bool called) {
        // solhint-disable-next-line avoid-low-level-calls
        (called, ) = Create2.deploy(0, salt, Pages.PROXY_CODE).call(initCode);
    }

    function _lookupsOfPage(
        uint256 descriptor,
        uint256 page
    ) private pure returns (uint256[] memory lookups) {
        uint256 perPage = Descriptor.bucketsPerPage(descriptor);
        uint256 lastBucket = Descriptor.lastBucket(descriptor);
        require(page <= lastBucket / perPage, WordBinInvalidPage(page));
        uint256 first = page * perPage;
        lookups = new uint256[](Math.min(perPage, lastBucket + 1 - first));
        for (uint256 i; i < lookups.length; ++i) lookups[i] = (first + i) << 3;
    }

    /// @dev Lays out a page as {Pages} reads it.
    function _pageCode(
        Witness.Proven memory proven,
        uint256[] memory buckets
    ) private pure returns (bytes memory code) {
        uint256 descriptorLength = proven.descriptorEnd - proven.descriptor;
        uint256 table = Pages.DESCRIPTOR_OFFSET + descriptorLength;
        uint256 offset = table + 2 * (buckets.length + 1);
        uint256 length = offset;
        for (uint256 i; i < buckets.length; ++i) length += uint32(buckets[i] >> 32);

        code = new bytes(length);
        (uint256 start, ) = Raw.bounds(code);
        Raw.storeByte(start + 1, descriptorLength);
        Raw.copy(start + Pages.DESCRIPTOR_OFFSET, proven.descriptor, descriptorLength);
        for (uint256 i; ; ++i) {
            Raw.storeByte(start + table + 2 * i, offset >> 8);
            Raw.storeByte(start + table + 2 * i + 1, offset);
            if (i == buckets.length) break;
            uint256 bucketLength = uint32(buckets[i] >> 32);
            Raw.copy(start + offset, buckets[i] >> 64, bucketLength);
            offset += bucketLength;
        }
    }
}
