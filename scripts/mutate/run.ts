// Tests the tests: switches off each check in the contracts in turn, in a copy of the project, and
// expects a test to fail. npm run mutate [-- part of a file's name]
import { spawnSync } from "node:child_process";
import { cpSync, globSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { mutantsOf } from "./mutants.js";

const COPIED = ["contracts", "deploy", "scripts", "sdk", "test", "hardhat.config.ts", "package.json", "tsconfig.json"];

function hardhat(folder: string, ...args: string[]): boolean {
  const env = { ...process.env, WORDBIN_DATA: "", FUZZ_CASES: "200" };
  return spawnSync("npx", ["hardhat", ...args], { cwd: folder, env }).status === 0;
}

function testsPass(folder: string): boolean {
  if (!hardhat(folder, "build", "--no-tests")) throw new Error("The contracts do not compile.");
  return hardhat(
    folder,
    "test",
    "mocha",
    "--no-compile",
    "--bail",
    ...globSync("test/contracts/*.test.ts"),
  );
}

const folder = mkdtempSync(join(tmpdir(), "wordbin-mutants-"));
try {
  for (const entry of COPIED) cpSync(entry, join(folder, entry), { recursive: true });
  symlinkSync(resolve("node_modules"), join(folder, "node_modules"));
  if (!testsPass(folder)) throw new Error("The tests fail with no check removed.");

  let [caught, missed] = [0, 0];
  for (const path of globSync("contracts/**/*.sol").filter((each) =>
    each.includes(process.argv[2] ?? ""),
  )) {
    for (const { name, source } of mutantsOf(path)) {
      writeFileSync(join(folder, path), source);
      const survives = testsPass(folder);
      if (survives) missed++;
      else caught++;
      console.log(`${survives ? "MISSED" : "caught"} ${name}`);
    }
    cpSync(path, join(folder, path));
  }
  console.log(`${caught} caught, ${missed} missed`);
  if (missed > 0) process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true });
}
