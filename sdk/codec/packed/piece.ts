/** What a piece does; the values are those committed in buckets. */
export const Kind = {
  /** Continues the text directly. */
  Part: 0,
  /** Starts a word, after an implied space. */
  Word: 1,
  /** A word, like "of", that the Title style leaves as it is. */
  MinorWord: 2,
  // The controls have no text. They set the next piece's case; the last two also drop its space.
  AsIs: 3,
  Capital: 4,
  Upper: 5,
  JoinAsIs: 6,
  JoinCapital: 7,
} as const;
export type Kind = (typeof Kind)[keyof typeof Kind];

export interface Piece {
  readonly kind: Kind;
  /** Its bytes as a byte string, since a part can be a fragment of a character. */
  readonly text: string;
}

export interface CodedPiece extends Piece {
  /** The length of its code. */
  readonly bits: number;
}

/** A piece's length takes five bits of a bucket, and with its space it fits one EVM word. */
export const MAX_PIECE_BYTES: number = 31;
export const MAX_CODE_BITS: number = 24;
export const MAX_PIECES: number = 65_536;

export function isControl(kind: number): boolean {
  return kind >= Kind.AsIs;
}

export const REQUIRED_COUNT: number = 5 + 256;

/** Every dictionary holds these, so that any text encodes: each control and each single byte. */
export function requiredPieces(): Piece[] {
  return [
    ...Object.values(Kind)
      .filter(isControl)
      .map((kind) => ({ kind, text: "" })),
    ...Array.from({ length: 256 }, (_, byte) => ({
      kind: Kind.Part,
      text: String.fromCharCode(byte),
    })),
  ];
}

/** A string that is equal for equal pieces. */
export function pieceKey({ kind, text }: Piece): string {
  return kind + text;
}
