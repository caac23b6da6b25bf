import { once } from "node:events";
import { inspect } from "node:util";
import { expect } from "chai";
import { FetchRequest, JsonRpcProvider, WebSocketProvider } from "ethers";
import { createPublicClient, fallback, http, webSocket } from "viem";
import { WebSocketServer } from "ws";
import { ChainError, ContractError, readEvents, VERIFIER_ADDRESS } from "../../../sdk/evm/index.js";
import { PatientNode } from "../../../sdk/evm/node/patient-node.js";
import { bareProvider, CACHING_CLIENTS, CLIENTS } from "../../support/clients.js";
import { dictionaries, rejectionOf } from "../../support/fixtures.js";
import { serve } from "../../support/processes.js";

const QUICK = { retryDelay: 1, retries: 2 };
const PROVIDERS = {
  ethers: (url) => new JsonRpcProvider(url),
  viem: (url) => createPublicClient({ transport: http(url) }),
  "viem's fallback": (url) => createPublicClient({ transport: fallback([http(url)]) }),
  "EIP-1193": bareProvider,
};

const SECRETS = ["alice", "p@ss w0rd", "9aa3d95b3bc440fa88ea12eaa4456161", "Zq7xKeyInTheQuery"];
const withSecrets = (url) =>
  `${url.replace("//", `//alice:${encodeURIComponent(SECRETS[1])}@`)}/v3/${SECRETS[2]}?key=${SECRETS[3]}`;

function expectNoSecret(error) {
  expect(error).to.be.instanceOf(ChainError);
  const shown = [
    inspect(error, { depth: null, showHidden: true, getters: true, maxStringLength: null }),
    JSON.stringify([error, error.cause], (_, value) => (typeof value === "bigint" ? 0 : value)),
  ].join();
  const forms = [
    ...SECRETS,
    encodeURIComponent(SECRETS[1]),
    SECRETS[2].slice(0, 12),
    btoa("alice:p@ss w0rd").slice(0, 12),
  ];
  for (const secret of forms) expect(shown).to.not.include(secret);
}

