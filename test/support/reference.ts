// A plain twin of the packed format, written from docs/format.md: strings of bits, and no tricks.
const CONTROLS = {
  "!as-is": { pieceCase: "as is" },
  "!capital": { pieceCase: "capital" },
  "!upper": { pieceCase: "upper" },
  "!join-as-is": { pieceCase: "as is", joins: true },
  "!join-capital": { pieceCase: "capital", joins: true },
};

export class Reference {
  pieces = [];

  constructor(dictionary) {
    let code = 0;
    let previousBits = 0;
    for (const [bits, row] of Object.entries(dictionary.pieces)) {
      code *= 2 ** (Number(bits) - previousBits);
      previousBits = Number(bits);
      for (const spelling of row.split(" ")) {
        const text = Buffer.from(spelling.slice(1))
          .toString("latin1")
          .replace(/%(..)/g, (_, digits) => String.fromCharCode(parseInt(digits, 16)));
        const piece = { mark: spelling[0], text, control: CONTROLS[spelling] };
        this.pieces.push({ ...piece, code: (code++).toString(2).padStart(previousBits, "0") });
      }
    }
    this.header = dictionary.header;
    this.byCode = new Map(this.pieces.map((piece) => [piece.code, piece]));
  }

  append(text, style, control, { mark, text: piece }) {
    let pieceCase = "as is";
    if (control) pieceCase = control.pieceCase;
    else if (style === "11") pieceCase = "upper";
    else if (text === "") pieceCase = style === "00" ? "as is" : "capital";
    else if (mark === "+" && /[A-Z]{2}$/.test(text)) pieceCase = "upper";
    else if (mark === "_" && style === "10") pieceCase = "capital";

    const space = mark !== "+" && !control?.joins && /[0-9A-Za-z\x80-\xff]$/.test(text) ? " " : "";
    const raised = { "as is": /$^/, capital: /^[a-z]/, upper: /[a-z]/g }[pieceCase];
    return text + space + piece.replace(raised, (letter) => letter.toUpperCase());
  }

  /** The content in hex, or undefined for a malformed payload. */
  decode(payload) {
    const body = payload.subarray(this.header.length / 2);
    const bits = Array.from(body, (byte) => byte.toString(2).padStart(8, "0")).join("");
    let [text, code, control] = ["", "", undefined];
    for (const bit of bits.slice(2)) {
      const piece = this.byCode.get((code += bit));
      if (!piece) continue;
      if (piece.control && control) return undefined;
      if (!piece.control) text = this.append(text, bits.slice(0, 2), control, piece);
      [code, control] = ["", piece.control];
    }
    const isWhole = bits !== "" && !control && /^1{0,7}$/.test(code);
    return isWhole ? Buffer.from(text, "latin1").toString("hex") : undefined;
  }

  /** The payload in hex, by trying every piece and control after every prefix of the text. */
  encode(string) {
    const text = Buffer.from(string).toString("latin1");
    const better = (a, b) =>
      b === undefined || a.length < b.length || (a.length === b.length && a < b) ? a : b;
    const controls = [{ code: "" }, ...this.pieces.filter(({ control }) => control)];
    const folded = text.toLowerCase();
    const usable = this.pieces.filter(
      (piece) => !piece.control && folded.includes(piece.text.toLowerCase()),
    );
    let bits;
    for (const style of ["00", "01", "10", "11"]) {
      const best = [style];
      for (let at = 0; at < text.length; at++) {
        for (const piece of usable) {
          for (const { code, control } of controls) {
            const next = this.append(text.slice(0, at), style, control, piece);
            if (text.startsWith(next))
              best[next.length] = better(best[at] + code + piece.code, best[next.length]);
          }
        }
      }
      bits = better(best[text.length], bits);
    }
    const body = bits.match(/.{1,8}/g).map((byte) => parseInt(byte.padEnd(8, "1"), 2));
    const packed = this.header + Buffer.from(body).toString("hex");
    return packed.length / 2 > 1 + text.length
      ? `94${Buffer.from(string).toString("hex")}`
      : packed;
  }

  /** A payload of the given style and pieces, which need not be what the encoder would write. */
  assemble(style, spellings) {
    const codeOf = (spelling) =>
      this.pieces.find(({ mark, text }) => mark + text === spelling).code;
    const body = (style + spellings.map(codeOf).join("")).match(/.{1,8}/g);
    return (
      this.header +
      Buffer.from(body.map((byte) => parseInt(byte.padEnd(8, "1"), 2))).toString("hex")
    );
  }
}
