import { CASE_BIT, isCapital, isSmallLetter, LOWER_CASE } from "./casing.js";
import { isControl, MAX_PIECE_BYTES } from "./piece.js";
import type { PieceList } from "./piece-list.js";

/**
 * A fit says how a piece can stand in a text: it is 8 times the piece's kind, plus 1, 2 and 4 if the
 * cases as-is, capital and upper give the piece the text's capitals.
 */
export const FITS: number = 3 * 8;

/** Nodes are even, so none is this. */
const ROOT = 1;
const FREE = 0;
const NO_PIECE = -1;

/**
 * Finds the pieces that match a text from some place on, with a trie that ignores ASCII case. Each
 * piece links to the next that matches wherever it does, so the longest match leads to all others.
 */
export class Matcher {
  /** By piece: the next match, which is negative after the last. */
  readonly nextMatch: Int32Array;
  readonly lengths: Uint8Array;
  /** By piece: its fit where the text has no capital. */
  private readonly plainFits: Uint8Array;
  /** By piece: masks with bit n set where its byte n is a capital, and where it is a letter. */
  private readonly capitals: Int32Array;
  private readonly letters: Int32Array;
  /** The trie as a hash table. A node is a pair: its parent and byte, then its longest match. */
  private readonly nodes: Int32Array;
  private readonly shift: number;
  /** By two bytes: their node, or the root if no piece starts so. It spares most walks two steps. */
  private readonly pairs = new Int32Array(1 << 16).fill(ROOT);

  constructor(private readonly pieces: PieceList) {
    const { kinds, starts, texts } = pieces;
    this.nextMatch = new Int32Array(kinds.length);
    this.lengths = new Uint8Array(kinds.length);
    this.plainFits = new Uint8Array(kinds.length);
    this.capitals = new Int32Array(kinds.length);
    this.letters = new Int32Array(kinds.length);
    const mostNodes = 1 + texts.length;
    this.shift = Math.clz32(mostNodes + (mostNodes >> 2));
    this.nodes = new Int32Array(2 << (32 - this.shift));

    // Shortest first, so that the matches of a piece's beginning are known when it is added.
    const byLength = Array.from({ length: MAX_PIECE_BYTES + 1 }, (): number[] => []);
    kinds.forEach((kind, piece) => {
      if (!isControl(kind)) byLength[starts[piece + 1] - starts[piece]].push(piece);
    });
    for (const pieces of byLength) pieces.forEach((piece) => this.insert(piece));
  }

  /** There always is one, as each single byte is a piece. */
  longestMatch(text: Uint8Array, start: number): number {
    const { nodes, shift } = this;
    const first = LOWER_CASE[text[start]];
    let node =
      start + 1 < text.length ? this.pairs[(first << 8) | LOWER_CASE[text[start + 1]]] : ROOT;
    if (node === ROOT) return nodes[nodeFor(nodes, shift, keyOf(ROOT, first)) + 1];
    let longest = nodes[node + 1];
    for (let at = start + 2; at < text.length; at++) {
      node = nodeFor(nodes, shift, keyOf(node, text[at]));
      if (nodes[node] === FREE) break;
      longest = nodes[node + 1];
    }
    return longest;
  }

  /** `capitals` has bit n set if the text has a capital n bytes after the piece's start. */
  fitOf(piece: number, capitals: number): number {
    const within = capitals & ~(-1 << this.lengths[piece]);
    return within === 0 ? this.plainFits[piece] : this.fitTo(piece, within);
  }

  private fitTo(piece: number, capitals: number): number {
    const own = this.capitals[piece];
    const letters = this.letters[piece];
    return (
      (this.pieces.kinds[piece] << 3) |
      (capitals === own ? 1 : 0) |
      (capitals === (own | (letters & 1)) ? 2 : 0) |
      (capitals === letters ? 4 : 0)
    );
  }

  private insert(piece: number): void {
    const { nodes, shift } = this;
    const { starts, texts } = this.pieces;
    const length = starts[piece + 1] - starts[piece];
    let node = ROOT;
    let longest = NO_PIECE;
    for (let at = 0; at < length; at++) {
      const byte = texts[starts[piece] + at];
      if (isCapital(byte)) this.capitals[piece] |= 1 << at;
      if (isSmallLetter(byte | CASE_BIT)) this.letters[piece] |= 1 << at;
      const key = keyOf(node, byte);
      node = nodeFor(nodes, shift, key);
      if (nodes[node] === FREE) nodes[node + 1] = longest;
      nodes[node] = key;
      longest = nodes[node + 1];
      if (at === 1) this.pairs[(LOWER_CASE[texts[starts[piece]]] << 8) | LOWER_CASE[byte]] = node;
    }
    nodes[node + 1] = piece;
    this.nextMatch[piece] = longest;
    this.lengths[piece] = length;
    this.plainFits[piece] = this.fitTo(piece, 0);
  }
}

/** Never FREE: the parent is offset, as node 0 is a node like any other. */
function keyOf(parent: number, byte: number): number {
  return ((parent + 1) << 8) | LOWER_CASE[byte];
}

/** The node with this key, or the free pair where it would go. */
function nodeFor(nodes: Int32Array, shift: number, key: number): number {
  let node = (Math.imul(key, 0x9e3779b1) >>> shift) << 1;
  while (nodes[node] !== key && nodes[node] !== FREE) node = (node + 2) & (nodes.length - 1);
  return node;
}
