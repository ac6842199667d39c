// Sorts names with the module that src/lib.rs builds: node sort.mjs wasm.wasm

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

const PAGE_BYTES = 65536;

const { instance } = await WebAssembly.instantiate(readFileSync(process.argv[2]));
const { memory, compare } = instance.exports;

// The module has no allocator, so the strings go in new pages at the end of its memory.
function sorted(texts) {
  const bytes = texts.reduce((sum, text) => sum + 2 * text.length, 0);
  let next = memory.grow(Math.ceil(bytes / PAGE_BYTES)) * PAGE_BYTES;
  const view = Buffer.from(memory.buffer);
  const stored = texts.map((text) => {
    const at = next;
    next += view.write(text, at, "utf16le");
    return { text, at };
  });
  stored.sort((a, b) => compare(a.at, a.text.length, b.at, b.text.length));
  return stored.map(({ text }) => text);
}

const names = sorted(["Žáková", "王", "Chalupa", "Шевченко", "Čapek", "🦀", "Hrubý", "Cvrček"]);
console.log(names.join("\n"));
assert.deepEqual(names, ["🦀", "Cvrček", "Čapek", "Hrubý", "Chalupa", "Žáková", "Шевченко", "王"]);
