// Written by `npm run bindings`. Do not edit.

export const verifierAbi = [
  { inputs: [], name: "MerkleProofInvalidMultiproof", type: "error" },
  {
    inputs: [
      { internalType: "bytes2", name: "found", type: "bytes2" },
      { internalType: "bytes2", name: "expected", type: "bytes2" },
    ],
    name: "WordBinHeaderMismatch",
    type: "error",
  },
  {
    inputs: [{ internalType: "bytes32", name: "word", type: "bytes32" }],
    name: "WordBinInvalidLabel",
    type: "error",
  },
  {
    inputs: [{ internalType: "bytes32", name: "root", type: "bytes32" }],
    name: "WordBinInvalidProof",
    type: "error",
  },
  { inputs: [], name: "WordBinMalformedDictionary", type: "error" },
  { inputs: [], name: "WordBinMalformedPayload", type: "error" },
  { inputs: [], name: "WordBinMalformedRecord", type: "error" },
  { inputs: [], name: "WordBinMalformedWitness", type: "error" },
  {
    inputs: [{ internalType: "uint256", name: "position", type: "uint256" }],
    name: "WordBinMissingBucket",
    type: "error",
  },
  {
    inputs: [{ internalType: "uint256", name: "length", type: "uint256" }],
    name: "WordBinPayloadDoesNotFit",
    type: "error",
  },
  { inputs: [], name: "WordBinTextMismatch", type: "error" },
  { inputs: [], name: "WordBinTextTooLong", type: "error" },
  {
    inputs: [{ internalType: "uint256", name: "offset", type: "uint256" }],
    name: "WordBinUnknownId",
    type: "error",
  },
  {
    inputs: [{ internalType: "uint256", name: "position", type: "uint256" }],
    name: "WordBinUnusedBucket",
    type: "error",
  },
  {
    anonymous: false,
    inputs: [
      { indexed: true, internalType: "bytes32", name: "root", type: "bytes32" },
      { indexed: true, internalType: "Label", name: "label", type: "bytes32" },
      { indexed: true, internalType: "address", name: "sender", type: "address" },
    ],
    name: "LabelEmitted",
    type: "event",
  },
  {
    anonymous: false,
    inputs: [
      { indexed: true, internalType: "bytes32", name: "root", type: "bytes32" },
      { indexed: true, internalType: "Label", name: "label", type: "bytes32" },
      { indexed: true, internalType: "address", name: "sender", type: "address" },
      { indexed: false, internalType: "bytes", name: "payload", type: "bytes" },
    ],
    name: "PayloadEmitted",
    type: "event",
  },
  {
    anonymous: false,
    inputs: [
      { indexed: true, internalType: "bytes32", name: "root", type: "bytes32" },
      { indexed: true, internalType: "bytes32", name: "textHash", type: "bytes32" },
      { indexed: true, internalType: "address", name: "sender", type: "address" },
      { indexed: false, internalType: "bytes", name: "payload", type: "bytes" },
    ],
    name: "TextVerified",
    type: "event",
  },
  {
    inputs: [
      { internalType: "bytes32", name: "root", type: "bytes32" },
      { internalType: "bytes", name: "payload", type: "bytes" },
      { internalType: "bytes", name: "witness", type: "bytes" },
    ],
    name: "decode",
    outputs: [{ internalType: "string", name: "", type: "string" }],
    stateMutability: "view",
    type: "function",
  },
  {
    inputs: [
      { internalType: "bytes32", name: "root", type: "bytes32" },
      { internalType: "bytes", name: "record", type: "bytes" },
      { internalType: "bytes", name: "witness", type: "bytes" },
    ],
    name: "decodeRecord",
    outputs: [{ internalType: "string[]", name: "", type: "string[]" }],
    stateMutability: "view",
    type: "function",
  },
  {
    inputs: [
      { internalType: "bytes32", name: "root", type: "bytes32" },
      { internalType: "Label", name: "label", type: "bytes32" },
    ],
    name: "emitLabel",
    outputs: [],
    stateMutability: "nonpayable",
    type: "function",
  },
  {
    inputs: [
      { internalType: "bytes32", name: "root", type: "bytes32" },
      { internalType: "bytes", name: "payload", type: "bytes" },
    ],
    name: "emitPayload",
    outputs: [],
    stateMutability: "nonpayable",
    type: "function",
  },
  {
    inputs: [
      { internalType: "bytes32", name: "root", type: "bytes32" },
      { internalType: "bytes", name: "payload", type: "bytes" },
      { internalType: "string", name: "text", type: "string" },
      { internalType: "bytes", name: "witness", type: "bytes" },
    ],
    name: "verify",
    outputs: [{ internalType: "bool", name: "", type: "bool" }],
    stateMutability: "view",
    type: "function",
  },
  {
    inputs: [
      { internalType: "bytes32", name: "root", type: "bytes32" },
      { internalType: "bytes", name: "payload", type: "bytes" },
      { internalType: "string", name: "text", type: "string" },
      { internalType: "bytes", name: "witness", type: "bytes" },
    ],
    name: "verifyAndEmit",
    outputs: [],
    stateMutability: "nonpayable",
    type: "function",
  },
  {
    inputs: [
      { internalType: "bytes32", name: "root", type: "bytes32" },
      { internalType: "bytes", name: "record", type: "bytes" },
      { internalType: "string[]", name: "texts", type: "string[]" },
      { internalType: "bytes", name: "witness", type: "bytes" },
    ],
    name: "verifyRecord",
    outputs: [{ internalType: "bool", name: "", type: "bool" }],
    stateMutability: "view",
    type: "function",
  },
] as const;

