import { readFileSync, writeFileSync } from "node:fs";
import { extname, join } from "node:path";
import { expect } from "chai";
import jsQR from "jsqr";
import { bip39 } from "../../sdk/dictionary/bip39.js";
import { english } from "../../sdk/dictionary/english.js";
import { arabic, japanese, thai } from "../../sdk/dictionary/languages/index.js";
import { toHex, toLabel, toNarrowLabel } from "../../sdk/evm/index.js";
import {
  encode,
  encodeRecord,
  formatPayload,
  inspectPayload,
  parseDictionary,
  WordBin,
} from "../../sdk/index.js";
import { run, scratchFolder, serve, wordbin } from "../support/processes.js";
import { describeSlowly } from "../support/slow.js";
import {
  ARABIC,
  chooseFiles,
  drop,
  expectNoInjection,
  expectNoOverflow,
  JAPANESE,
  LABELS,
  MARKUP,
  PHONE,
  press,
  shows,
  tabTo,
  textsOf,
  useChromium,
} from "./browser.js";

const PLAYGROUND = join(import.meta.dirname, "../../examples/playground");
const SENTENCE = "The members of the community voted for the new proposal";
const hexOf = (bytes) => Buffer.from(bytes).toString("hex");

describeSlowly("playground: the static page, under a sub-path", () => {
  const open = useChromium();
  let host, url;

  before(async () => {
    const built = await run(process.execPath, ["--import", "tsx", join(PLAYGROUND, "build.ts")]);
    expect(built.code, built.stderr).to.equal(0);
    const types = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript" };
    host = await serve((request, response) => {
      const name = /^\/some\/path\/([\w.-]*)$/.exec(request.url)?.[1];
      if (name === undefined) return response.writeHead(404).end();
      const file = join(PLAYGROUND, "dist", name || "index.html");
      response.writeHead(200, { "content-type": types[extname(file)] }).end(readFileSync(file));
    });
    url = `${host.url}/some/path/`;
  });
  after(() => host?.close());

  describe("encoding", () => {
    it("shows the pieces, their bits and the sizes", async () => {
      const page = await open(url);
      await page.fill("#text", SENTENCE);
      const payload = encode(english, SENTENCE);
      await shows(page, "#forms code", hexOf(payload));
      expect(await textsOf(page, "#pieces .bits")).to.deep.equal(
        inspectPayload(english, payload).map(({ bits }) => bits),
      );
      const pieces = await textsOf(page, "#pieces .piece .says");
      expect(pieces.join("").replaceAll("·", " ")).to.equal(SENTENCE);
      expect(await textsOf(page, "#sizes dd")).to.deep.equal(
        [payload.length, SENTENCE.length].map((size) => `${size} B`),
      );
      expect(await page.innerText("body")).not.to.match(/Bin21|Original/);

      await page.selectOption("#dictionary", "classic");
      await shows(page, "#forms code", (await new WordBin().encode(SENTENCE)).hexPayload);
      await shows(page, "#chosen", /Classic v1.*original WordBin package/);
    });

    it("paints with English alone, and then chooses the language as one types", async () => {
      const scripts = [];
      const prepare = (page) => page.on("response", (response) => scripts.push(response.text()));
      const page = await open(url, { prepare });
      await page.locator("#qr-image").waitFor();
      const first = (await Promise.all(scripts)).join();
      expect(first).to.include(english.checksum).and.not.include(japanese.checksum);

      for (const [text, title, dictionary] of [
        [JAPANESE, "Japanese", japanese],
        ["ชุมชนอนุมัติงบประมาณใหม่", "Thai", thai],
        [ARABIC, "Arabic and Persian", arabic],
      ]) {
        await page.fill("#text", text);
        await shows(page, "#chosen .badge", title);
        await shows(page, "#forms code", hexOf(encode(dictionary, text)));
      }
      expect(await page.getAttribute("#pieces", "dir")).to.equal("rtl");

      await page.selectOption("#dictionary", "english");
      await shows(page, "#chosen .badge", "No dictionary");
      await shows(page, "#forms code", hexOf(encode(english, ARABIC)));
    });

    it("goes on in English if a language does not load", async () => {
      const prepare = (page) => page.route("**/thai-*.js", (route) => route.abort());
      const page = await open(url, { prepare });
      await page.fill("#text", SENTENCE);
      await shows(page, "#encode-status.error", "Thai did not load");
      await shows(page, "#forms code", hexOf(encode(english, SENTENCE)));
    });

    it("copies each form exactly, and decodes it when pasted", async () => {
      const page = await open(url);
      await page.click("#more-forms summary");
      const text = "The Golden Dragon of the North";
      await page.fill("#text", text);
      const payload = encode(english, text);
      for (const [form, expected, readAs] of [
        ["Hex", toHex(payload), "hex"],
        ["bytes32", toLabel(payload), "hex"],
        ["bytes12", toNarrowLabel(payload), "hex"],
        ["Base64URL", formatPayload(payload, "base64url"), "Base64"],
        ["QR text", formatPayload(payload, "qr"), "QR text"],
        ["Base64", formatPayload(payload, "base64"), "Base64"],
        ["Base58", formatPayload(payload, "base58"), "Base58"],
        ["Bin21", formatPayload(payload, "bin21"), "Bin21"],
      ]) {
        await press(page, `Copy ${form}`);
        await shows(page, "#copy-status", `Copied ${form}`);
        expect(await page.evaluate("navigator.clipboard.readText()")).to.equal(expected);
        await page.fill("#payload", "");
        await page.press("#payload", "ControlOrMeta+v");
        await shows(page, "#decoded .hint", `read as ${readAs}`);
        await shows(page, "#decoded .reading", text);
      }
    });

    it("offers each label only where the payload fits", async () => {
      const page = await open(url);
      await page.selectOption("#dictionary", "english");
      // Unusual bytes are stored as they are, behind a header of one byte.
      for (const [bytes, slots, labels] of [
        [11, "Fits one slot", ["bytes32", "bytes12"]],
        [12, "Fits one slot", ["bytes32"]],
        [31, "Fits one slot", ["bytes32"]],
        [32, "Takes 2 slots", []],
      ]) {
        await page.fill("#text", "\x01".repeat(bytes - 1));
        await shows(page, "#size-verdict", `${bytes} bytes`);
        expect(await page.textContent("#slot-verdict")).to.equal(slots);
        const offered = await textsOf(page, "#forms div:has(button:visible) b");
        expect(offered).to.deep.equal(["Hex", ...labels, "Base64URL"]);
      }
    });

    it("draws a QR code that a reader takes back to the text", async () => {
      const page = await open(url, { colorScheme: "dark" });
      const text = await page.inputValue("#text");
      const png = (await page.locator("#qr-image").screenshot()).toString("base64");
      const { pixels, width, height } = await page.evaluate(async (png) => {
        const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
        await image.decode();
        const { width, height } = image;
        const context = new OffscreenCanvas(width, height).getContext("2d");
        context.drawImage(image, 0, 0);
        return { pixels: context.getImageData(0, 0, width, height).data.join(), width, height };
      }, png);
      const options = { inversionAttempts: "dontInvert" } as const;
      const code = jsQR(Uint8ClampedArray.from(pixels.split(",")), width, height, options);
      expect(code.chunks.map(({ type }) => type)).to.deep.equal(["alphanumeric"]);
      expect(code.data).to.equal(formatPayload(encode(english, text), "qr"));
      await shows(page, "#qr-caption", `QR code: ${17 + 4 * code.version} ×`);
    });

    it("takes the longest text, refuses a longer one, and recovers", async () => {
      const page = await open(url);
      await page.selectOption("#dictionary", "english");
      await page.fill("#text", "a b ".repeat(4096));
      await shows(page, "#pieces", "more pieces");
      await shows(page, "#qr-caption", "Too long for a QR code");
      await page.fill("#text", "a".repeat(16_385));
      await shows(page, "#encode-status.error", "over the limit");
      expect(await page.isVisible("#encoded")).to.equal(false);
      await page.fill("#text", "");
      await shows(page, "#sizes", "0 B");
      expect(await page.textContent("#encode-status")).to.equal("");
    });
  });

  describe("decoding", () => {
    it("reads labels, other dictionaries and foreign data, with notices", async () => {
      const page = await open(url);
      const classic = await new WordBin().encode("stock ridge avoid");
      for (const [input, selector, expected] of [
        [toLabel(encode(english, "Golden Dragon")), ".reading", /^Golden Dragon$/],
        [` "${classic.hexPayload}"\n`, ".reading", /^stock ridge avoid$/],
        [hexOf(encode(bip39, "stock ridge")), ".hint", "dictionary: BIP-39 words"],
        [toLabel(encode(japanese, JAPANESE)), ".reading", JAPANESE],
        [toNarrowLabel(encode(arabic, "التنين")), ".hint", "dictionary: Arabic and Persian"],
        [hexOf(encodeRecord(thai, ["ชุมชน", "", "ใหม่"])), ".hint", "3 fields · dictionary: Thai"],
        [hexOf(encodeRecord(english, ["Hoop", "", "Robot"])), "li:nth-child(3)", /^Robot$/],
        ["\\x96a0195a", ".reading", /^Golden Dragon$/],
        ["0x96a0195a".padEnd(66, "0"), ".notice", "zero padding"],
        ["969e5147\t9695c2c836837f", ".notice", "2 payloads side by side"],
        ["just some words", ".badge", "Not WordBin"],
        ["0x97ab1234", ".notice", /97ab is not loaded.*drop it on this page/],
        ["0x94fffe", ".notice", "not UTF-8"],
      ]) {
        await page.fill("#payload", input as string);
        await shows(page, `#decoded ${selector}`, expected);
      }
      await page.fill("#payload", "96a0195a");
      await page.click("#decode-options summary");
      await page.selectOption("#decode-format", "base58");
      await shows(page, "#decoded .notice", "not valid base58");
    });

    it("keeps the carriage returns and zeros of a pasted Bin21 payload", async () => {
      const page = await open(url);
      await page.evaluate((text) => navigator.clipboard.writeText(text), "\x94a\rb\0c\r\n");
      await page.press("#payload", "ControlOrMeta+v");
      await shows(page, "#decoded .reading", "a\\rb\\x00c\\r\\n");
    });
  });

  describe("training", () => {
    const plain = LABELS.join("\n");
    const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
    let cwd, fromCli;

    before(async () => {
      cwd = scratchFolder();
      writeFileSync(join(cwd, "labels.txt"), plain);
      const trained = await wordbin(["train", "labels.txt", "--out", "out.json"], { cwd });
      expect(trained.code, trained.stderr).to.equal(0);
      fromCli = readFileSync(join(cwd, "out.json"), "utf8");
    });

    async function downloaded(page) {
      await shows(page, "#train-status", "now uses this dictionary");
      const [download] = await Promise.all([
        page.waitForEvent("download"),
        page.click("#download"),
      ]);
      expect(download.suggestedFilename()).to.equal(`dict-${JSON.parse(fromCli).header}.json`);
      return readFileSync(await download.path(), "utf8");
    }

    it("trains on a dropped list, with progress, and uses the dictionary", async () => {
      const page = await open(url);
      await drop(page, "#train-zone", join(cwd, "labels.txt"));
      expect(await downloaded(page)).to.equal(fromCli);
      expect(await page.getAttribute("#train-progress", "value")).to.equal("1");

      const hex = hexOf(encode(parseDictionary(fromCli), LABELS[3]));
      await page.fill("#text", LABELS[3]);
      await shows(page, "#forms code", hex);
      await page.selectOption("#dictionary", "english");
      await page.fill("#payload", hex);
      await shows(page, "#decoded .reading", LABELS[3]);
    });

    it("says how it read a file that is a table", async () => {
      const page = await open(url);
      const rows = LABELS.map((label) => label.replace(" of ", ";"));
      await chooseFiles(page, "train", { "items.txt": ["Item;Power", ...rows].join("\n") });
      await shows(page, "#train-status", /32 texts.*items.txt is read as a table of Item, Power/);
    });

    it("loads a dictionary that is dropped anywhere", async () => {
      const page = await open(url);
      await drop(page, "#decode-title", join(cwd, "out.json"));
      await shows(page, "#train-status", "Loaded out.json");
      await shows(page, "#chosen", /Your own|No dictionary/);
    });

    it("gives the CLI's file however the list was saved", async () => {
      const page = await open(url);
      for (const [name, content] of Object.entries({
        "bom-crlf.txt": `\ufeff${LABELS.join("\r\n")}\r\n\x1a`,
        "cr-decomposed.txt": LABELS.join("\r").normalize("NFD"),
        "spaces.txt": `\n\n${LABELS.join("  \n\n\u00a0").replaceAll(" of", "  of")}`,
        "utf-16le.txt": utf16(LABELS.join("\r\n")),
        "utf-16be.txt": utf16(plain).swap16(),
        "table.csv": LABELS.map((label) => `"${label}"`).join("\r\n"),
        "list.json": JSON.stringify(LABELS),
        "saved-dictionary.json": utf16(fromCli),
      })) {
        await chooseFiles(page, "train", { [name]: content });
        expect(await downloaded(page), name).to.equal(fromCli);
      }
    });

    it("says what is wrong with a file that it cannot use", async () => {
      const page = await open(url);
      for (const [name, content, message] of [
        ["latin.txt", Buffer.from(plain, "latin1"), "latin.txt is not UTF-8 text. Save it as"],
        ["bare.txt", Buffer.from("Iron Sword", "utf16le"), "UTF-16 with no byte-order mark"],
        ["wide.txt", [0xff, 0xfe, 0, 0, 65, 0, 0, 0], "is UTF-32"],
        ["book.xlsx", "PK\x03\x04", "Save the sheet as CSV"],
        ["blank.txt", " \r\n\n", "has no words"],
        ["page.txt", "<!DOCTYPE html>\n<p>Hello", "is a web page"],
        ["cut.json", fromCli.slice(0, 100), "cut short"],
      ]) {
        await chooseFiles(page, "train", { [name]: content });
        await shows(page, "#train-status.error", message);
      }
      expect(await page.inputValue("#dictionary")).to.equal("auto");
    });

    it("can be cancelled", async () => {
      const page = await open(url);
      // The worker is held back, so the training cannot end first.
      await page.route("**/train-worker.js", () => {});
      await chooseFiles(page, "train", { "labels.txt": plain });
      await page.getByRole("progressbar", { name: "Training" }).waitFor();
      await press(page, "Cancel");
      await shows(page, "#train-status", "Cancelled");
      expect(await page.isVisible("#train-progress")).to.equal(false);
    });
  });

  describe("for every user", () => {
    it("keeps markup as text, and spells out control and bidi characters", async () => {
      const page = await open(url);
      await page.fill("#text", MARKUP);
      await page.fill("#payload", hexOf(encode(english, `${MARKUP}\u202e\x07👩‍🚀 می\u200cروم`)));
      await shows(page, "#decoded .reading bdi", `${MARKUP}U+202E\\x07👩‍🚀 می\u200cروم`);
      await chooseFiles(page, "train", { [MARKUP]: "" });
      await shows(page, "#train-status", `${MARKUP} has no words`);
      await expectNoInjection(page);

      const policy = await page.getAttribute("meta[http-equiv]", "content");
      expect(policy).to.include("default-src 'none'").and.include("connect-src 'none'");
      expect(policy).not.to.include("unsafe");
    });

    it("works by keyboard alone", async () => {
      const page = await open(url);
      await tabTo(page, "#dictionary");
      await page.keyboard.type("BIP");
      await tabTo(page, "#text");
      await page.keyboard.press("ControlOrMeta+a");
      await page.keyboard.type("stock ridge");
      await tabTo(page, "[aria-label='Copy Hex']");
      await page.keyboard.press("Enter");
      await shows(page, "#copy-status", "Copied");
      await tabTo(page, "#payload");
      await page.keyboard.press("ControlOrMeta+v");
      await shows(page, "#decoded .reading", /^stock ridge$/);
      expect(await page.inputValue("#payload")).to.match(/^0x95/);
      const chooser = page.waitForEvent("filechooser");
      await tabTo(page, "#train-files");
      await page.keyboard.press("Space");
      await chooser;
    });

    it("fits a phone, whatever is typed", async () => {
      const page = await open(url, PHONE);
      await page.selectOption("#dictionary", "english");
      await page.locator("details").evaluateAll((all) => all.forEach((each) => (each.open = true)));
      await expectNoOverflow(page);
      for (const text of ["W".repeat(3000), "\x01".repeat(200)]) {
        await page.fill("#text", text);
        await page.fill("#payload", text);
        await expectNoOverflow(page);
      }
    });

    it("follows the colour scheme", async () => {
      const page = await open(url, { colorScheme: "light" });
      const background = () => page.evaluate("getComputedStyle(document.body).backgroundColor");
      const light = await background();
      await page.emulateMedia({ colorScheme: "dark" });
      expect(await background()).not.to.equal(light);
    });

    it("offers no local chain, and says when there is no wallet", async () => {
      const page = await open(url);
      expect(await page.isVisible("#use-local")).to.equal(false);
      await press(page, "Connect a wallet");
      await shows(page, "#connection-status.error", "No browser wallet");
    });
  });
});
