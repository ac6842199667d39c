// The page, as a user works with it.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";

import { launch, paste, settled, sorted, words } from "./browser.js";

/** @typedef {import("playwright-core").Page} Page */

const CH = "&h < ch <<< Ch <<< CH";
const browser = await launch();
after(() => browser.close());

/**
 * A test with a page of its own, which must throw nothing and ask only its own server for files.
 * @param {string} name
 * @param {(page: Page) => Promise<void>} body
 * @param {import("playwright-core").BrowserContextOptions} options
 */
function onPage(name, body, options = {}) {
  test(name, async () => {
    /** @type {string[]} */
    const faults = [];
    const page = await browser.open(options, browser.url, (page) => {
      page.on("pageerror", (error) => faults.push(error.message));
      page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
      page.on("request", (request) => {
        const isFile =
          request.method() === "GET" && /^[\w.]*$/.test(request.url().replace(browser.url, ""));
        if (!isFile) faults.push(request.url());
      });
    });
    try {
      await body(page);
      assert.deepEqual(faults, []);
    } finally {
      await page.context().close();
    }
  });
}

/** @type {(page: Page, name: string) => Promise<void>} */
const click = (page, name) => page.getByRole("button", { name, exact: true }).first().click();
/** @type {(page: Page, selector: string, text: string | RegExp) => Promise<void>} */
const shows = (page, selector, hasText) => page.locator(selector, { hasText }).first().waitFor();
/** @type {(page: Page) => Promise<string | undefined>} */
const selection = (page) => page.evaluate(() => getSelection()?.toString());

/** @type {(page: Page, text: string) => Promise<unknown>} */
const exported = (page, text) =>
  page.waitForFunction((text) => {
    const lines = document.querySelectorAll("#export .editor:not([hidden]) .cm-line");
    return Array.from(lines, (line) => line.textContent)
      .join("\n")
      .includes(text);
  }, text);

/** @type {(page: Page, rules: string, list: string) => Promise<void>} */
async function write(page, rules, list) {
  await paste(page, "Rules", rules);
  await paste(page, "List", list.replaceAll(" ", "\n"));
}

/** @type {(page: Page, button: string, name: string, content: string | Buffer) => Promise<void>} */
async function openFile(page, button, name, content) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), click(page, button)]);
  await chooser.setFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
}

onPage("the list sorts as one types, with levels and what has moved", async (page) => {
  await write(page, "", "hrad chata dům Hrad hrád hrad");
  assert.equal(await sorted(page), "chata dům hrad hrad Hrad hrád");
  assert.deepEqual(await page.locator("#sorted .step").allTextContents(), [
    "",
    "<1",
    "<1",
    "=",
    "<3",
    "<2",
  ]);
  assert.equal(await page.locator(".moved").count(), 0);
  await page.getByRole("textbox", { name: "Rules" }).pressSequentially(CH);
  assert.equal(await sorted(page), "dům hrad hrad Hrad hrád chata");
  assert.deepEqual(await page.locator(".row:has(.moved) .text").allTextContents(), ["chata"]);
  await paste(page, "List", "chata\nchyba\nhrad");
  assert.deepEqual(await page.locator(".row:has(.moved) .text").allTextContents(), [
    "chata",
    "chyba",
  ]);
});

onPage("a locale can be picked, built on and edited", async (page) => {
  await write(page, "", "ö z a");
  await page
    .locator('#locales option[value="sv"]', { hasText: "Swedish" })
    .waitFor({ state: "attached" });
  await page.getByLabel("Start from").fill("sv");
  assert.equal(await sorted(page), "a z ö");
  await click(page, "Edit its rules");
  await shows(page, "#rules", "< ö");
  assert.equal(await page.getByLabel("Start from").inputValue(), "");
  await page.getByLabel("Start from").fill("cz");
  await shows(page, "#problems", /Locale.*cs/s);
  assert.equal(await sorted(page), "a z ö");
});

