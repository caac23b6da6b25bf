const TITLES: Record<string, string> = {
  russian: "Russian and Ukrainian",
  arabic: "Arabic and Persian",
  alphabets: "Other alphabets",
  bip39: "BIP-39 words",
  classic: "Classic v1",
  own: "Your own",
  auto: "Best language for each row",
  trained: "Trained on your table",
};

/** What the page calls a dictionary, given its name in the menu or in an estimate. */
export function titleOf(name: string): string {
  return TITLES[name] ?? name[0].toUpperCase() + name.slice(1);
}
