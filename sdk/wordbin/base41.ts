// Digits from a QR code's alphanumeric mode. Two bytes make three, the lowest first, and a last odd
// byte makes two. That is as short as Base45, whose space, `+` and `%` a URL turns into other digits.
const DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ$-*.:";
const BASE = DIGITS.length;

export function toBase41(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += 2) {
    const isPair = at + 1 < bytes.length;
    let value = isPair ? (bytes[at] << 8) | bytes[at + 1] : bytes[at];
    for (let count = isPair ? 3 : 2; count > 0; count--, value = Math.floor(value / BASE)) {
      text += DIGITS[value % BASE];
    }
  }
  return text;
}

/** A stray character, a lone digit or a group that overflows does not write back the same. */
export function fromBase41(text: string): Uint8Array | undefined {
  const bytes = Uint8Array.from(
    (text.match(/.{2,3}/g) ?? []).flatMap((group) => {
      const value = [...group].reduceRight((sum, digit) => BASE * sum + DIGITS.indexOf(digit), 0);
      return group.length === 3 ? [value >> 8, value] : [value];
    }),
  );
  return toBase41(bytes) === text ? bytes : undefined;
}
