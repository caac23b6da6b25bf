/** Where classic dictionary v2's word list comes from: one commit of dwyl/english-words. */
export const CLASSIC_V2_URL: string =
  "https://raw.githubusercontent.com/dwyl/english-words/20f5cc9b3f0ccc8ce45d814c532b7c2031bba31c/words.txt";

/** The SHA-256 of that list, with a line feed after each word. */
export const CLASSIC_V2_SHA256: string =
  "39a4ead879cc8283de87f2ec58e7b4b340d6caa724db1b52a91dccf2f273c5e7";

/** The list is not bundled, so the root is recorded; a test recomputes it when it has the list. */
export const CLASSIC_V2_ROOT: string =
  "0x56bb101948544fef944e958cc13cde6f147b8d64c9b4bfcbdca5e94ef95b44d7";
