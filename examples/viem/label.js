import { createWalletClient, http } from "viem";
import { english } from "wordbin/english";
import { decodeOnChain, emitText, readEvents, setup } from "wordbin/evm";

// A local node signs with its own accounts. Elsewhere, give the client an account and a chain.
const client = createWalletClient({
  transport: http(process.env.RPC_URL ?? "http://127.0.0.1:8545"),
});

await setup(client, [english]);
await emitText(client, english, "Golden Dragon");

for await (const { text, payload } of readEvents(client, { dictionaries: [english] })) {
  console.log(payload, text, await decodeOnChain(client, english, payload));
}
