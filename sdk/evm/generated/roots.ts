// Written by `npm run bindings`. Do not edit.

/** The bundled packed dictionaries' roots, by their checksums. */
export const KNOWN_ROOTS: Readonly<Record<string, `0x${string}` | undefined>> = {
  cbb60a9964be995a95595b41bd3de8fa:
    "0x0ed2620dc45b3520e7244a14c809eded3c0683dfce186b8b2ce1afe82ec112e5",
  "18d1522cd8c24d181c0f40e7961def9a":
    "0xd7cafd6c9197db50caa63636b09c0c26673f7ce216801427a7318517bc4c23d8",
  c4872419b86ab86df6c2695dbf734eaf:
    "0x4f86cdc9e5ecd8497454880d332308d3ba022efdde95cf778d0e3d22ee77b10b",
  "62d7569e4a7f9285a0d10cdee6e89959":
    "0x2f2fd12c069e6350279c81e00708b751fa2167085b5d8aa55e79d1e6015e6040",
  d93fa0dee84bc9ecf071c3e2b6094c0f:
    "0xf1c7ddd71147a949e9ac39c0a7703eca417b7bbb58e366ca6ea7bf4cad098dac",
  "6605492bfa588d9d781acc8474ed69d8":
    "0x17f449b8638a8977f9340b8bfe8da0315d95acc8ee418c6d6c7b59742ea977cf",
  "7906cb43e973ebeaf1c1a3a47fdff26b":
    "0xf2263e64eda2da49c98dee09ed17e732a9f6059c23165b99c62c8b56daf772c1",
  "1cb0a1a12bc8801d8c156877d0020273":
    "0x9564194bc70e3ebc4d49f48f0c5c1ce4edf6000a0d5eaedd28cb18fa9b5684ba",
  "3e72d6aeae02395112a7f03afa673b69":
    "0xf15ec12b387568e88c4a6c65ae3ef5adcfc69d9ce11cca6cc9289debf89de502",
  "4247c4416f26fe68e87c105694617c62":
    "0x6cd327c8cc74adeb4dca07aa748b404dcac5b834f260ac1b5d09e042a7166e87",
  "2df9bad1acb1138fccde25b28cc7afa0":
    "0x47f5da0ca483c7bcbd820ef140d1b4a058df68da596db24caf6237fde4d38743",
  b40386b6e1c467e4e4b0b48dab3aabfe:
    "0xcc65f15bcfc332b7a699d5f760956d7299d0a7dfb84769ef0ae40f2eb23cc378",
  "7fcf49ac01fbd52e300b868250a82b49":
    "0x5479e0e117ca6c58a5ea7ad66ff503d0f529e678c16965f8a2664d266db4aafb",
  "95729dfcad0d0016250b360329c99473":
    "0xda8e4045419f682d4d49e8c7a7d9c52f8864fc5dcd20829e80e6eab59e58e61d",
  "94f0b18321a569ececaa94ca599309aa":
    "0x22f110b86b637c68dd68b09d264c82801869a0e60120f229faf0a3b0e515b639",
  aa609549b1dbc7b4f0fc1f08bec1974b:
    "0x991f0d9cb24a4ae821d9e824f74a94cd1eb8a6fad30f0311088339fc5f087a36",
  d4de89e7c1d190942babee1d7c81d220:
    "0xd2db12b2252ff3d9a77dc2b741fd9e7c54e64c5918c714dd70be94c96da06b44",
};

export const KNOWN_NAMES: Readonly<Record<string, string>> = {
  cbb60a9964be995a95595b41bd3de8fa: "english",
  "18d1522cd8c24d181c0f40e7961def9a": "bip39",
  c4872419b86ab86df6c2695dbf734eaf: "chinese",
  "62d7569e4a7f9285a0d10cdee6e89959": "japanese",
  d93fa0dee84bc9ecf071c3e2b6094c0f: "korean",
  "6605492bfa588d9d781acc8474ed69d8": "russian",
  "7906cb43e973ebeaf1c1a3a47fdff26b": "arabic",
  "1cb0a1a12bc8801d8c156877d0020273": "thai",
  "3e72d6aeae02395112a7f03afa673b69": "hindi",
  "4247c4416f26fe68e87c105694617c62": "spanish",
  "2df9bad1acb1138fccde25b28cc7afa0": "portuguese",
  b40386b6e1c467e4e4b0b48dab3aabfe: "french",
  "7fcf49ac01fbd52e300b868250a82b49": "german",
  "95729dfcad0d0016250b360329c99473": "turkish",
  "94f0b18321a569ececaa94ca599309aa": "vietnamese",
  aa609549b1dbc7b4f0fc1f08bec1974b: "indonesian",
  d4de89e7c1d190942babee1d7c81d220: "alphabets",
};
