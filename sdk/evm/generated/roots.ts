// Written by `npm run bindings`. Do not edit.

/** The bundled packed dictionaries' roots, by their checksums. */
export const KNOWN_ROOTS: Readonly<Record<string, `0x${string}` | undefined>> = {
  cbb60a9964be995a95595b41bd3de8fa:
    "0x0ed2620dc45b3520e7244a14c809eded3c0683dfce186b8b2ce1afe82ec112e5",
  "18d1522cd8c24d181c0f40e7961def9a":
    "0xd7cafd6c9197db50caa63636b09c0c26673f7ce216801427a7318517bc4c23d8",
};
