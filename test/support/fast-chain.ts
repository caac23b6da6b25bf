// This build's harnesses and store on anvil. Hardhat traces every call, which makes a long fuzzing
// run three times slower.
import { artifacts } from "hardhat";
import { createClient, decodeFunctionResult, encodeFunctionData, toHex, webSocket } from "viem";
import { languages } from "../../sdk/dictionary/languages/index.js";
import { STORE_ADDRESS } from "../../sdk/evm/index.js";
import { publishAll } from "./chain.js";
import { directTo } from "./clients.js";
import { dictionaries } from "./fixtures.js";
import { startAnvil } from "./processes.js";

const HARNESSES = ["Harness", "LegacyHarness", "RecordHarness", "LegacyRecordHarness"];

const asHex = (value) =>
  Array.isArray(value) ? value.map(asHex) : value instanceof Uint8Array ? toHex(value) : value;

/** Has every fixture dictionary and every language published. Its harnesses suit `outcome`. */
export async function startFastChain() {
  const anvil = await startAnvil();
  const transport = webSocket(anvil.url.replace("http", "ws"), { retryCount: 0, reconnect: false });
  const client = createClient({ transport });
  const send = (method, ...params) => client.request({ method, params });
  const place = async (name, to) => {
    const { abi, deployedBytecode } = await artifacts.readArtifact(name);
    await send("anvil_setCode", to, deployedBytecode);
    const itemOf = (method) => abi.filter((item) => item.name === method);
    return {
      interface: {
        encodeFunctionData: (method, args) =>
          encodeFunctionData({ abi: itemOf(method), args: asHex(args) }),
        decodeFunctionResult: (method, data) => [
          decodeFunctionResult({ abi: itemOf(method), data }),
        ],
      },
      attempt: (data) =>
        send("eth_call", { to, data }, "latest").then(
          (result) => [true, result],
          (error) => {
            if (error.code !== 3) throw error;
            return [false, error.data ?? "0x"];
          },
        ),
    };
  };

  const close = async () => {
    (await client.transport.getRpcClient()).close();
    anvil.close();
  };
  const chain = { close };
  for (const [at, name] of HARNESSES.entries()) {
    chain[name[0].toLowerCase() + name.slice(1)] = await place(
      name,
      toHex(0x1000 + at, { size: 20 }),
    );
  }
  await place("WordBinStore", STORE_ADDRESS);
  const all = [...Object.values(dictionaries), ...languages];
  await publishAll(directTo(anvil.url), all, "eth_sendTransactionSync");
  return chain;
}
