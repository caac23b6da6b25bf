import { readFileSync, writeFileSync } from "node:fs";
import { extname, join } from "node:path";
import { expect } from "chai";
import { toLabel } from "../../sdk/chain/index.js";
import { english } from "../../sdk/dictionary/english.js";
import { encode, inspectPayload, parseDictionary, WordBin } from "../../sdk/index.js";
import { run, scratchFolder, serve, wordbin } from "../support/processes.js";
import {
  chooseFile,
  expectNoInjection,
  expectNoOverflow,
  LABELS,
  MARKUP,
  PHONE,
  press,
  shows,
  tabTo,
  useChromium,
} from "./browser.js";

const PLAYGROUND = join(import.meta.dirname, "../../examples/playground");
const SENTENCE = "The members of the community voted for the new proposal";
const hexOf = (bytes) => Buffer.from(bytes).toString("hex");

describe("playground: the static page, under a sub-path", () => {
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
      const classic = await new WordBin().encode(SENTENCE);
      expect(await page.locator("#pieces .bits").allTextContents()).to.deep.equal(
        inspectPayload(english, payload).map(({ bits }) => bits),
      );
      const pieces = await page.locator("#pieces .piece .says").allTextContents();
      expect(pieces.join("").replaceAll("·", " ")).to.equal(SENTENCE);
      expect(await page.locator("#sizes dd").allTextContents()).to.deep.equal(
        [payload.length, SENTENCE.length, classic.encodedBytes].map((size) => `${size} B`),
      );

      await page.selectOption("#dictionary", "classic");
      await shows(page, "#forms code", classic.hexPayload);
    });

    it("says whether it fits a slot, and when gas is not saved", async () => {
      const page = await open(url);
      // Unusual bytes are stored as they are, behind a header of one byte.
      for (const [text, slot, gas] of [
        [SENTENCE, "Fits one slot", /^Saves ≈ 4\d,\d00$/],
        ["gm", "Fits one slot", "Saves next to nothing"],
        ["\x01".repeat(30), "Fits one slot", "Saves next to nothing"],
        ["\x01".repeat(31), "Does not fit", /^Costs ≈ 4\d,\d00 more$/],
      ]) {
        await page.fill("#text", text as string);
        await shows(page, "#slot-verdict", slot);
        await shows(page, "#gas-verdict", gas);
      }
      await shows(page, "h3", "estimated");
    });

    it("copies each form exactly, and decodes it when pasted", async () => {
      const page = await open(url);
      await page.fill("#text", SENTENCE);
      const result = await new WordBin(english).encode(SENTENCE);
      for (const form of ["Hex", "Base58", "Base64", "Bin21"]) {
        await press(page, `Copy ${form}`);
        await shows(page, "#copy-status", `Copied ${form}`);
        expect(await page.evaluate("navigator.clipboard.readText()")).to.equal(
          result[`${form.toLowerCase()}Payload`],
        );
        await page.fill("#payload", "");
        await page.press("#payload", "ControlOrMeta+v");
        await shows(page, "#decoded .hint", `read as ${form}`);
        await shows(page, "#decoded .reading", SENTENCE);
      }
    });

    it("takes the longest text, refuses a longer one, and recovers", async () => {
      const page = await open(url);
      await page.fill("#text", "a b ".repeat(4096));
      await shows(page, "#pieces", "more pieces");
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
        ["just some words", ".badge", "Not WordBin"],
        ["0x97ab1234", ".notice", /97ab is not loaded.*drop it on this page/],
        ["0x94fffe", ".notice", "not UTF-8"],
      ]) {
        await page.fill("#payload", input as string);
        await shows(page, `#decoded ${selector}`, expected);
      }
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
    let fromCli;

    before(async () => {
      const cwd = scratchFolder();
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
      const dataTransfer = await page.evaluateHandle((text) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([text], "labels.txt"));
        return transfer;
      }, plain);
      await page.dispatchEvent("#drop-zone", "drop", { dataTransfer });
      expect(await downloaded(page)).to.equal(fromCli);
      expect(await page.getAttribute("#train-progress", "value")).to.equal("1");

      const hex = hexOf(encode(parseDictionary(fromCli), LABELS[3]));
      await page.fill("#text", LABELS[3]);
      await shows(page, "#forms code", hex);
      await page.selectOption("#dictionary", "english");
      await page.fill("#payload", hex);
      await shows(page, "#decoded .reading", LABELS[3]);
    });

    it("gives the CLI's file however the list was saved", async () => {
      const page = await open(url);
      for (const [name, content] of Object.entries({
        "bom-crlf.txt": `\ufeff${LABELS.join("\r\n")}\r\n\x1a`,
        "cr-decomposed.txt": LABELS.join("\r").normalize("NFD"),
        "spaces.txt": `\n\n${LABELS.join(" \t\n\n\u00a0").replaceAll(" of", "  of")}`,
        "utf-16le.txt": utf16(LABELS.join("\r\n")),
        "utf-16be.txt": utf16(plain).swap16(),
        "saved-dictionary.json": utf16(fromCli),
      })) {
        await chooseFile(page, content, name);
        expect(await downloaded(page), name).to.equal(fromCli);
      }
    });

    it("says what is wrong with a file that it cannot use", async () => {
      const page = await open(url);
      for (const [name, content, message] of [
        ["latin.txt", Buffer.from(plain, "latin1"), "latin.txt is not UTF-8 text. Save it as"],
        ["bare.txt", Buffer.from("Iron Sword", "utf16le"), "UTF-16 with no byte-order mark"],
        ["wide.txt", [0xff, 0xfe, 0, 0, 65, 0, 0, 0], "is UTF-32"],
        ["blank.txt", " \r\n\n", "has no words"],
        ["page.txt", "<!DOCTYPE html>\n<p>Hello", "is a web page"],
        ["cut.json", fromCli.slice(0, 100), "cut short"],
      ]) {
        await chooseFile(page, content, name);
        await shows(page, "#train-status.error", message);
      }
      expect(await page.inputValue("#dictionary")).to.equal("english");
    });

    it("can be cancelled", async () => {
      const page = await open(url);
      // The worker is held back, so the training cannot end first.
      await page.route("**/train-worker.js", () => {});
      await chooseFile(page, plain);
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
      await page.fill("#payload", hexOf(encode(english, `${MARKUP}\u202e\x07👩‍🚀`)));
      await shows(page, "#decoded .reading bdi", `${MARKUP}U+202E\\x07👩‍🚀`);
      await chooseFile(page, "", MARKUP);
      await shows(page, "#train-status", `${MARKUP} has no words`);
      await expectNoInjection(page);

      const policy = await page.getAttribute("meta[http-equiv]", "content");
      expect(policy).to.include("default-src 'none'").and.include("connect-src 'none'");
      expect(policy).not.to.include("unsafe");
    });

    it("works by keyboard alone", async () => {
      const page = await open(url);
      await tabTo(page, "#dictionary");
      await page.keyboard.press("ArrowDown");
      await tabTo(page, "#text");
      await page.keyboard.press("ControlOrMeta+a");
      await page.keyboard.type("stock ridge");
      await tabTo(page, "[aria-label='Copy Hex']");
      await page.keyboard.press("Enter");
      await shows(page, "#copy-status", "Copied");
      await tabTo(page, "#payload");
      await page.keyboard.press("ControlOrMeta+v");
      await shows(page, "#decoded .reading", /^stock ridge$/);
      expect(await page.inputValue("#payload")).to.match(/^95/);
      const chooser = page.waitForEvent("filechooser");
      await tabTo(page, "#list");
      await page.keyboard.press("Space");
      await chooser;
    });

    it("fits a phone, whatever is typed", async () => {
      const page = await open(url, PHONE);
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