onPage("two rows are explained, with the rule that decides", async (page) => {
  await write(page, `&𝔞 < 😀\n${CH}`, "chata hrad");
  for (const name of ["chata", "hrad"]) await page.getByRole("option", { name }).click();
  await shows(page, "#explanation", /"hrad" < "chata".*primary.*&h < ch/s);
  const letters = await page.locator(".letters span").allTextContents();
  assert.equal(letters.join(" "), "h r a d ch a t a");
  await click(page, "Show the rule");
  assert.equal(await selection(page), "ch");
});

onPage("errors and lints stand at their place, and the last good order stays", async (page) => {
  await write(page, "&h < ch <<< Ch", "chata hrad");
  await shows(page, "#problems .warning", /missing-case.*ch <<< Ch <<< CH/s);
  assert.equal(await page.locator(".cm-lintRange-warning").textContent(), "ch");
  await page.getByRole("textbox", { name: "Rules" }).press("Control+End");
  await page.keyboard.insertText(" &😀 < b-c");
  await shows(page, "#problems .error", /needs quotes.*write '-'/s);
  assert.equal(await page.locator(".cm-lintRange-error").textContent(), "-");
  assert.equal(await sorted(page), "hrad chata");
  assert.ok(await page.getByText("This is the last good order").isVisible());
  await page.reload();
  assert.equal(await sorted(page), "hrad chata");

  await paste(page, "Rules", "[alternate blanked]");
  assert.equal(await page.locator("#problems li").count(), 0);
  await page.getByLabel("Check for ICU too").check();
  await shows(page, "#problems", "icu-refuses");
});

onPage("rule, LDML, alphabet and list files open, or say why not", async (page) => {
  await openFile(page, "Open list…", "list.txt", Buffer.from("\uFEFFc\r\nb\r\na\r\n", "utf16le"));
  await shows(page, "#order-status", /^3 sorted/);
  await openFile(page, "Open rules or LDML…", "rules.txt", "# ours\r\n&c < a");
  await shows(page, "#rules", "# ours");
  assert.equal(await sorted(page), "b c a");

  const collation = (/** @type {string} */ type) =>
    `<collation type="${type}"><cr>&amp;c &lt; ${type}</cr></collation>`;
  await openFile(
    page,
    "Open rules or LDML…",
    "x.xml",
    `<ldml><collations>${collation("a")}${collation("b")}</collations></ldml>`,
  );
  await click(page, "b");
  await shows(page, "#rules", "&c < b");
  assert.equal(await sorted(page), "a c b");

  await openFile(page, "Open alphabet…", "letters.txt", "c\nb\na\n");
  await shows(page, "#rules", "<<<");
  assert.equal(await sorted(page), "c b a");

  await openFile(page, "Open alphabet…", "twice.txt", "a\nb\na\n");
  await shows(page, "#notice .error", /listed twice.*twice.txt:3:1/s);
  await openFile(page, "Open list…", "old.txt", Buffer.from("café", "latin1"));
  await shows(page, "#notice .error", /Line 1 of old.txt.*Save it as UTF-8/);
  assert.equal(await sorted(page), "c b a");
});

onPage("a list in the right order shows the pairs that disagree, and gets rules", async (page) => {
  await write(
    page,
    "",
    "cena,price cukr,sugar dům,house hora,hill hrad,castle cesta,way chata,hut chyba,fault jaro,spring",
  );
  await page.getByLabel("Columns").selectOption("commas");
  await page.getByLabel("This list is in the right order").check();
  await shows(page, "#disagreements", '"cesta" should follow "hrad"');
  await click(page, "Why?");
  await shows(page, "#explanation", '"cesta" < "hrad"');
  await click(page, "Find rules for it");
  await shows(page, "#proposal", /&h < ch <<< Ch <<< CH.*Line 6 "cesta" is out of place/s);
  await click(page, "Replace my rules with these");
  assert.equal(await sorted(page), "cena cesta cukr dům hora hrad chata chyba jaro");
  await page.getByRole("textbox", { name: "Rules" }).press("Control+z");
  assert.match(await sorted(page), /^cena cesta chata/);
});

