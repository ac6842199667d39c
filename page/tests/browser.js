// Drives the built page in the system's Chromium.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

import { chromium } from "playwright-core";

import { serve } from "../tools/server.js";

/** @typedef {import("playwright-core").Page} Page */

function findChromium() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const found =
    process.env.CHROMIUM ?? folders.map((folder) => join(folder, "chromium")).find(existsSync);
  if (!found) throw new Error("put `chromium` on the path, or name the program in CHROMIUM");
  return found;
}

/** Starts the server and the browser. */
export async function launch() {
  const server = await serve(0);
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: ["--disable-gpu"],
  });
  return {
    url: server.url,
    /**
     * The page in a new profile, once it shows its results.
     * @param {import("playwright-core").BrowserContextOptions} options
     * @param {(page: Page) => void} [watch] is called before the page loads.
     */
    async open(options = {}, url = server.url, watch) {
      const context = await browser.newContext({
        permissions: ["clipboard-read", "clipboard-write"],
        ...options,
      });
      context.setDefaultTimeout(60_000);
      const page = await context.newPage();
      watch?.(page);
      await page.goto(url);
      await settled(page);
      return page;
    },
    /** The CPU time of all the browser's processes so far, in seconds. */
    async cpuTime() {
      const session = await browser.newBrowserCDPSession();
      const { processInfo } = await session.send("SystemInfo.getProcessInfo");
      return processInfo.reduce((sum, { cpuTime }) => sum + cpuTime, 0);
    },
    async close() {
      await browser.close();
      await server.close();
    },
  };
}

/** @param {Page} page */
export async function settled(page) {
  await page.locator('#order[aria-busy="false"]').waitFor();
}

/**
 * Pastes over the text of an editor.
 * @param {Page} page
 * @param {"Rules" | "List"} name
 * @param {string} text
 */
export async function paste(page, name, text) {
  const editor = page.getByRole("textbox", { name, exact: true });
  await editor.press("Control+a");
  await editor.press("Delete");
  await editor.evaluate((target, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    target.dispatchEvent(
      new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }),
    );
  }, text);
  await settled(page);
}

/**
 * The words in view, once the results are up to date.
 * @param {Page} page
 */
export async function sorted(page) {
  await settled(page);
  return (await page.locator("#sorted .text").allTextContents()).join(" ");
}

/**
 * Made-up words with Czech letters, always the same.
 * @param {number} count
 */
export function words(count) {
  const letters = "a á b c č ch d e é ě h i j k l m n o p r ř s š t u v y z ž".split(" ");
  let state = 1;
  /** @param {number} bound */
  const below = (bound) => (state = (state * 48271) % 0x7fffffff) % bound;
  const word = () =>
    Array.from({ length: 4 + below(7) }, () => letters[below(letters.length)]).join("");
  return Array.from({ length: count }, word);
}
