// Rebuilds sdk/dictionary/english.json. With --check, only compares.
import { readFileSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { Header } from "../../sdk/codec/header.js";
import { buildPacked } from "../../sdk/dictionary/build-packed.js";
import { assignCodes } from "../../sdk/dictionary/huffman.js";
import { englishPieces } from "./recipe.js";

const PATH = "sdk/dictionary/english.json";
const DESCRIPTION = "English, with the vocabulary of Web3, software, games and collectibles";

/** These keep the dictionary to a handful of on-chain pages. */
const MAX_FILE_BYTES = 150_000;
const MAX_STORED_BYTES = 140_000;

const { values } = parseArgs({ options: { check: { type: "boolean" } } });

const pieces = assignCodes(englishPieces());
const dictionary = buildPacked(pieces, { header: Header.English, description: DESCRIPTION });
const file = `${JSON.stringify(dictionary, null, 1)}\n`;

const fileBytes = Buffer.byteLength(file);
const storedBytes = pieces.reduce((sum, { text }) => sum + text.length + 1, 0);
console.log(`${pieces.length} pieces, ${storedBytes} bytes stored, ${fileBytes} bytes as JSON`);

const url = new URL(`../../${PATH}`, import.meta.url);
if (fileBytes > MAX_FILE_BYTES || storedBytes > MAX_STORED_BYTES) {
  console.error(`The limits are ${MAX_STORED_BYTES} bytes stored and ${MAX_FILE_BYTES} as JSON.`);
  process.exitCode = 1;
} else if (!values.check) {
  writeFileSync(url, file);
  console.log(`Wrote ${PATH}.`);
} else if (readFileSync(url, "utf8") === file) {
  console.log(`${PATH} matches its sources.`);
} else {
  console.error(`${PATH} differs from what its sources build.`);
  process.exitCode = 1;
}
