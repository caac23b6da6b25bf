#!/usr/bin/env node
// Lets Forge use the compiler from npm, so that the test downloads none.
const { readFileSync } = require("node:fs");
const solc = require("solc");

process.stdout.write(
  process.argv.includes("--version")
    ? `solc, the solidity compiler commandline interface\nVersion: ${solc.version().replace(/\.Emscripten.*/, "")}\n`
    : solc.compile(readFileSync(0, "utf8")),
);
