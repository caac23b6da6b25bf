/** A list of pieces with Huffman code lengths. */
export interface PackedDictionary {
  readonly format: "wordbin-packed";
  readonly formatVersion: 1;
  /** The header of its payloads in hex: one byte if it is bundled, or `97` and a tag. */
  readonly header: string;
  readonly description: string;
  readonly checksum: string;
  /** For each code length in bits, its pieces in code order. */
  readonly pieces: Readonly<Record<string, string>>;
}
