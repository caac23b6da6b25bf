import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { freePort } from "./postgres.js";
import { run, scratchFolder } from "./processes.js";

export const INDEXER = join(import.meta.dirname, "../../examples/indexer");

/** Installs the example, and gives a way to copy it, so that each copy has a database of its own. */
export async function installIndexer() {
  const { code, stderr } = await run("npm", ["ci", "--prefer-offline"], { cwd: INDEXER });
  if (code !== 0) throw new Error(stderr);
  return () => {
    const folder = scratchFolder();
    const isSource = (path: string) =>
      !/^\/(node_modules|\.ponder|\.env\.local)$/.test(path.slice(INDEXER.length));
    cpSync(INDEXER, folder, { recursive: true, filter: isSource });
    symlinkSync(join(INDEXER, "node_modules"), join(folder, "node_modules"));
    return folder;
  };
}

/** Runs `npm start` in a folder. */
export async function startIndexer(cwd: string, env: NodeJS.ProcessEnv) {
  const PORT = await freePort();
  const child = spawn("npm", ["start"], {
    cwd,
    env: { ...process.env, DATABASE_URL: undefined, DATABASE_PRIVATE_URL: undefined, PORT, ...env },
    detached: true,
  });
  let [output, hasEnded] = ["", false];
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  const ended = once(child, "close").then(() => (hasEnded = true));
  const get = (path: string, options = {}) => fetch(`http://127.0.0.1:${PORT}${path}`, options);

  return {
    get,
    output: () => output,
    async graphql(query: string) {
      const [headers, body] = [{ "content-type": "application/json" }, JSON.stringify({ query })];
      return (await (await get("/graphql", { method: "POST", headers, body })).json()).data;
    },
    /** Asks until the answer is one to accept. */
    async until(path: string, accept: (body: unknown) => unknown = () => true, seconds = 200) {
      let body;
      for (const deadline = Date.now() + 1000 * seconds; !hasEnded && Date.now() < deadline;) {
        const response = await get(path).catch(() => undefined);
        body = await response?.text();
        if (response?.ok && accept(body && JSON.parse(body))) return body && JSON.parse(body);
        await sleep(100);
      }
      throw new Error(
        `The indexer gave ${body?.slice(0, 2000)} for ${path}, and wrote:\n${output}`,
      );
    },
    async stop(signal = "SIGTERM") {
      if (!hasEnded) process.kill(-Number(child.pid), signal);
      await ended;
    },
  };
}
