// Prints the size of the download, and the time from a key to the new order on screen.

import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";

import { launch, paste, settled, words } from "../tests/browser.js";
import { DIST } from "./server.js";

const files = readdirSync(DIST).map((name) => readFileSync(join(DIST, name)));
/** @param {Buffer[]} parts */
const megabytes = (parts) => (Buffer.concat(parts).length / 1e6).toFixed(2);
console.log(
  `download: ${megabytes(files)} MB, or ${megabytes(files.map((file) => gzipSync(file)))} MB with gzip`,
);

const browser = await launch();
const page = await browser.open();
await paste(page, "List", words(10_000).join("\n"));
await paste(
  page,
  "Rules",
  "&c < č <<< Č &h < ch <<< Ch <<< CH &r < ř <<< Ř &s < š <<< Š &z < ž <<< Ž &z < a",
);
/** @type {number[]} */
const times = [];
const start = await browser.cpuTime();
for (const letter of "bdejklmnoptuvya") {
  await page.keyboard.press("Shift+ArrowLeft");
  const timer = await page.evaluateHandle(() => ({
    /** @type {Promise<number>} */
    elapsed: new Promise((resolve) => {
      let start = 0;
      addEventListener("keydown", (event) => (start = event.timeStamp), {
        once: true,
        capture: true,
      });
      const observer = new MutationObserver(() => {
        observer.disconnect();
        requestAnimationFrame(() => {
          resolve(performance.now() - start);
        });
      });
      observer.observe(document.querySelector("#order-status") ?? document, { childList: true });
    }),
  }));
  await page.keyboard.press(letter);
  times.push(await timer.evaluate(({ elapsed }) => elapsed));
  await settled(page);
}
const cpu = (((await browser.cpuTime()) - start) * 1000) / times.length;
times.sort((a, b) => a - b);
const [least, median, most] = [0, times.length >> 1, -1].map((at) => times.at(at)?.toFixed());
console.log(
  `a changed rule, with 10,000 words: ${String(median)} ms, from ${String(least)} to ${String(most)}`,
);
console.log(`CPU time of the whole browser for each change: ${cpu.toFixed()} ms`);
await browser.close();
