// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

/**
 * @title IWordBinStore
 * @notice Keeps dictionaries on-chain, so that decoding needs no witness.
 *
 * ```solidity
 * string memory name = IWordBinStore(Addresses.STORE).decode(Roots.ENGLISH, payload);
 * ```
 */
interface IWordBinStore {
    /// @notice Publishes a page, given the witness of exactly its buckets. If the page is already
    /// there, it does nothing, so that two publishers cannot make each other fail.
    function publishPage(bytes32 root, uint256 page, bytes calldata witness) external;

    /// @notice Emits the verifier's `TextVerified` if the payload says `text`, or else reverts.
    function verifyAndEmit(bytes32 root, bytes calldata payload, string calldata text) external;

    /// @notice Whether this page has been published.
    function hasPage(bytes32 root, uint256 page) external view returns (bool);

    /// @notice Whether every page of this root's dictionary has been published.
    function isPublished(bytes32 root) external view returns (bool);

    /// @notice The text of a payload. Reverts if it is malformed or needs a missing page.
    function decode(bytes32 root, bytes calldata payload) external view returns (string memory);

    /// @notice Whether the payload says `text`. Reverts as {decode} does.
    function verify(
        bytes32 root,
        bytes calldata payload,
        string calldata text
    ) external view returns (bool);

    /// @notice The texts of a record. Reverts as {decode} does.
    function decodeRecord(
        bytes32 root,
        bytes calldata record
    ) external view returns (string[] memory);

    /// @notice Whether the record says exactly these texts. Reverts as {decode} does.
    function verifyRecord(
        bytes32 root,
        bytes calldata record,
        string[] calldata texts
    ) external view returns (bool);
}
