import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { expect } from "chai";
import { CREATE2_PROXY_ADDRESS } from "../../../sdk/evm/generated/addresses.js";
import { dictionaryRoot, setupCalls, STORE_ADDRESS } from "../../../sdk/evm/index.js";
import { directTo } from "../../support/clients.js";
import { dictionaries } from "../../support/fixtures.js";
import { CLI, DEV_KEY, startAnvil, wordbin } from "../../support/processes.js";
import { startProxy } from "../../support/proxy.js";
import { describeSlowly } from "../../support/slow.js";

const KEY = "9aa3d95b3bc440fa88ea12eaa4456161";
const PUBLISH = ["publish", "--dict", "bip39"];

/** Ends the process before it can reach anything but the loopback, or tsx's pipe under coverage. */
const FENCE = `data:text/javascript,${encodeURIComponent(`
  import net from "node:net";
  const { connect } = net.Socket.prototype;
  net.Socket.prototype.connect = function (...args) {
    const { host, path } = args.flat()[0];
    if (host ? host !== "127.0.0.1" : !path) process.exit(99);
    return connect.apply(this, args);
  };`)}`;

describeSlowly("CLI: against a faulty node", () => {
  let anvil, node, proxy;
  beforeEach(async () => {
    anvil = await startAnvil();
    node = directTo(anvil.url);
  });
  afterEach(() => [proxy, anvil].forEach((each) => each?.close()));

  async function envFor(intercept) {
    proxy = await startProxy(node, intercept);
    return {
      WORDBIN_RPC_URL: `${proxy.url.replace("//", "//alice:hunter2@")}/v3/${KEY}`,
      WORDBIN_PRIVATE_KEY: DEV_KEY,
      NODE_OPTIONS: `--import=${FENCE}`,
    };
  }

  it("sets up on Polygon through a node that refuses batches and fails now and then", async () => {
    await node.send("anvil_setChainId", [137]);
    const faults = {
      eth_getTransactionReceipt: [
        { status: 502 },
        { error: { code: -32000, message: "indexing" } },
      ],
      eth_sendRawTransaction: [{ hangUp: true }],
      eth_estimateGas: [{ status: 429 }],
    };
    const env = await envFor(async (method, _, forward) => {
      if (!method) return { error: { code: -32600, message: "no batches" } };
      const answer = await forward();
      return faults[method]?.shift() ?? answer;
    });
    const { code, stdout, stderr } = await wordbin(PUBLISH, { env });
    expect([code, stdout], stderr).to.deep.equal([0, `${dictionaryRoot(dictionaries.bip39)}\n`]);
    expect(stderr).to.match(
      /^The verifier and the store to deploy, and 1 of 1 pages[^]*\n3\/3: page 0/,
    );
    expect(await setupCalls(node, [dictionaries.bip39])).to.deep.equal([]);
  });

  it("shows no secret of the URL, though the node echoes it or a flag is mistyped", async () => {
    const message = `no project ${KEY} for alice:hunter2`;
    const env = await envFor(() => ({ error: { code: -32600, message }, status: 401 }));
    for (const [args, cause] of [
      [["deploy"], "no project"],
      [["deploy", `--rcp=${env.WORDBIN_RPC_URL}`], "unknown option"],
      [["deploy", `--rpc${env.WORDBIN_RPC_URL}`], "unknown option"],
      [["publish", "--dict", env.WORDBIN_RPC_URL], "127.0.0.1"],
    ]) {
      const { stderr } = await wordbin(args, { env });
      expect(stderr)
        .to.include(cause)
        .and.not.match(/9aa3d95b|alice|hunter2|^\s+at /m);
    }
  });

  it("names the transaction when it is stopped, and a second run takes it up", async () => {
    const sent = [];
    let child;
    await node.send("evm_setAutomine", [false]);
    const env = await envFor(async (method, params, forward) => {
      const answer = await forward();
      if (method === "eth_sendRawTransaction") sent.push(answer.result);
      if (child && method === "eth_getTransactionReceipt") child.kill("SIGINT");
      else if (!child && /Receipt|Count/.test(method) && params[1] !== "pending")
        await node.send("evm_mine");
      return answer;
    });
    child = spawn(process.execPath, [...CLI, "deploy"], { env: { ...process.env, ...env } });
    const [stderr, [code]] = await Promise.all([text(child.stderr), once(child, "close")]);
    expect([code, stderr.includes(sent[0])]).to.deep.equal([130, true]);
    child = undefined;
    const second = await wordbin(["deploy"], { env });
    expect(second.stdout).to.include(`store ${STORE_ADDRESS}`);
    expect(second.stderr).to.include("Waiting for 1 earlier transaction");
    expect(sent).to.have.length(2);
  });

  it("deploys at new addresses where the proxy is missing, and says how to get it", async () => {
    await node.send("anvil_setCode", [CREATE2_PROXY_ADDRESS, "0x"]);
    const env = await envFor((method, _, forward) =>
      method.startsWith("eth_") ? forward() : { error: { code: -32601, message: "no" } },
    );
    const { stdout, stderr } = await wordbin(["deploy", "--json"], { env });
    expect(stderr).to.include("lacks the CREATE2 proxy");
    expect(await node.send("eth_getCode", [JSON.parse(stdout).store, "latest"])).to.not.equal("0x");
    expect(await wordbin(PUBLISH, { env })).to.include({ code: 1, stdout: "" });
  });
});
