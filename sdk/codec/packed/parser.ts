import { SPACE } from "../bytes.js";
import { MAX_TEXT_BYTES } from "../limits.js";
import { caseOfControl, defaultCase, impliesSpace, isCapital, Style, tailOf } from "./casing.js";
import { Match, Matcher } from "./matcher.js";
import { Kind } from "./piece.js";
import type { PieceList } from "./piece-list.js";

export interface Parse {
  style: Style;
  cost: number;
  /** The pieces in order, controls included. */
  indexes: number[];
}

const NONE = -1;
const UNREACHED = 0x3fffffff;

// For each position in the text, the cheapest way to spell the rest: its cost, its first piece,
// the control before that piece, and where that piece ends. Shared, as parsing never yields.
const restCost = new Int32Array(MAX_TEXT_BYTES + 1);
const stepPiece = new Int32Array(MAX_TEXT_BYTES);
const stepControl = new Int32Array(MAX_TEXT_BYTES);
const stepEnd = new Int32Array(MAX_TEXT_BYTES);

/**
 * Finds the cheapest spelling of a text by dynamic programming from its end. Ties go to the lower
 * style and then to the lower indexes, which with canonical codes is the smaller bit string.
 */
export class Parser {
  private readonly matcher: Matcher;
  // For each set of cases, the cheapest control that gives one of them: among the controls that
  // keep a word's space, those that drop it, and all of them.
  private readonly spacingControl: Int32Array;
  private readonly joiningControl: Int32Array;
  private readonly anyControl: Int32Array;

  /** `costs` are positive whole numbers. Those of pieces with text may change between calls. */
  constructor(
    pieces: PieceList,
    readonly costs: Int32Array,
  ) {
    this.matcher = new Matcher(pieces);
    const spacing = [Kind.AsIs, Kind.Capital, Kind.Upper];
    const joining = [Kind.JoinAsIs, Kind.JoinCapital];
    this.spacingControl = cheapestControls(pieces, costs, spacing);
    this.joiningControl = cheapestControls(pieces, costs, joining);
    this.anyControl = cheapestControls(pieces, costs, [...spacing, ...joining]);
  }

  parse(text: Uint8Array): Parse {
    let lastCapital = text.length - 1;
    while (lastCapital >= 0 && !isCapital(text[lastCapital])) lastCapital--;
    // A style can win only by supplying a capital, and only Title and UPPER supply later ones.
    const lastStyle = lastCapital > 0 ? Style.Upper : lastCapital + 1;

    const used = this.matcher.findAll(text);
    this.search(text, Style.AsIs, text.length, used);
    let best = trace(text, Style.AsIs, 0);
    for (let style: Style = Style.Sentence; style <= lastStyle; style++) {
      // Sentence differs from as-is in the first step alone.
      this.search(text, style as Style, style === Style.Sentence ? 1 : text.length, used);
      if (restCost[0] < best.cost) best = trace(text, style as Style, 0);
    }
    return best;
  }

  /** The cheapest as-is spelling of what follows the first `from` bytes. */
  parseRest(text: Uint8Array, from: number): Parse {
    this.search(text, Style.AsIs, text.length, this.matcher.findAll(text));
    return trace(text, Style.AsIs, from);
  }

  /** Finds the steps from each position below `count`, given those from the later ones. */
  private search(text: Uint8Array, style: Style, count: number, used: number): void {
    const { costs } = this;
    const { matches } = this.matcher;
    for (let at = 0; at < count; at++) restCost[at] = UNREACHED;
    restCost[text.length] = 0;
    let match = count < text.length ? used : 0;
    while (match > 0 && matches[match - Match.Size + Match.Start] < count) match -= Match.Size;

    while (match < used) {
      const start = matches[match + Match.Start];
      const tail = tailOf(text, start);
      const afterWord = impliesSpace(tail);
      const afterImpliedSpace = (tail & 0xff) === SPACE && impliesSpace(tail >> 8);

      for (; match < used && matches[match + Match.Start] === start; match += Match.Size) {
        const end = matches[match + Match.End];
        const piece = matches[match + Match.Piece];
        // Most matches lose even with no control, and this spares them the rest.
        if (costs[piece] + restCost[end] > restCost[start] && !afterImpliedSpace) continue;
        const kind = matches[match + Match.Kind];
        const cases = matches[match + Match.Cases];
        if (kind !== Kind.Part && afterWord) {
          const control = this.joiningControl[cases];
          if (control !== NONE) this.offer(start, end, control, piece);
          continue;
        }
        const isDefault = (cases >> defaultCase(style, kind, start === 0, tail)) & 1;
        this.offer(start, end, isDefault ? NONE : this.anyControl[cases], piece);
        if (kind !== Kind.Part && afterImpliedSpace) {
          this.offer(start - 1, end, isDefault ? NONE : this.spacingControl[cases], piece);
        }
      }
    }
  }

  private offer(from: number, end: number, control: number, piece: number): void {
    const cost = (control === NONE ? 0 : this.costs[control]) + this.costs[piece] + restCost[end];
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
}

function cheapestControls(
  pieces: PieceList,
  costs: Int32Array,
  kinds: readonly Kind[],
): Int32Array {
  const controls = kinds
    .map((wanted) => pieces.kinds.indexOf(wanted))
    .sort((a, b) => costs[a] - costs[b] || a - b);
  return Int32Array.from(
    { length: 2 << Kind.Upper },
    (_, cases) =>
      controls.find((index) => (cases >> caseOfControl(pieces.kinds[index])) & 1) ?? NONE,
  );
}

function trace(text: Uint8Array, style: Style, from: number): Parse {
  const indexes: number[] = [];
  for (let at = from; at < text.length; at = stepEnd[at]) {
    if (stepControl[at] !== NONE) indexes.push(stepControl[at]);
    indexes.push(stepPiece[at]);
  }
  return { style, cost: restCost[from], indexes };
}