export const storeAbi = [
  { inputs: [], name: "Create2EmptyBytecode", type: "error" },
  { inputs: [], name: "Create3EmptyBytecode", type: "error" },
  { inputs: [], name: "FailedDeployment", type: "error" },
  {
    inputs: [
      { internalType: "uint256", name: "balance", type: "uint256" },
      { internalType: "uint256", name: "needed", type: "uint256" },
    ],
    name: "InsufficientBalance",
    type: "error",
  },
  { inputs: [], name: "MerkleProofInvalidMultiproof", type: "error" },
  {
    inputs: [
      { internalType: "bytes2", name: "found", type: "bytes2" },
      { internalType: "bytes2", name: "expected", type: "bytes2" },
    ],
    name: "WordBinHeaderMismatch",
    type: "error",
  },
  {
    inputs: [{ internalType: "uint256", name: "page", type: "uint256" }],
    name: "WordBinInvalidPage",
    type: "error",
  },
  {
    inputs: [{ internalType: "bytes32", name: "root", type: "bytes32" }],
    name: "WordBinInvalidProof",
    type: "error",
  },
  { inputs: [], name: "WordBinMalformedDictionary", type: "error" },
  { inputs: [], name: "WordBinMalformedPayload", type: "error" },
  { inputs: [], name: "WordBinMalformedRecord", type: "error" },
  { inputs: [], name: "WordBinMalformedWitness", type: "error" },
  {
    inputs: [{ internalType: "uint256", name: "position", type: "uint256" }],
    name: "WordBinMissingBucket",
    type: "error",
  },
  {
    inputs: [
      { internalType: "bytes32", name: "root", type: "bytes32" },
      { internalType: "uint256", name: "page", type: "uint256" },
    ],
    name: "WordBinMissingPage",
    type: "error",
  },
  {
    inputs: [{ internalType: "uint256", name: "page", type: "uint256" }],
    name: "WordBinPageNotCreated",
    type: "error",
  },
  { inputs: [], name: "WordBinTextMismatch", type: "error" },
  { inputs: [], name: "WordBinTextTooLong", type: "error" },
  {
    inputs: [{ internalType: "uint256", name: "offset", type: "uint256" }],
    name: "WordBinUnknownId",
    type: "error",
  },
  {
    inputs: [{ internalType: "uint256", name: "position", type: "uint256" }],
    name: "WordBinUnusedBucket",
    type: "error",
  },
  {
    anonymous: false,
    inputs: [
      { indexed: true, internalType: "bytes32", name: "root", type: "bytes32" },
      { indexed: true, internalType: "uint256", name: "page", type: "uint256" },
      { indexed: false, internalType: "address", name: "location", type: "address" },
    ],
    name: "PagePublished",
    type: "event",
  },
  {
    anonymous: false,
    inputs: [
      { indexed: true, internalType: "bytes32", name: "root", type: "bytes32" },
      { indexed: true, internalType: "bytes32", name: "textHash", type: "bytes32" },
      { indexed: true, internalType: "address", name: "sender", type: "address" },
      { indexed: false, internalType: "bytes", name: "payload", type: "bytes" },
    ],
    name: "TextVerified",
    type: "event",
  },
  {
    inputs: [
      { internalType: "bytes32", name: "root", type: "bytes32" },
      { internalType: "bytes", name: "payload", type: "bytes" },
    ],
    name: "decode",
    outputs: [{ internalType: "string", name: "", type: "string" }],
    stateMutability: "view",
    type: "function",
  },
  {
    inputs: [
      { internalType: "bytes32", name: "root", type: "bytes32" },
      { internalType: "bytes", name: "record", type: "bytes" },
    ],
    name: "decodeRecord",
    outputs: [{ internalType: "string[]", name: "", type: "string[]" }],
    stateMutability: "view",
    type: "function",
  },
  {
    inputs: [
      { internalType: "bytes32", name: "root", type: "bytes32" },
      { internalType: "uint256", name: "page", type: "uint256" },
    ],
    name: "hasPage",
    outputs: [{ internalType: "bool", name: "", type: "bool" }],
    stateMutability: "view",
    type: "function",
  },
  {
    inputs: [{ internalType: "bytes32", name: "root", type: "bytes32" }],
    name: "isPublished",
    outputs: [{ internalType: "bool", name: "", type: "bool" }],
    stateMutability: "view",
    type: "function",
  },
  {
    inputs: [
      { internalType: "bytes32", name: "root", type: "bytes32" },
      { internalType: "uint256", name: "page", type: "uint256" },
      { internalType: "bytes", name: "witness", type: "bytes" },
    ],
    name: "publishPage",
    outputs: [],
    stateMutability: "nonpayable",
    type: "function",
  },
  {
    inputs: [
      { internalType: "bytes32", name: "root", type: "bytes32" },
      { internalType: "bytes", name: "payload", type: "bytes" },
      { internalType: "string", name: "text", type: "string" },
    ],
    name: "verify",
    outputs: [{ internalType: "bool", name: "", type: "bool" }],
    stateMutability: "view",
    type: "function",
  },
  {
    inputs: [
      { internalType: "bytes32", name: "root", type: "bytes32" },
      { internalType: "bytes", name: "payload", type: "bytes" },
      { internalType: "string", name: "text", type: "string" },
    ],
    name: "verifyAndEmit",
    outputs: [],
    stateMutability: "nonpayable",
    type: "function",
  },
  {
    inputs: [
      { internalType: "bytes32", name: "root", type: "bytes32" },
      { internalType: "bytes", name: "record", type: "bytes" },
      { internalType: "string[]", name: "texts", type: "string[]" },
    ],
    name: "verifyRecord",
    outputs: [{ internalType: "bool", name: "", type: "bool" }],
    stateMutability: "view",
    type: "function",
  },
] as const;