onPage("words that are opened as an alphabet get rules instead", async (page) => {
  await openFile(page, "Open alphabet…", "words.txt", "cena\ncukr\ndům\nhora\nhrad\nchata\njaro\n");
  await click(page, "Find rules for these words");
  await shows(page, "#proposal", CH);
  await click(page, "Replace my rules with these");
  await shows(page, "#verdict", "0 of 6 pairs");
});

onPage("glosses stay with their words, in view and in the sorted file", async (page) => {
  await paste(page, "List", "ráda\ta\nrada\tb");
  assert.equal(await sorted(page), "ráda\ta rada\tb");
  await click(page, "Sort by one column");
  assert.equal(await sorted(page), "rada ráda");

  const rows = ["word;sense", 'chata;"hut,\n\ncabin"', ";second sense", "", "hrad;castle"];
  await openFile(page, "Open list…", "words.csv", rows.join("\r\n"));
  await shows(page, "#sorted .gloss", "castle");
  await page.getByLabel("Skip the heading").check();
  assert.equal(await sorted(page), "hrad chata");
  await click(page, "Take away…");
  await page.getByLabel("Words with levels").check();
  await exported(page, "\thrad\n<1\tchata\n");
  await page.getByLabel("Sorted list", { exact: true }).check();
  await exported(page, "castle");
  const [download] = await Promise.all([page.waitForEvent("download"), click(page, "Download")]);
  const expected = '\uFEFFword;sense\nhrad;castle\nchata;"hut,\n\ncabin"\n;second sense\n';
  assert.equal(readFileSync(await download.path(), "utf8"), expected);
});

onPage("a word is found in a long list, whose link can leave it out", async (page) => {
  await write(page, CH, [...words(2000), "Qat", "qoph", "iraq"].join(" "));
  const find = page.getByLabel("Find a word");
  await find.fill("q");
  for (const word of ["Qat", "qoph", "iraq", "Qat"]) {
    assert.equal(await page.locator(".active .text").textContent(), word);
    await find.press("Enter");
  }
  await find.fill("qq");
  assert.ok(await page.getByText("Not in the list").isVisible());
  await click(page, "Make a link");
  await click(page, "Leave out the list");
  await shows(page, "#notice", "holds the rules.");
  assert.ok((await page.getByLabel("Link").inputValue()).length < 400);
});

onPage("the order can be taken away in three forms", async (page) => {
  const rules = `# "#ours\n${CH}`;
  await write(page, rules, "chata hrad");
  await click(page, "Take away…");
  await exported(page, rules);
  await page.getByLabel("Rust").check();
  await exported(page, `collation!(\n    r##"${rules}"##,\n);`);
  await click(page, "Copy");
  await shows(page, "#export-status", "Copied");
  assert.match(await page.evaluate(() => navigator.clipboard.readText()), /^use collation/);

  await page.getByLabel("LDML file").check();
  await page.getByLabel("Language tag").fill("cs-CZ");
  await exported(page, '<territory type="CZ"/>');
  const [download] = await Promise.all([page.waitForEvent("download"), click(page, "Download")]);
  assert.equal(download.suggestedFilename(), "cs_CZ.xml");
  await click(page, "Close");
  await paste(page, "Rules", "");
  await openFile(page, "Open rules or LDML…", "cs_CZ.xml", readFileSync(await download.path()));
  await shows(page, "#rules", "#ours");
  assert.equal(await sorted(page), "hrad chata");
});

onPage(
  "the work survives a reload and fits in a link, which costs no one their own",
  async (page) => {
    await write(page, CH, "chata hrad 😀");
    await page.reload();
    assert.equal(await sorted(page), "😀 hrad chata");
    await click(page, "Make a link");
    const link = await page.getByLabel("Link").inputValue();

    const other = await browser.open({}, link);
    await shows(other, "#sorted", "😀");
    assert.equal(await sorted(other), "😀 hrad chata");
    await other.context().close();

    await write(page, "", "mine");
    await page.goto(link);
    await shows(page, "#sorted", "😀");
    await click(page, "Go back to my own work");
    assert.equal(await sorted(page), "mine");
    await page.goto(link.slice(0, -20));
    await shows(page, "#notice", "damaged");
    assert.equal(await sorted(page), "mine");
  },
);

