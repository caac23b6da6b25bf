import { spawn } from "node:child_process";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { expect } from "chai";
import { run, serve } from "../support/processes.js";
import { slowly } from "../support/slow.js";

const START = ["--import", "tsx", join(import.meta.dirname, "../../examples/playground/start.ts")];

describe("playground: the start script", () => {
  slowly("moves off ports that are taken, and prints where the page is", async () => {
    const other = await serve((_, response) => response.end("another program"));
    const { port } = new URL(other.url);
    const child = spawn(process.execPath, [...START, "--port", port, "--chain-port", port], {
      stdio: ["ignore", "pipe", "inherit"],
    });
    try {
      const urls = [];
      for await (const line of createInterface(child.stdout)) {
        urls.push(...(/http:\/\/127\.0\.0\.1:\d+/.exec(line) ?? []));
        if (urls.length === 2) break;
      }
      expect(urls).to.have.length(2).and.not.include(other.url);
      const [chain, page] = urls;
      expect(await (await fetch(page)).text()).to.include(`connect-src ${chain};`);
      expect((await fetch(`${page}/start.ts`)).status).to.equal(404);
    } finally {
      child.kill();
      other.close();
    }
  });

  it("refuses a port that is not one", async () => {
    const { code, stderr } = await run(process.execPath, [...START, "--port", "eighty"]);
    expect(code).to.equal(1);
    expect(stderr).to.include("A port is a whole number");
  });
});
