// What becomes of a payload on its way through other programs. A way that cannot hold it gives false.
import { inspect } from "node:util";
import { AbiCoder } from "ethers";
import { toLabel, toNarrowLabel } from "../../../sdk/evm/index.js";
import { formatPayload } from "../../../sdk/index.js";
import { OUTPUT_FORMATS } from "../../../sdk/wordbin/forms.js";
import { hex } from "../../support/fixtures.js";

const abi = (payload) => AbiCoder.defaultAbiCoder().encode(["bytes"], [payload]);
const pairs = (payload) => hex(payload).match(/../g) ?? [];

export const pastes = {
  Postgres: (payload) => `\\x${hex(payload)}`,
  "Postgres, in JSON": (payload) => `"\\\\x${hex(payload)}"`,
  colons: (payload) => pairs(payload).join(":"),
  dashes: (payload) => pairs(payload).join("-").toUpperCase(),
  escapes: (payload) => `\\x${pairs(payload).join("\\x")}`,
  "an array": (payload) => `[0x${pairs(payload).join(", 0x")}]`,
  "a list of numbers": (payload) => payload.length > 2 && `[${payload.join(", ")}]`,
  "a logged Uint8Array": (payload) => inspect(payload, { maxArrayLength: null }),
  "a logged Buffer": (payload) => `<Buffer ${pairs(payload).join(" ")}>`,
  Solidity: (payload) => `hex"${hex(payload)}";`,
  "a spreadsheet's text": (payload) => `'${hex(payload)}`,
  "a word processor's quotes": (payload) => `“0x${hex(payload)}\u200b”`,
  "a URL's Base64": (payload) => encodeURIComponent(formatPayload(payload, "base64")),
  "a URL in a URL": (payload) =>
    encodeURIComponent(encodeURIComponent(formatPayload(payload, "base64"))),
  "a URL's qr": (payload) => encodeURIComponent(formatPayload(payload, "qr")),
  "the ABI's bytes": abi,
  "a label in decimal": (payload) => payload.length < 32 && BigInt(toLabel(payload)).toString(),
  "a narrow label": (payload) => payload.length < 11 && toNarrowLabel(payload),
  "a narrow label in decimal": (payload) =>
    payload.length < 10 && BigInt(toNarrowLabel(payload)).toLocaleString("en-US"),
  ...Object.fromEntries(
    OUTPUT_FORMATS.map((format) => [format, (payload) => formatPayload(payload, format)]),
  ),
};
