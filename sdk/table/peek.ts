export interface Peeked<Item> {
  head: Item[];
  /** Whether `head` is all that there is. */
  isWhole: boolean;
  /** Every item, those of the head included. */
  all: AsyncIterable<Item>;
}

/** Reads items until their sizes add up to `enough`, and loses none of them. */
export async function peek<Item>(
  items: AsyncIterable<Item> | Iterable<Item>,
  enough: number,
  sizeOf: (item: Item) => number,
): Promise<Peeked<Item>> {
  const rest = (async function* () {
    yield* items;
  })();
  const head: Item[] = [];
  let isWhole = false;
  for (let size = 0; size < enough && !isWhole;) {
    const next = await rest.next();
    if (next.done) isWhole = true;
    else size += sizeOf(head[head.push(next.value) - 1]);
  }
  async function* all(): AsyncGenerator<Item> {
    try {
      yield* head;
      yield* rest;
    } finally {
      await rest.return();
    }
  }
  return { head, isWhole, all: all() };
}
