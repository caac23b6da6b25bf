import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** The first well-known development account of Hardhat and anvil. */
export const DEV_KEY = "0xac0974bec39a17e36ba4a6b4d238ff944bacb478cbed5efcae784d7bf4f2ff80";

/** Node's arguments to run the built CLI, or its source when coverage is being measured. */
export const CLI = process.env.NODE_V8_COVERAGE
  ? ["--import", import.meta.resolve("tsx"), join(import.meta.dirname, "../../sdk/cli/main.ts")]
  : [join(import.meta.dirname, "../../dist/cli/wordbin.js")];

const folders: string[] = [];
process.on("exit", () => folders.forEach((path) => rmSync(path, { recursive: true, force: true })));

export function scratchFolder() {
  folders.push(mkdtempSync(join(tmpdir(), "wordbin-")));
  return folders.at(-1) as string;
}

type RunOptions = { input?: string | Uint8Array; env?: NodeJS.ProcessEnv; cwd?: string };

export async function run(
  command: string,
  args: string[],
  { input = "", env, cwd }: RunOptions = {},
) {
  const child = spawn(command, args, { cwd, env: { ...process.env, ...env } });
  const [out, err]: Buffer[][] = [[], []];
  child.stdout.on("data", (chunk) => out.push(chunk));
  child.stderr.on("data", (chunk) => err.push(chunk));
  child.stdin.on("error", () => {}).end(input);
  const [code] = await once(child, "close");
  const bytes = Buffer.concat(out);
  return { code, bytes, stdout: bytes.toString(), stderr: Buffer.concat(err).toString() };
}

/** Runs the built CLI, by default in an empty folder. */
export function wordbin(args: string[], options: RunOptions = {}) {
  return run(process.execPath, [...CLI, ...args], { cwd: scratchFolder(), ...options });
}

/** An HTTP server on the loopback. */
export async function serve(handler: RequestListener) {
  const server = createServer(handler).listen(0, "127.0.0.1");
  await once(server, "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}

/** The binary itself, as the package's wrapper loses its exit code. */
export function foundryTool(name: string) {
  const platform = `${process.platform}-${process.arch === "x64" ? "amd64" : process.arch}`;
  return join(
    import.meta.dirname,
    `../../node_modules/@foundry-rs/${name}-${platform}/bin/${name}`,
  );
}

export async function startAnvil() {
  const child = spawn(foundryTool("anvil"), ["--host", "127.0.0.1", "--port", "0"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const address = await new Promise((resolve, reject) => {
    let output = "";
    child.stdout.on("data", (chunk) => {
      const found = /Listening on (\S+)\n/.exec((output = output.slice(-200) + chunk));
      if (found) resolve(found[1]);
    });
    child.on("error", reject).on("exit", () => reject(new Error("anvil ended early")));
  });
  return { url: `http://${address}`, close: () => child.kill() };
}
