import { expect } from "chai";
import type { Page } from "playwright-core";
import { findChromium, launchChromium } from "../../examples/playground/tools/chromium.js";

export const MARKUP = `<img src=x onerror="window.hacked=1"><b id="injected">&amp;</b>`;
export const JAPANESE = "コミュニティは新しい予算を承認しました";
export const ARABIC = "وافق المجتمع على الميزانية الجديدة";
export const PHONE = { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true };

/** Gives a suite a Chromium. A test fails if its page throws, breaks the CSP or asks another host. */
export function useChromium() {
  let browser, plainPage;
  const problems: string[] = [];

  before(async function () {
    const executable = findChromium();
    if (executable) browser = await launchChromium(executable);
    else if (process.env.CI) throw new Error("CI needs chromium on PATH, or CHROMIUM_PATH.");
    else this.skip();
  });
  afterEach(async () => {
    await plainPage?.unrouteAll();
    for (const context of browser?.contexts() ?? []) {
      if (context !== plainPage?.context()) await context.close();
    }
    expect(problems.splice(0)).to.deep.equal([]);
  });
  after(() => browser?.close());

  async function newPage({ prepare = undefined, ...options }) {
    const permissions = ["clipboard-read", "clipboard-write"];
    const page = await (await browser.newContext({ permissions, ...options })).newPage();
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("console", (message) => {
      if (/Content Security Policy/.test(message.text())) problems.push(message.text());
    });
    page.on("request", (request) => {
      if (!/^(data:|blob:|http:\/\/127\.0\.0\.1:)/.test(request.url()))
        problems.push(request.url());
    });
    page.setDefaultTimeout(60_000);
    await prepare?.(page);
    return page;
  }

  return async function open(url, options = undefined): Promise<Page> {
    // Opening a tab takes longer than most tests, so those with no options load into the same one.
    const page = options ? await newPage(options) : (plainPage ??= await newPage({}));
    await page.goto(url);
    await page.locator("#encoded").waitFor();
    return page;
  };
}

/** Waits until an element shows the text, and says what it shows instead if it never does. */
export async function shows(page: Page, selector, text) {
  const found = page.locator(selector);
  try {
    await found.filter({ hasText: text }).first().waitFor();
  } catch {
    expect.fail(`${selector} shows ${JSON.stringify(await found.allTextContents())}, not ${text}`);
  }
}

export function press(page: Page, name) {
  return page.getByRole("button", { name, exact: true }).click();
}

/** `files` has each content under its name. `section` is `table` or `train`. */
export function chooseFiles(page: Page, section, files) {
  return page.setInputFiles(
    `#${section}-files`,
    Object.entries(files).map(([name, content]) => ({
      name,
      mimeType: "text/plain",
      buffer: Buffer.from(content),
    })),
  );
}

/** Drags files or a folder from the disk onto an element, as the system would. */
export async function drop(page: Page, selector, ...files) {
  await page.locator(selector).scrollIntoViewIfNeeded();
  const { x, y } = await page.locator(selector).boundingBox();
  const devtools = await page.context().newCDPSession(page);
  for (const type of ["dragEnter", "dragOver", "drop"] as const) {
    const data = { items: [], files, dragOperationsMask: 1 };
    await devtools.send("Input.dispatchDragEvent", { type, x: x + 5, y: y + 5, data });
  }
  await devtools.detach();
}

export function textsOf(page: Page, selector) {
  return page.locator(selector).allTextContents();
}

export async function tabTo(page: Page, selector) {
  for (let presses = 0; presses < 60; presses++) {
    await page.keyboard.press("Tab");
    if (await page.locator(`${selector}:focus`).count()) return;
  }
  expect.fail(`Tab never reaches ${selector}`);
}

export async function expectNoInjection(page: Page) {
  expect(await page.locator("#injected, img[src=x]").count()).to.equal(0);
  expect(await page.evaluate("window.hacked")).to.equal(undefined);
}

export async function expectNoOverflow(page: Page) {
  const width = await page.evaluate("document.documentElement.scrollWidth");
  expect(width).to.be.at.most(PHONE.viewport.width);
}

export const LABELS = ["Épée", "Iron Sword", "Oak Shield", "Café Wand"].flatMap((item) =>
  ["Fire", "Frost", "Naïveté", "the Zorblax"].map((power) => `${item} of ${power}`),
);
