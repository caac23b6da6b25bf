// Users' projects outside the checkout, with the package as they get it. These need the package
// registry, so they run only with WORDBIN_SLOW set, as in CI.
import { cpSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect } from "chai";
import { ROOT } from "../support/fixtures.js";
import { run, scratchFolder } from "../support/processes.js";
import { WITH_SLOW } from "../support/slow.js";

// What npm and Hardhat tell their children would tie the new project to this one.
export const USER_ENV = Object.fromEntries(
  Object.keys(process.env)
    .filter((name) => /^(npm_|HARDHAT_(?!DISABLE))/.test(name))
    .map((name) => [name, undefined]),
);

export async function succeed(command, args, cwd, { input = "", env = {} } = {}) {
  const { code, stdout, stderr } = await run(command, args, {
    cwd,
    input,
    env: { ...USER_ENV, ...env },
  });
  expect(code, stdout + stderr).to.equal(0);
  return stdout.trim();
}

let packed;

/** The tarball's path. Skips the test or the suite unless slow ones are wanted. */
export function tarballFor(test) {
  if (!WITH_SLOW) test.skip();
  return (packed ??= (async () => {
    const folder = scratchFolder();
    await succeed("npm", ["pack", "--pack-destination", folder], ROOT);
    return join(folder, readdirSync(folder)[0]);
  })());
}

export function install(folder, packages) {
  return succeed("npm", ["install", "--prefer-offline", "--no-audit", ...packages], folder);
}

export async function projectWith(packages, files = {}) {
  const folder = scratchFolder();
  const all = { "package.json": '{ "name": "user", "type": "module" }', ...files };
  for (const [path, content] of Object.entries(all)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  await install(folder, packages);
  return folder;
}

/** A copy of one of the starting projects, in which these packages take the place of its own. */
export async function exampleWith(name, packages) {
  const folder = scratchFolder();
  const filter = (path) => !/\/(node_modules|package-lock\.json)$/.test(path);
  cpSync(join(ROOT, "examples", name), folder, { recursive: true, filter });
  await install(folder, packages);
  return folder;
}
