import { CASE_BIT, isCapital, isSmallLetter } from "./casing.js";
import { isControl, Kind } from "./piece.js";
import type { PieceList } from "./piece-list.js";

/** The fields of a match. `Cases` has bit n set if case n gives the piece the text's capitals. */
export const Match = { Start: 0, End: 1, Piece: 2, Kind: 3, Cases: 4, Size: 5 } as const;

/** The fields of a piece. The masks have bit n set where its byte n is a capital, or a letter. */
const Info = { Next: 0, Kind: 1, Capitals: 2, Letters: 3, Size: 4 } as const;

const ROOT = 1;
const FREE = 0;
const NO_PIECE = -1;

/** Finds every piece that can stand at each place in a text, with a trie that ignores ASCII case. */
export class Matcher {
  /** The matches of the last text, by falling start. */
  matches: Int32Array = new Int32Array(1024 * Match.Size);
  /** The trie as a hash table. A node is a pair: its parent and byte, then its first piece. */
  private readonly nodes: Int32Array;
  private readonly shift: number;
  private readonly info: Int32Array;

  constructor(pieces: PieceList) {
    const mostNodes = 1 + pieces.texts.length;
    this.shift = Math.clz32(mostNodes + (mostNodes >> 2));
    this.nodes = new Int32Array(2 << (32 - this.shift));
    this.info = new Int32Array(pieces.kinds.length * Info.Size);
    for (let index = 0; index < pieces.kinds.length; index++) {
      if (!isControl(pieces.kinds[index])) this.insert(pieces, index);
    }
  }

  /** Fills `matches`, and returns how much of it is used. */
  findAll(text: Uint8Array): number {
    const { nodes, info } = this;
    let used = 0;
    for (let start = text.length - 1; start >= 0; start--) {
      let capitals = 0;
      let node = ROOT;
      for (let at = start; at < text.length; at++) {
        node = this.nodeFor(keyOf(node, text[at]));
        if (nodes[node] === FREE) break;
        if (isCapital(text[at])) capitals |= 1 << (at - start);

        for (let piece = nodes[node + 1]; piece !== NO_PIECE; piece = info[piece * Info.Size]) {
          const cases = casesGiving(capitals, info, piece * Info.Size);
          if (cases === 0) continue;
          if (used === this.matches.length) this.grow();
          const { matches } = this;
          matches[used + Match.Start] = start;
          matches[used + Match.End] = at + 1;
          matches[used + Match.Piece] = piece;
          matches[used + Match.Kind] = info[piece * Info.Size + Info.Kind];
          matches[used + Match.Cases] = cases;
          used += Match.Size;
        }
      }
    }
    return used;
  }

  private insert({ kinds, starts, texts }: PieceList, index: number): void {
    const { nodes, info } = this;
    const fields = index * Info.Size;
    let node = ROOT;
    for (let at = 0; at < starts[index + 1] - starts[index]; at++) {
      const byte = texts[starts[index] + at];
      if (isCapital(byte)) info[fields + Info.Capitals] |= 1 << at;
      if (isSmallLetter(byte | CASE_BIT)) info[fields + Info.Letters] |= 1 << at;
      const key = keyOf(node, byte);
      node = this.nodeFor(key);
      if (nodes[node] === FREE) nodes[node + 1] = NO_PIECE;
      nodes[node] = key;
    }
    info[fields + Info.Kind] = kinds[index];
    info[fields + Info.Next] = nodes[node + 1];
    nodes[node + 1] = index;
  }

  /** The node with this key, or the free pair where it would go. Nodes are even, so none is ROOT. */
  private nodeFor(key: number): number {
    const { nodes } = this;
    let node = (Math.imul(key, 0x9e3779b1) >>> this.shift) << 1;
    while (nodes[node] !== key && nodes[node] !== FREE) node = (node + 2) & (nodes.length - 1);
    return node;
  }

  private grow(): void {
    const larger = new Int32Array(2 * this.matches.length);
    larger.set(this.matches);
    this.matches = larger;
  }
}

/** Never FREE: the parent is offset, as node 0 is a node like any other. */
function keyOf(parent: number, byte: number): number {
  return ((parent + 1) << 8) | (isCapital(byte) ? byte | CASE_BIT : byte);
}

function casesGiving(capitals: number, info: Int32Array, fields: number): number {
  const own = info[fields + Info.Capitals];
  const letters = info[fields + Info.Letters];
  return (
    (capitals === own ? 1 << Kind.AsIs : 0) |
    (capitals === (own | (letters & 1)) ? 1 << Kind.Capital : 0) |
    (capitals === letters ? 1 << Kind.Upper : 0)
  );
}
