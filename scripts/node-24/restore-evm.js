// The tools need Node 22.18, so on Linux x64 this folder's package.json gives npm scripts Node 24.
// But an npm that itself runs on Node 20 leaves out the EVM's native package, as unfit for it.
// Installing once more, from inside a script, brings that back. On a current Node this does nothing.
import { execFileSync, spawnSync } from "node:child_process";

const canLoadEvm =
  spawnSync(process.execPath, ["-e", 'require("@nomicfoundation/edr")']).status === 0;
const isCurrentNode = Number(process.versions.node.split(".")[0]) >= 22;

if (!canLoadEvm && isCurrentNode) {
  const install = [
    process.env.npm_execpath,
    "install",
    "--no-save",
    "--ignore-scripts",
    "--include=dev",
  ];
  execFileSync(process.execPath, install, { stdio: ["ignore", "ignore", "inherit"] });
}
