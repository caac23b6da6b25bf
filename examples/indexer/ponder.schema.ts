import { index, onchainTable } from "ponder";

/** One row for each event. */
export const label = onchainTable(
  "label",
  (column) => ({
    /** Sorts in chain order. */
    id: column.text().primaryKey(),
    event: column.text().notNull(),
    /** Null where there is an `error`. For a record, its fields joined by commas. */
    text: column.text(),
    /** Exact searches use this, as Postgres cannot index a long text. Null for a record. */
    textHash: column.hex(),
    fields: column.text().array(),
    error: column.text(),
    payload: column.hex(),
    sender: column.hex().notNull(),
    verified: column.boolean().notNull(),
    root: column.hex(),
    tokenId: column.bigint(),
    address: column.hex().notNull(),
    blockNumber: column.bigint().notNull(),
    timestamp: column.bigint().notNull(),
    transactionHash: column.hex().notNull(),
  }),
  (table) => ({
    byText: index().on(table.textHash, table.id),
    bySender: index().on(table.sender, table.id),
    byToken: index().on(table.tokenId, table.id),
  }),
);
