// The dialog that gives the order as a call of the macro, as rule text or as an LDML file, and
// the sorted list.

import type { Extension } from "@codemirror/state";

import type { Compiler } from "./compiler.js";
import { byId, describe, element } from "./dom.js";
import { Editor, SHOWING_LIST, SHOWING_RULES } from "./editor.js";
import type { Form } from "./form.js";
import type { Format } from "./protocol.js";
import type { Results } from "./results.js";

export function offerExports(form: Form, results: Results, compiler: Compiler): void {
  const dialog = byId("export", HTMLDialogElement);
  const viewer = (id: string, extension: Extension) => {
    const box = byId(id, HTMLElement);
    return { box, editor: new Editor(box, "The result", extension) };
  };
  const [rules, words] = [
    viewer("exported-rules", SHOWING_RULES),
    viewer("exported-list", SHOWING_LIST),
  ];
  const shown = () => (format() === "list" || format() === "levels" ? words : rules);
  let output = "";
  const status = byId("export-status", HTMLElement);
  const format = () =>
    dialog.querySelector<HTMLInputElement>("[name=format]:checked")?.value as Format;

  async function update(): Promise<void> {
    byId("language-option", HTMLElement).hidden = format() !== "ldml";
    try {
      const { list, language } = form.work;
      output = await compiler.ask("export", {
        order: results.valid,
        list,
        format: format(),
        language,
      });
      status.textContent = results.isBroken
        ? "The rules have errors. These are the last valid ones."
        : "";
    } catch (error) {
      output = "";
      status.textContent = describe(error);
    }
    for (const each of [rules, words]) each.box.hidden = each !== shown();
    shown().editor.text = output;
    for (const id of ["copy", "download"]) byId(id, HTMLButtonElement).disabled = output === "";
  }

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(output);
      status.textContent = "Copied.";
    } catch {
      shown().editor.select({ from: 0, to: Infinity });
      status.textContent = "The text is selected, but the browser does not let the page copy it.";
    }
  }

  function download(): void {
    const { language, order, list } = form.work;
    const isCsv = list.columns === "commas" || list.columns === "semicolons";
    const stem =
      (language || order.locale)
        .trim()
        .split(/-u-|\./)[0]
        ?.replaceAll("-", "_") ?? "";
    const link = element("a", "");
    const names = {
      macro: "order.rs",
      rules: "rules.txt",
      ldml: `${stem || "und"}.xml`,
      list: isCsv ? "sorted.csv" : "sorted.txt",
      levels: "levels.txt",
    };
    link.download = names[format()];
    // Without a byte-order mark, Excel takes CSV to be in a legacy code page.
    const mark = isCsv && format() === "list" ? "\uFEFF" : "";
    link.href = URL.createObjectURL(new Blob([mark, output]));
    link.click();
    URL.revokeObjectURL(link.href);
  }

  byId("take-away", HTMLElement).addEventListener("click", () => {
    dialog.showModal();
    void update();
  });
  dialog.addEventListener("input", () => void update());
  byId("copy", HTMLElement).addEventListener("click", () => void copy());
  byId("download", HTMLElement).addEventListener("click", download);
}
