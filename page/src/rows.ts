// The sorted list: a list box that draws only the rows in view.

import { element } from "./dom.js";
import type { Row } from "./protocol.js";

/** In pixels. The style sheet has it too. */
const ROW_HEIGHT = 32;
/** Browsers make no element much taller. Beyond it, a pixel of scrolling passes more than a pixel. */
const TALLEST = 8_000_000;
const SPARE_ROWS = 4;

export class Rows {
  readonly #box: HTMLElement;
  readonly #content = element("div", "rows");
  readonly #onChoose: () => void;
  #rows: Row[] = [];
  /** The position of the row that the keyboard is on. */
  #active = 0;
  /** The lines of the last two rows that were chosen. */
  #chosen: number[] = [];

  constructor(box: HTMLElement, onChoose: () => void) {
    this.#box = box;
    this.#onChoose = onChoose;
    box.append(this.#content);
    box.addEventListener("scroll", () => {
      this.#draw();
    });
    box.addEventListener("keydown", (event) => {
      if (this.#press(event.key)) event.preventDefault();
    });
    new ResizeObserver(() => {
      this.#draw();
    }).observe(box);
  }

  show(rows: Row[]): void {
    this.#rows = rows;
    this.#active = Math.max(0, Math.min(this.#active, rows.length - 1));
    this.#content.style.height = `${Math.min(rows.length * ROW_HEIGHT, TALLEST)}px`;
    this.#draw();
  }

  /** The chosen rows, from the top. */
  get chosen(): Row[] {
    return this.#rows.filter(({ line }) => this.#chosen.includes(line));
  }

  choose(lines: number[]): void {
    this.#chosen = lines;
    this.#goTo(this.#rows.findLastIndex(({ line }) => lines.includes(line)));
    this.#onChoose();
  }

  /** Goes to the start of the next stretch of moved rows. */
  goToMoved(): void {
    const starts = (row: Row, at: number) => row.moved && !this.#rows[at - 1]?.moved;
    const next = this.#rows.findIndex((row, at) => at > this.#active && starts(row, at));
    this.#goTo(next < 0 ? this.#rows.findIndex(starts) : next);
    this.#box.focus();
  }

  /** Goes to a row that starts with `text`, or failing that has it. Says whether there is one. */
  find(text: string, which: "first" | "next"): boolean {
    const fold = (text: string) => text.toLowerCase().normalize();
    const sought = fold(text.trim());
    if (!sought) return true;
    const texts = this.#rows.map((row) => fold(row.text));
    const where = (test: (text: string, at: number) => boolean) =>
      texts.flatMap((text, at) => (test(text, at) ? [at] : []));
    const found = [
      ...where((text) => text.startsWith(sought)),
      ...where(
        (text, at) =>
          !text.startsWith(sought) &&
          (text.includes(sought) || fold(this.#rows[at]?.gloss ?? "").includes(sought)),
      ),
    ];
    const at = found[which === "next" ? (found.indexOf(this.#active) + 1) % found.length : 0];
    if (at === undefined) return false;
    // Its neighbours on both sides are what the user is after.
    this.#box.scrollTop = ((at + 0.5) * ROW_HEIGHT - this.#box.clientHeight / 2) / this.#scale;
    this.#goTo(at);
    return true;
  }

  #press(key: string): boolean {
    const page = Math.floor(this.#box.clientHeight / ROW_HEIGHT);
    const steps: Partial<Record<string, number>> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: page,
      PageUp: -page,
      End: Infinity,
      Home: -Infinity,
    };
    const step = steps[key];
    if (step !== undefined) this.#goTo(this.#active + step);
    else if (key === " " || key === "Enter") this.#toggle(this.#active);
    else return false;
    return true;
  }

  #toggle(at: number): void {
    const line = this.#rows[at]?.line;
    if (line === undefined) return;
    const others = this.#chosen.filter((other) => other !== line);
    this.#chosen = others.length < this.#chosen.length ? others : [...others.slice(-1), line];
    this.#goTo(at);
    this.#onChoose();
  }

  /** How many pixels of rows one pixel of scrolling passes. */
  get #scale(): number {
    const [whole, view] = [this.#rows.length * ROW_HEIGHT, this.#box.clientHeight];
    return whole > TALLEST ? (whole - view) / (TALLEST - view) : 1;
  }

  #goTo(at: number): void {
    this.#active = Math.max(0, Math.min(at, this.#rows.length - 1));
    const [top, view] = [this.#active * ROW_HEIGHT, this.#box.clientHeight];
    const scrolled = this.#box.scrollTop * this.#scale;
    this.#box.scrollTop = Math.min(top, Math.max(scrolled, top + ROW_HEIGHT - view)) / this.#scale;
    this.#draw();
  }

  #draw(): void {
    const { scrollTop, clientHeight } = this.#box;
    const scrolled = scrollTop * this.#scale;
    const first = Math.max(0, Math.floor(scrolled / ROW_HEIGHT) - SPARE_ROWS);
    const end = Math.ceil((scrolled + clientHeight) / ROW_HEIGHT) + SPARE_ROWS;
    const drawn = this.#rows.slice(first, end).map((row, index) => {
      const option = this.#option(row, first + index);
      option.style.top = `${(first + index) * ROW_HEIGHT - scrolled + scrollTop}px`;
      return option;
    });
    this.#content.replaceChildren(...drawn);
    this.#box.setAttribute("aria-activedescendant", drawn[this.#active - first]?.id ?? "");
  }

  #option({ text, gloss, line, mark, level, moved }: Row, at: number): HTMLElement {
    const step = element("span", `step ${level}`, mark);
    if (mark)
      step.title = level ? `A ${level} difference from the row above` : "Equal to the row above";
    const word = element("bdi", "text", text);
    const option = element("div", "row", step, word, moved && element("span", "moved", "moved"));
    if (gloss) option.append(element("bdi", "gloss", gloss));
    option.append(element("span", "line", String(line)));
    option.id = `row-${at}`;
    option.role = "option";
    option.ariaSelected = String(this.#chosen.includes(line));
    option.ariaPosInSet = String(at + 1);
    option.ariaSetSize = String(this.#rows.length);
    option.classList.toggle("active", at === this.#active);
    option.addEventListener("click", () => {
      this.#toggle(at);
    });
    return option;
  }
}
