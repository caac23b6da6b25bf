// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

/// @dev The payload is empty, ends inside a code or a literal, or has a control with no text.
error WordBinMalformedPayload();

/// @dev The payload was written with another dictionary than the root's.
error WordBinHeaderMismatch(bytes2 found, bytes2 expected);

/// @dev A classic payload has no word's ID at this byte.
error WordBinUnknownId(uint256 offset);

/// @dev The text is over 16,384 bytes.
error WordBinTextTooLong();

/// @dev The witness is cut short, has bytes left over, or has its buckets out of order.
error WordBinMalformedWitness();

/// @dev The witness's proof does not lead to this root.
error WordBinInvalidProof(bytes32 root);

/// @dev The payload or the page needs a bucket that the witness lacks.
error WordBinMissingBucket(uint256 position);

/// @dev The witness holds a bucket that the payload or the page does not need.
error WordBinUnusedBucket(uint256 position);

/// @dev The root commits to a descriptor or a bucket that breaks the format.
error WordBinMalformedDictionary();

/// @dev The payload needs a page that nobody has published to the store.
error WordBinMissingPage(bytes32 root, uint256 page);

/// @dev The dictionary has no such page, or its buckets do not fit a contract's code.
error WordBinInvalidPage(uint256 page);

/// @dev The payload says something other than the claimed text.
error WordBinTextMismatch();

/// @dev The word is not a label, or not one that this overflow mapping holds.
error WordBinInvalidLabel(bytes32 word);

/// @dev A label holds from 1 to 31 bytes, and a narrow one up to 11.
error WordBinPayloadDoesNotFit(uint256 length);

/// @dev The bytes are no record: a text's payload, or one cut short, or with bytes left over.
error WordBinMalformedRecord();

/// @dev The record has only `count` fields, counted from 0.
error WordBinNoSuchField(uint256 index, uint256 count);

/// @dev These first bytes name no bundled dictionary, so a root must be given.
error WordBinUnknownHeader(bytes2 start);

/// @dev The page's contract was not created where readers look for it.
error WordBinPageNotCreated(uint256 page);

/// @dev The store gave no reason: the call ran out of gas, or the address is no store.
error WordBinStoreCallFailed();
