import { CASE_BIT, isCapital } from "./casing.js";
import { isControl, type Piece } from "./piece.js";

export const ROOT: number = 0;
export const NONE: number = -1;

/** Finds the pieces that match a text, ignoring ASCII case. Its edges live in one hash table. */
export class Trie {
  /** For each node, the first piece that ends there. */
  readonly firstPiece: Int32Array;
  /** For each piece, the next one that ends at the same node. */
  readonly nextPiece: Int32Array;
  /** Pairs of an edge's key and its child; a child of `ROOT` marks a free pair. */
  private readonly edges: Int32Array;
  private readonly shift: number;

  constructor(pieces: readonly Piece[]) {
    const mostNodes = pieces.reduce((count, { text }) => count + text.length, 1);
    this.shift = Math.clz32(mostNodes + (mostNodes >> 2));
    this.edges = new Int32Array(2 << (32 - this.shift));
    this.firstPiece = new Int32Array(mostNodes).fill(NONE);
    this.nextPiece = new Int32Array(pieces.length);

    let nodes = 1;
    pieces.forEach(({ kind, text }, index) => {
      if (isControl(kind)) return;
      let node = ROOT;
      for (let at = 0; at < text.length; at++) {
        const key = edgeKey(node, text.charCodeAt(at));
        const slot = this.slotOf(key);
        this.edges[slot] = key;
        node = this.edges[slot + 1] ||= nodes++;
      }
      this.nextPiece[index] = this.firstPiece[node];
      this.firstPiece[node] = index;
    });
  }

  /** The node that `byte` leads to, or `ROOT` if there is none. */
  child(node: number, byte: number): number {
    return this.edges[this.slotOf(edgeKey(node, byte)) + 1];
  }

  private slotOf(key: number): number {
    const edges = this.edges;
    let slot = (Math.imul(key, 0x9e3779b1) >>> this.shift) << 1;
    while (edges[slot] !== key && edges[slot + 1] !== ROOT) slot = (slot + 2) & (edges.length - 1);
    return slot;
  }
}

function edgeKey(node: number, byte: number): number {
  return (node << 8) | (isCapital(byte) ? byte | CASE_BIT : byte);
}
