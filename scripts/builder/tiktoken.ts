/** A tiktoken list's tokens as byte strings, in the order in which they were learned. */
export function tokensOf(list: { bpe_ranks: string }): string[] {
  // The list is a name, the first rank, and then each token in Base64.
  const [, , ...tokens] = list.bpe_ranks.trim().split(" ");
  return tokens.map((token) => Buffer.from(token, "base64").toString("latin1"));
}