export const errorsAbi = [
  { inputs: [], name: "WordBinMalformedPayload", type: "error" },
  {
    inputs: [
      { internalType: "bytes2", name: "found", type: "bytes2" },
      { internalType: "bytes2", name: "expected", type: "bytes2" },
    ],
    name: "WordBinHeaderMismatch",
    type: "error",
  },
  {
    inputs: [{ internalType: "uint256", name: "offset", type: "uint256" }],
    name: "WordBinUnknownId",
    type: "error",
  },
  { inputs: [], name: "WordBinTextTooLong", type: "error" },
  { inputs: [], name: "WordBinMalformedWitness", type: "error" },
  {
    inputs: [{ internalType: "bytes32", name: "root", type: "bytes32" }],
    name: "WordBinInvalidProof",
    type: "error",
  },
  {
    inputs: [{ internalType: "uint256", name: "position", type: "uint256" }],
    name: "WordBinMissingBucket",
    type: "error",
  },
  {
    inputs: [{ internalType: "uint256", name: "position", type: "uint256" }],
    name: "WordBinUnusedBucket",
    type: "error",
  },
  { inputs: [], name: "WordBinMalformedDictionary", type: "error" },
  {
    inputs: [
      { internalType: "bytes32", name: "root", type: "bytes32" },
      { internalType: "uint256", name: "page", type: "uint256" },
    ],
    name: "WordBinMissingPage",
    type: "error",
  },
  {
    inputs: [{ internalType: "uint256", name: "page", type: "uint256" }],
    name: "WordBinInvalidPage",
    type: "error",
  },
  { inputs: [], name: "WordBinTextMismatch", type: "error" },
  {
    inputs: [{ internalType: "bytes32", name: "word", type: "bytes32" }],
    name: "WordBinInvalidLabel",
    type: "error",
  },
  {
    inputs: [{ internalType: "uint256", name: "length", type: "uint256" }],
    name: "WordBinPayloadDoesNotFit",
    type: "error",
  },
  { inputs: [], name: "WordBinMalformedRecord", type: "error" },
  {
    inputs: [
      { internalType: "uint256", name: "index", type: "uint256" },
      { internalType: "uint256", name: "count", type: "uint256" },
    ],
    name: "WordBinNoSuchField",
    type: "error",
  },
  {
    inputs: [{ internalType: "bytes2", name: "start", type: "bytes2" }],
    name: "WordBinUnknownHeader",
    type: "error",
  },
  {
    inputs: [{ internalType: "uint256", name: "page", type: "uint256" }],
    name: "WordBinPageNotCreated",
    type: "error",
  },
  { inputs: [], name: "WordBinStoreCallFailed", type: "error" },
] as const;
