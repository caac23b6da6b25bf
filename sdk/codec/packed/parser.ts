import { SPACE } from "../bytes.js";
import { MAX_TEXT_BYTES } from "../limits.js";
import {
  type Case,
  caseOfControl,
  defaultCase,
  impliesSpace,
  isCapital,
  isSmallLetter,
  Style,
} from "./casing.js";
import { isControl, Kind, type Piece } from "./piece.js";
import { NONE, ROOT, Trie } from "./trie.js";

export interface Parse {
  style: Style;
  cost: number;
  /** The pieces in order, controls included. */
  indexes: number[];
}

// For each position in the text, the cheapest way to spell the rest: its cost, its first piece,
// the control before that piece, and where that piece ends. Shared, as parsing never yields.
const restCost = new Int32Array(MAX_TEXT_BYTES + 1);
const stepPiece = new Int32Array(MAX_TEXT_BYTES);
const stepControl = new Int32Array(MAX_TEXT_BYTES);
const stepEnd = new Int32Array(MAX_TEXT_BYTES);

const UNREACHED = 0x3fffffff;

const SPACING_CONTROLS: readonly Kind[] = [Kind.AsIs, Kind.Capital, Kind.Upper];
const JOINING_CONTROLS: readonly Kind[] = [Kind.JoinAsIs, Kind.JoinCapital];
const ALL_CONTROLS: readonly Kind[] = [...SPACING_CONTROLS, ...JOINING_CONTROLS];

/**
 * Finds the cheapest spelling of a text by dynamic programming from its end. Ties go to the lower
 * style and then to the lower indexes, which with canonical codes is the smaller bit string.
 */
export class Parser {
  private readonly trie: Trie;
  private readonly kinds: Uint8Array;
  /** Bit n is set where a piece's byte n is an ASCII capital, or an ASCII letter. */
  private readonly capitals: Int32Array;
  private readonly letters: Int32Array;
  /** The index of each control, by kind. */
  private readonly controls: number[] = [];

  /** `costs` holds a positive whole number for each piece, and may change between calls. */
  constructor(
    pieces: readonly Piece[],
    readonly costs: Int32Array,
  ) {
    this.trie = new Trie(pieces);
    this.kinds = new Uint8Array(pieces.length);
    this.capitals = new Int32Array(pieces.length);
    this.letters = new Int32Array(pieces.length);
    pieces.forEach(({ kind, text }, index) => {
      this.kinds[index] = kind;
      if (isControl(kind)) this.controls[kind] ??= index;
      for (let at = 0; at < text.length; at++) {
        const byte = text.charCodeAt(at);
        if (isCapital(byte)) this.capitals[index] |= 1 << at;
        if (isCapital(byte) || isSmallLetter(byte)) this.letters[index] |= 1 << at;
      }
    });
  }

  parse(text: Uint8Array): Parse {
    let lastCapital = text.length - 1;
    while (lastCapital >= 0 && !isCapital(text[lastCapital])) lastCapital--;

    // A style can win only by supplying a capital. Sentence differs from as-is in the first step.
    this.search(text, Style.AsIs, text.length);
    let best = trace(text, Style.AsIs, 0);
    const lastStyle = lastCapital > 0 ? Style.Upper : lastCapital + 1;
    for (let style: Style = Style.Sentence; style <= lastStyle; style++) {
      this.search(text, style as Style, style === Style.Sentence ? 1 : text.length);
      if (restCost[0] < best.cost) best = trace(text, style as Style, 0);
    }
    return best;
  }

  /** The cheapest as-is spelling of what follows the first `from` bytes. */
  parseRest(text: Uint8Array, from: number): Parse {
    this.search(text, Style.AsIs, text.length);
    return trace(text, Style.AsIs, from);
  }

  /** Finds the steps from each position below `count`, given those from the later ones. */
  private search(text: Uint8Array, style: Style, count: number): void {
    const { trie } = this;
    for (let at = 0; at < count; at++) restCost[at] = UNREACHED;
    restCost[text.length] = 0;

    for (let start = count - 1; start >= 0; start--) {
      const afterWord = impliesSpace(text, start);
      const afterImpliedSpace =
        start > 1 && text[start - 1] === SPACE && impliesSpace(text, start - 1);
      let capitals = 0;
      let node = ROOT;
      for (let end = start; end < text.length;) {
        const byte = text[end];
        node = trie.child(node, byte);
        if (node === ROOT) break;
        if (isCapital(byte)) capitals |= 1 << (end - start);
        end++;
        for (let piece = trie.firstPiece[node]; piece !== NONE; piece = trie.nextPiece[piece]) {
          const kind = this.kinds[piece];
          const isWord = kind !== Kind.Part;
          if (isWord && afterWord) {
            this.offerControls(start, end, piece, capitals, JOINING_CONTROLS);
            continue;
          }
          const spaced = isWord && afterImpliedSpace;
          if (this.capitalsIn(defaultCase(style, kind, text, start), piece) === capitals) {
            offer(start, end, this.costs[piece], NONE, piece);
            if (spaced) offer(start - 1, end, this.costs[piece], NONE, piece);
          } else {
            this.offerControls(start, end, piece, capitals, ALL_CONTROLS);
            if (spaced) this.offerControls(start - 1, end, piece, capitals, SPACING_CONTROLS);
          }
        }
      }
    }
  }

  /** Offers `piece` after each of the controls that gives it the wanted capitals. */
  private offerControls(
    from: number,
    end: number,
    piece: number,
    capitals: number,
    kinds: readonly Kind[],
  ): void {
    for (const kind of kinds) {
      if (this.capitalsIn(caseOfControl(kind), piece) !== capitals) continue;
      const control = this.controls[kind];
      offer(from, end, this.costs[control] + this.costs[piece], control, piece);
    }
  }

  private capitalsIn(pieceCase: Case, piece: number): number {
    if (pieceCase === Kind.Upper) return this.letters[piece];
    return this.capitals[piece] | (pieceCase === Kind.Capital ? this.letters[piece] & 1 : 0);
  }
}

function offer(from: number, end: number, stepCost: number, control: number, piece: number): void {
  const cost = stepCost + restCost[end];
  if (cost > restCost[from]) return;
  if (cost === restCost[from]) {
    const first = control === NONE ? piece : control;
    const rival = stepControl[from] === NONE ? stepPiece[from] : stepControl[from];
    if (first > rival || (first === rival && piece > stepPiece[from])) return;
  }
  restCost[from] = cost;
  stepControl[from] = control;
  stepPiece[from] = piece;
  stepEnd[from] = end;
}

function trace(text: Uint8Array, style: Style, from: number): Parse {
  const indexes: number[] = [];
  for (let at = from; at < text.length; at = stepEnd[at]) {
    if (stepControl[at] !== NONE) indexes.push(stepControl[at]);
    indexes.push(stepPiece[at]);
  }
  return { style, cost: restCost[from], indexes };
}