onPage("the keyboard alone edits, chooses rows and takes the rules away", async (page) => {
  const { keyboard } = page;
  /** @param {string} selector */
  async function tabTo(selector) {
    for (let presses = 0; (await page.locator(`${selector}:focus`).count()) === 0; presses++) {
      assert.ok(presses < 40, `Tab does not reach ${selector}`);
      await keyboard.press("Tab");
    }
  }
  await tabTo("#rules .cm-content");
  await keyboard.press("Control+a");
  await keyboard.type("&z < c");
  await tabTo("#sorted");
  await settled(page);
  for (const key of ["Home", "Space", "End", "Enter"]) await keyboard.press(key);
  await shows(page, "#explanation", /"Chorvatsko" < "cukr".*&z < c/s);
  await tabTo("#is-right");
  await keyboard.press("Space");
  await shows(page, "#verdict", "pairs out of order");
  await tabTo("#take-away");
  await keyboard.press("Enter");
  await keyboard.press("ArrowDown");
  await page.getByLabel("Language tag").waitFor();
  await keyboard.press("Escape");
  assert.equal(await page.locator("#take-away:focus").count(), 1);
});

onPage(
  "a phone's width is enough, and dark mode is dark",
  async (page) => {
    await write(page, `&a < ${"x".repeat(200)}-`, `z ${"a".repeat(200)}`);
    await page.getByLabel("This list is in the right order").check();
    await click(page, "Why?");
    await shows(page, "#explanation", "primary");
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 340);
    const lightness = await page.evaluate(() => {
      const { color, backgroundColor } = getComputedStyle(document.body);
      return [color, backgroundColor].map((colour) => Number(/\d+/.exec(colour)?.[0]) > 128);
    });
    assert.deepEqual(lightness, [true, false]);
  },
  { viewport: { width: 340, height: 700 }, colorScheme: "dark" },
);

onPage("right-to-left strings keep their places in a rule", async (page) => {
  await write(page, "&ב < א", "אב בא");
  assert.equal(await sorted(page), "בא אב");
  for (const name of ["אב", "בא"]) await page.getByRole("option", { name }).click();
  await shows(page, "#explanation", "&ב < א");
  await click(page, "Take away…");
  await exported(page, "&ב < א");
  for (const selector of [
    "#rules [dir=rtl]",
    "#export [dir=rtl]",
    ".pair bdi",
    ".cause bdi:not(:empty)",
  ]) {
    const lefts = await page
      .locator(selector)
      .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().left));
    assert.ok(lefts.length === 2 && Number(lefts[0]) < Number(lefts[1]), selector);
  }
});

onPage("users' text stays text", async (page) => {
  const markup = "<img/src=x/onerror=alert(1)>";
  await write(page, `&z < '${markup}' &z < '${markup}'`, `${markup} <b>bold</b> \uD800`);
  await page.getByLabel("This list is in the right order").check();
  await click(page, "Why?");
  await shows(page, "#explanation", markup);
  await openFile(
    page,
    "Open list…",
    `${markup.replaceAll("/", " ")}.txt`,
    Buffer.from([0xe9, 0x61]),
  );
  await shows(page, "#notice", "<img src");
  assert.ok((await sorted(page)).includes(markup));
  assert.equal(await page.locator("img:not(.cm-widgetBuffer), b").count(), 0);
});

onPage(
  "the page answers while rules are searched for, and the search can be stopped",
  async (page) => {
    const list = words(20_000).sort(new Intl.Collator("cs").compare);
    await write(page, "", list.join(" "));
    assert.ok((await page.getByRole("option").count()) < 100);
    await page.getByLabel("This list is in the right order").check();
    await click(page, "Find rules for it");
    await page.getByRole("progressbar").waitFor();
    await page.getByRole("listbox").press("End");
    await shows(page, "#sorted", /ž/);
    await click(page, "Stop");
    assert.equal(await page.getByRole("progressbar").count(), 0);
    await page.getByLabel("Start from").fill("cs");
    await shows(page, "#verdict", "0 of 19999 pairs");
  },
);
