// Opening files into the editors.

import type { Compiler } from "./compiler.js";
import { button, byId } from "./dom.js";
import type { Form } from "./form.js";
import { dismiss, fail, tell } from "./notice.js";
import type { List, Opened } from "./protocol.js";
import { LARGEST } from "./work.js";

type Bytes = Uint8Array<ArrayBuffer>;

export function offerFiles(form: Form, compiler: Compiler, propose: () => void): void {
  const useAsRules = ({ text, warnings }: Opened) => {
    form.useRules(text);
    warn(warnings);
  };

  onFile("open-rules", async (name, bytes) => {
    const read = async (collation: string | null) => {
      useAsRules(await compiler.ask("readRules", { name, collation }, bytes));
    };
    const text = await compiler.ask("readText", { name }, bytes).catch(() => null);
    const types = collationTypes(text?.text ?? "");
    if (types.length < 2) return read(null);
    const choices = types.map((type) => button("", () => void read(type).catch(fail), type));
    tell("note", `${name} has several collations. Which one?`, ...choices);
    choices[0]?.focus();
  });
  onFile("open-alphabet", async (name, bytes) => {
    const read = async () => {
      useAsRules(await compiler.ask("readAlphabet", { name }, bytes));
    };
    const { text } = await compiler.ask("readText", { name }, bytes);
    if (!(await compiler.ask("holdsWords", { text }))) return read();
    const findRules = () => {
      form.changeList({ text, ...layoutOf(name, text) });
      form.change({ isRight: true });
      dismiss();
      propose();
    };
    const first = button("primary", findRules, "Find rules for these words");
    tell(
      "warning",
      `${name} looks like a list of words, and an alphabet makes each line a letter.`,
      first,
      button("", () => void read().catch(fail), "They are letters"),
    );
    first.focus();
  });
  onFile("open-list", async (name, bytes) => {
    const { text, warnings } = await compiler.ask("readText", { name }, bytes);
    form.changeList({ text, ...layoutOf(name, text) });
    warn(warnings);
  });
}

/** The button `id` opens the file input beside it. */
function onFile(id: string, open: (name: string, bytes: Bytes) => Promise<void>): void {
  const input = byId(`${id}-file`, HTMLInputElement);
  const read = async (file: File) => {
    if (file.size > LARGEST)
      throw new Error(`${file.name} is too long: the limit is ${LARGEST >> 20} MiB`);
    await open(file.name, new Uint8Array(await file.arrayBuffer()));
  };
  byId(id, HTMLElement).addEventListener("click", () => {
    input.click();
  });
  input.addEventListener("change", () => {
    const file = input.files?.[0];
    // So that the same file can be opened again.
    input.value = "";
    if (file) read(file).catch(fail);
  });
}

/** The columns that the name of a file promises, if any. */
function layoutOf(name: string, text: string): Partial<List> {
  if (/\.tsv$/i.test(name)) return { columns: "tabs" };
  if (!/\.csv$/i.test(name)) return {};
  // A gloss may have many commas, but the separator is in the most rows.
  const rows = text.split(/[\r\n]+/);
  const rowsWith = (sign: string) => rows.filter((row) => row.includes(sign)).length;
  const [tabs, semicolons, commas] = [rowsWith("\t"), rowsWith(";"), rowsWith(",")];
  if (tabs >= Math.max(semicolons, commas, 1)) return { columns: "tabs" };
  return { columns: semicolons >= Math.max(commas, 1) ? "semicolons" : "commas" };
}

/** The types to choose from, if `text` is LDML. The compiler judges whether it is. */
function collationTypes(text: string): string[] {
  if (!text.includes("<collation")) return [];
  const collations = new DOMParser()
    .parseFromString(text, "text/xml")
    .querySelectorAll("collation:not([alt])");
  const types = Array.from(
    collations,
    (each) => each.getAttribute("type") ?? each.getAttribute("name") ?? "standard",
  );
  return [...new Set(types)];
}

function warn(warnings: string[]): void {
  if (warnings.length > 0) tell("warning", warnings.join("\n\n"));
  else dismiss();
}
