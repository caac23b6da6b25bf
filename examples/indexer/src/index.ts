import { type Context, type Event, ponder } from "ponder:registry";
import { label } from "ponder:schema";
import { decodeEventArgs, dictionaryRoot, type Reading, textHash } from "wordbin/evm";
import { bundled, others } from "./dictionaries";
import { storable } from "./storable";

const dictionaries = [...bundled, ...others];

for (const name of ["TextVerified", "PayloadEmitted", "LabelEmitted"] as const) {
  ponder.on(`WordBin:${name}`, async ({ event, context }) => {
    await context.db.insert(label).values({
      ...rowOf(event, decodeEventArgs(event.args, dictionaries)),
      event: name,
      verified: name === "TextVerified",
      root: event.args.root,
    });
  });
}

ponder.on("Nft:Named", async ({ event, context }) => {
  const reading = decodeEventArgs({ payload: event.args.name }, await readersOf(context));
  await context.db.insert(label).values({
    ...rowOf(event, reading),
    event: "Named",
    verified: false,
    tokenId: event.args.tokenId,
  });
});

type Row = Omit<typeof label.$inferInsert, "event" | "verified">;

function rowOf(event: Event, { text, fields, error, payload }: Reading): Row {
  return {
    id: event.id,
    text: text && storable(text),
    textHash: error || fields ? null : textHash(text),
    fields: fields?.map(storable),
    error: error?.message,
    payload,
    sender: event.args.sender,
    address: event.log.address,
    blockNumber: event.block.number,
    timestamp: event.block.timestamp,
    transactionHash: event.transaction.hash,
  };
}

let nftDictionaries: typeof bundled | undefined;

/** A name is in a bundled dictionary, or in the collection's own. */
async function readersOf({ client, contracts }: Context): Promise<typeof bundled> {
  if (nftDictionaries) return nftDictionaries;
  const { abi, address } = contracts.Nft;
  const root = await client.readContract({
    abi,
    address,
    functionName: "ROOT",
    cache: "immutable",
  });
  return (nftDictionaries = [
    ...bundled,
    ...others.filter((each) => dictionaryRoot(each) === root),
  ]);
}
