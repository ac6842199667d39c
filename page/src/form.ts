// The controls that hold the user's work.

import { byId } from "./dom.js";
import { Editor, FOR_LIST, FOR_RULES } from "./editor.js";
import { COLUMNS, type List } from "./protocol.js";
import { type Work, columnNumber } from "./work.js";

export class Form {
  readonly rules: Editor;
  readonly list: Editor;
  readonly locale = byId("locale", HTMLInputElement);
  readonly #columns = byId("columns", HTMLSelectElement);
  readonly #column = byId("column", HTMLInputElement);
  readonly #header = byId("header", HTMLInputElement);
  readonly #isRight = byId("is-right", HTMLInputElement);
  readonly #forIcu = byId("for-icu", HTMLInputElement);
  readonly #language = byId("language", HTMLInputElement);
  readonly #onEdit: () => void;
  #isFilling = false;

  /** `onEdit` hears of every change but those of `fill`. */
  constructor(onEdit: () => void) {
    this.#onEdit = onEdit;
    const edited = () => {
      byId("column-options", HTMLElement).hidden = this.#columns.value === "none";
      if (!this.#isFilling) onEdit();
    };
    this.rules = new Editor(byId("rules", HTMLElement), "Rules", FOR_RULES, edited);
    this.list = new Editor(byId("list", HTMLElement), "List", FOR_LIST, edited);
    const controls = [
      this.locale,
      this.#columns,
      this.#column,
      this.#header,
      this.#isRight,
      this.#forIcu,
      this.#language,
    ];
    for (const control of controls) control.addEventListener("input", edited);
  }

  get work(): Work {
    return {
      order: { locale: this.locale.value, rules: this.rules.text },
      list: {
        text: this.list.text,
        columns: COLUMNS.find((name) => name === this.#columns.value) ?? "none",
        column: columnNumber(this.#column.value),
        header: this.#header.checked,
      },
      isRight: this.#isRight.checked,
      forIcu: this.#forIcu.checked,
      language: this.#language.value,
    };
  }

  /** Changes a part of the work, as an edit that the user has asked for. */
  change(part: Partial<Work>): void {
    this.fill({ ...this.work, ...part });
    this.#onEdit();
  }

  /** Makes `rules` the whole order. */
  useRules(rules: string): void {
    this.change({ order: { locale: "", rules } });
  }

  changeList(part: Partial<List>): void {
    this.change({ list: { ...this.work.list, ...part } });
  }

  fill({ order, list, isRight, forIcu, language }: Work): void {
    this.#isFilling = true;
    this.locale.value = order.locale;
    this.#columns.value = list.columns;
    this.#column.value = String(list.column);
    this.#header.checked = list.header;
    this.#isRight.checked = isRight;
    this.#forIcu.checked = forIcu;
    this.#language.value = language;
    this.rules.text = order.rules;
    this.list.text = list.text;
    this.#columns.dispatchEvent(new Event("input"));
    this.#isFilling = false;
  }
}
