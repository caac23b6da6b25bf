import { strict as assert } from "node:assert";
import { createRequire } from "node:module";
import { type BaseContract, type Contract, hexlify, toUtf8Bytes } from "ethers";
import * as evm from "../../../sdk/evm/index.js";
import { type Dictionary, encode } from "../../../sdk/index.js";
import { type BenchChain, gasOf } from "./bench-chain.js";
import type { Costs } from "./figures.js";

const { LibZip } = createRequire(import.meta.url)("solady") as {
  LibZip: { flzCompress(hex: string): string };
};

/** Stores, emits, reads and verifies one text in each way, and checks what comes back. */
export async function textCosts(
  chain: BenchChain,
  tight: Contract,
  dictionary: Dictionary,
  text: string,
): Promise<Costs> {
  const { bench, signer } = chain;
  const { verifier, store } = chain.deployment;
  const [id, otherId] = [chain.freshId(), chain.freshId()];
  const utf8 = toUtf8Bytes(text);
  const zipped = LibZip.flzCompress(hexlify(utf8));
  const payload = encode(dictionary, text);
  const label = evm.fitsLabel(payload) ? evm.toLabel(payload) : undefined;
  const root = evm.dictionaryRoot(dictionary);
  // The benchmark's phrases are random, so one in 16 has a valid checksum.
  const allowed = { allowSeedPhrase: true };

  const send = (call: { to: string; data: string }): Promise<number> =>
    gasOf(signer.sendTransaction(call));
  const read = async (target: BaseContract, method: string, args: unknown[]): Promise<number> => {
    const [gas, result] = await chain.view(target, method, args);
    assert.equal(result, text);
    return gas;
  };
  const emitWordOr = (word: string | undefined, data: Uint8Array): Promise<number> =>
    gasOf(word ? bench.emitTopic(word) : bench.emitData(data));

  return {
    store: {
      string: await gasOf(bench.storeString(id, text)),
      ShortStrings: await gasOf(bench.storeShortString(otherId, text)),
      Solady: await gasOf(tight.store(id, utf8)),
      LibZip: await gasOf(tight.store(otherId, zipped)),
      WordBin: await gasOf(label ? bench.storeLabel(id, label) : bench.storeBytes(id, payload)),
    },
    emit: {
      string: await gasOf(bench.emitData(utf8)),
      // A ShortString has the layout of a short label.
      ShortStrings: await emitWordOr(evm.fitsLabel(utf8) ? evm.toLabel(utf8) : undefined, utf8),
      LibZip: await gasOf(bench.emitData(zipped)),
      WordBin: await emitWordOr(label, payload),
      "WordBin's verifier": await send(evm.emitCall(verifier, dictionary, text, allowed)),
    },
    read: {
      string: await read(bench, "readString", [id]),
      ShortStrings: await read(bench, "readShortString", [otherId]),
      Solady: await read(tight, "read", [id]),
      LibZip: await read(tight, "unzip", [otherId]),
      WordBin: await read(bench, label ? "readLabel" : "readSlot", [id, store, root]),
      "`store.decode`": await read(store, "decode", [root, payload]),
    },
    verify: {
      "`store.verify`": await send(await store.verify.populateTransaction(root, payload, text)),
      "`store.verifyAndEmit`": await gasOf(store.verifyAndEmit(root, payload, text)),
      "`verify`": await send(evm.verifyCall(verifier, dictionary, text, allowed)),
      "`verifyAndEmit`": await send(evm.verifyAndEmitCall(verifier, dictionary, text, allowed)),
    },
  };
}