describe("evm: the node layer", () => {
  const closers = [];
  after(() => Promise.all(closers.map((close) => close())));

  /** `answer(request, count)` gives the status, the body and any headers, or nothing for silence. */
  async function nodeThat(answer) {
    const times = [];
    const server = await serve((request, response) => {
      const [status, body, headers] = answer(request, times.push(Date.now())) ?? [];
      if (!status) return;
      response.writeHead(status, { "content-type": "application/json", ...headers });
      response.end(
        typeof body === "string" ? body : JSON.stringify({ jsonrpc: "2.0", id: 1, ...body }),
      );
    });
    closers.push(server.close);
    return { ...server, times };
  }
  const ask = (provider, options) =>
    new PatientNode(provider, { ...QUICK, ...options }).request("eth_blockNumber", []);

  it("waits as `Retry-After` asks, in seconds or by a date", () =>
    Promise.all(
      Object.values(PROVIDERS).flatMap((providerOf) =>
        [() => "1", () => new Date(Date.now() + 2000).toUTCString()].map(async (pause) => {
          const { url, times } = await nodeThat((_, count) =>
            count === 1 ? [429, {}, { "retry-after": pause() }] : [200, { result: "0x7" }],
          );
          expect(await ask(providerOf(url))).to.equal("0x7");
          expect(times).to.have.length(2);
          expect(times[1] - times[0]).to.be.at.least(999);
        }),
      ),
    ));

  for (const [name, providerOf] of Object.entries(PROVIDERS)) {
    describe(`through ${name}`, () => {
      it("makes one request for each try", async () => {
        for (const status of [429, 502]) {
          const { url, times } = await nodeThat(() => [status, {}]);
          expect((await rejectionOf(ask(providerOf(url)))).message).to.include(status);
          expect(times).to.have.length(3);
        }
      });

      // The bare provider is the tests' own, and keeps only what is JSON-RPC.
      if (providerOf !== bareProvider) {
        it("gives a gateway's words, though they are no JSON-RPC error", async () => {
          const text = { "content-type": "text/plain" };
          for (const [answer, words] of [
            [[200, { error: "API key has expired" }], ": API key has expired."],
            [[401, '{"error": "no \\"eth\\" plan"}'], ': no "eth" plan (HTTP 401).'],
            [[403, "no access to this network\n", text], ": no access to this network (HTTP 403)."],
            [[502, "<html><h1>Bad gateway</h1></html>", text], /^[^<]*502[^<]*$/],
          ]) {
            const { url } = await nodeThat(() => answer);
            const { message } = await rejectionOf(ask(providerOf(url)));
            expect(message)[words instanceof RegExp ? "match" : "include"](words);
          }
        });
      }

      it("reports a pause that is too long to wait out", async () => {
        const { url } = await nodeThat(() => [429, {}, { "retry-after": "86400" }]);
        expect((await rejectionOf(ask(providerOf(url)))).message).to.include("pause of 86400 s");
      });

      it("gives up on a request that is never answered", async () => {
        const { url } = await nodeThat(() => undefined);
        const error = await rejectionOf(
          ask(providerOf(withSecrets(url)), { timeout: 50, retries: 9 }),
        );
        expect(error.message).to.include("no answer in 0.05 s");
        expectNoSecret(error);
      });
    });
  }

  describe("keeps the URL's secrets", () => {
    const echo = ({ url, headers: { authorization = "" } }) =>
      `bad key ${SECRETS[2]} (${SECRETS[2].slice(0, 16)}...) in ${url}, ${authorization} ` +
      atob(authorization.slice(6));
    const ANSWERS = {
      "an error page": (request) => [502, `<h1>${echo(request)}</h1>`, { "x-path": request.url }],
      "a JSON-RPC error": (request) => [
        200,
        { error: { code: -32000, message: echo(request), data: { [SECRETS[2]]: request.url } } },
      ],
      "a refusal": (request) => [401, { error: { code: -32600, message: echo(request) } }],
      "a refusal in plain text": (request) => [
        403,
        echo(request),
        { "content-type": "text/plain" },
      ],
      "an answer that is not JSON": (request) => [200, echo(request)],
    };
    for (const [kind, answer] of Object.entries(ANSWERS)) {
      it(`when ${kind} echoes them`, async () => {
        const url = withSecrets((await nodeThat(answer)).url);
        const query = { address: VERIFIER_ADDRESS, dictionaries: [dictionaries.trained], ...QUICK };
        for (const providerOf of Object.values(PROVIDERS))
          expectNoSecret(await rejectionOf(readEvents(providerOf(url), query).next()));
        for (const { connect } of Object.values({ ...CLIENTS, ...CACHING_CLIENTS }))
          expectNoSecret(await rejectionOf(connect(url).setup([], { retries: 0 })));
      });
    }

    it("when nothing listens, and in a revert", async () => {
      const { url, close } = await nodeThat(() => undefined);
      close();
      for (const providerOf of Object.values(PROVIDERS))
        expectNoSecret(await rejectionOf(ask(providerOf(withSecrets(url)))));

      const data = new (await import("ethers")).Interface([
        "error WordBinTextMismatch()",
      ]).encodeErrorResult("WordBinTextMismatch");
      const reverting = await nodeThat(() => [
        200,
        { error: { code: 3, message: "reverted", data } },
      ]);
      const client = PROVIDERS.viem(withSecrets(reverting.url));
      expectNoSecret(ContractError.from(await rejectionOf(client.call({ to: VERIFIER_ADDRESS }))));
    });

    it("when the URL is mistyped", async () => {
      const url = withSecrets("//127.0.0.1:1");
      for (const typed of [url.replace(/.*@/, ""), `"http:${url}"`, `htp:${url}`, ` http${url}`]) {
        for (const providerOf of [PROVIDERS.ethers, PROVIDERS.viem])
          expectNoSecret(await rejectionOf(ask(providerOf(typed), { retries: 0 })));
      }
    });

    it("when the key is a part of the host's name", async () => {
      for (const key of [SECRETS[2], "9aa3d95b-3bc4-40fa-88ea-12eaa4456161"]) {
        const host = `${key}.eth-sepolia-node-1.invalid`;
        const request = () => Promise.reject(new Error(`ENOTFOUND ${host} (https://${host})`));
        const error = await rejectionOf(ask({ request, url: `https://${host}` }));
        expect(error.message).to.include("https://[hidden].eth-sepolia-node-1.invalid");
        expect(inspect(error)).to.not.include("9aa3d95b");
      }
    });

    it("and leaves the node's words and codes", async () => {
      const error = { code: -32000, message: "insufficient funds on eth for eth_call in v3" };
      const { url } = await nodeThat(() => [200, { error }]);
      const { message, cause } = await rejectionOf(ask(PROVIDERS.viem(withSecrets(url))));
      expect([message, cause.code]).to.deep.equal([
        `The node refused eth_blockNumber: ${error.message}.`,
        -32000,
      ]);
    });
  });

  it("fails when a WebSocket closes, under a request or before one", async () => {
    const server = new WebSocketServer({ host: "127.0.0.1", port: 0 });
    closers.push(() => server.close());
    server.on("connection", (socket) => socket.on("message", () => socket.close()));
    await once(server, "listening");
    const url = withSecrets(`ws://127.0.0.1:${server.address().port}`);
    const ethers = new WebSocketProvider(url, 31337);
    for (let round = 0; round < 2; round++) {
      const error = await rejectionOf(ask(ethers, { retries: 100, retryDelay: 60_000 }));
      expect(error.message).to.include("the WebSocket is closed");
      expectNoSecret(error);
    }
    const viem = createPublicClient({
      transport: webSocket(url, { reconnect: false, keepAlive: false }),
    });
    expectNoSecret(await rejectionOf(ask(viem)));
  });

  it("keeps to an ethers provider's own headers, and its own `send`", async () => {
    const { url } = await nodeThat(({ headers }) => [200, { result: headers["x-team"] }]);
    const request = new FetchRequest(url);
    request.setHeader("x-team", "0x1");
    expect(await ask(new JsonRpcProvider(request))).to.equal("0x1");
    class Own extends JsonRpcProvider {
      send = async () => "0x2";
    }
    expect(await ask(new Own(url))).to.equal("0x2");
  });
});
