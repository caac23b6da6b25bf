// Rebuilds sdk/dictionary/english.json. With --check, only compares.
import { parseArgs } from "node:util";
import { Header } from "../../sdk/codec/header.js";
import { assignCodes } from "../../sdk/dictionary/huffman.js";
import { type Release, release } from "../builder/release.js";
import { englishPieces } from "./recipe.js";

const ENGLISH: Release = {
  path: "sdk/dictionary/english.json",
  header: Header.English,
  description: "English, with the vocabulary of Web3, software, games and collectibles",
  limits: { json: 150_000, stored: 140_000 },
};

const { values } = parseArgs({ options: { check: { type: "boolean", default: false } } });
release(assignCodes(englishPieces()), ENGLISH, values.check);
