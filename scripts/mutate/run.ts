// Tests the tests: switches off each check in the contracts in turn, in a copy of the project, and
// expects a test to fail. npm run mutate [-- parts of files' names]
import { spawnSync } from "node:child_process";
import {
  cpSync,
  globSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { mutantsOf } from "./mutants.js";
import { suspectsOf } from "./suspects.js";

const COPIED = ["contracts", "deploy", "scripts", "sdk", "test", "package.json", "tsconfig.json"];
/** No test under test/contracts needs these, and each build would compile them. */
const UNUSED = ["contracts/setup/dictionaries", "scripts/bench/contracts"];

let lastOutput = "";

function hardhat(folder: string, ...args: string[]): boolean {
  const env = { ...process.env, WORDBIN_DATA: "", FUZZ_CASES: "200" };
  const { status, stdout, stderr } = spawnSync("npx", ["hardhat", ...args], {
    cwd: folder,
    env,
    encoding: "utf8",
  });
  lastOutput = (stdout + stderr).slice(-3000);
  return status === 0;
}

/** Builds these sources, or with none all, and runs the tests until one fails. */
function testsPass(folder: string, tests: string[], ...sources: string[]): boolean {
  if (!hardhat(folder, "build", "--no-tests", ...sources))
    throw new Error(`The contracts do not compile.\n${lastOutput}`);
  return hardhat(folder, "test", "mocha", "--no-compile", "--bail", ...tests);
}

function copyBuild(from: string, to: string): void {
  for (const entry of ["artifacts", "cache"]) {
    rmSync(join(to, entry), { recursive: true, force: true });
    cpSync(join(from, entry), join(to, entry), { recursive: true });
  }
}

function copyProject(folder: string): void {
  for (const entry of COPIED) cpSync(entry, join(folder, entry), { recursive: true });
  for (const path of globSync(UNUSED.map((each) => join(folder, each, "*")))) rmSync(path);
  symlinkSync(resolve("node_modules"), join(folder, "node_modules"));
  const config = readFileSync("hardhat.config.ts", "utf8")
    // Without viaIR, a build takes a fraction of the time.
    .replace(/compiler\(true[^)]*\)/g, "compiler(false)")
    // A test that is merely slow must not count as catching a mutant.
    .replace(/timeout: [\d_]+/, "timeout: 0");
  writeFileSync(join(folder, "hardhat.config.ts"), config);
}

const parts = process.argv.length > 2 ? process.argv.slice(2) : [""];
const paths = globSync("contracts/**/*.sol").filter((path) =>
  parts.some((part) => path.includes(part)),
);
const folder = mkdtempSync(join(tmpdir(), "wordbin-mutants-"));
const soundBuild = join(folder, "sound-build");
try {
  // Found first, so that a check that has moved stops the run at once.
  const mutants = paths.map((path) => [path, readFileSync(path), mutantsOf(path)] as const);
  copyProject(folder);
  if (!testsPass(folder, suspectsOf("").tests))
    throw new Error(`The tests fail with no check removed.\n${lastOutput}`);
  copyBuild(folder, soundBuild);

  let [caught, missed] = [0, 0];
  for (const [path, original, versions] of mutants.filter((each) => each[2].length > 0)) {
    for (const { name, source } of versions) {
      writeFileSync(join(folder, path), source);
      // No contract may still hold the last mutant.
      copyBuild(soundBuild, folder);
      const { root, tests } = suspectsOf(path);
      const survives = testsPass(folder, tests, root) && testsPass(folder, tests);
      if (survives) missed++;
      else caught++;
      console.log(`${survives ? "MISSED" : "caught"} ${name}`);
    }
    writeFileSync(join(folder, path), original);
  }
  console.log(`${caught} caught, ${missed} missed`);
  if (missed > 0) process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true });
}
