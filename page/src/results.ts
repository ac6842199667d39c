// Keeps the problems, the sorted list, the verdict and the explanation up with the work.

import { Compiler, Stopped } from "./compiler.js";
import { byId, describe, fill } from "./dom.js";
import type { Form } from "./form.js";
import type { Listing, Order, Review } from "./protocol.js";
import * as reports from "./reports.js";
import { Rows } from "./rows.js";
import { type Work, saveValid, savedValid } from "./work.js";

/** In milliseconds. Work that has been overtaken by an edit for so long is given up. */
const PATIENCE = 2000;

export class Results {
  readonly links: reports.Links;
  /** The last order without errors. */
  valid: Order = savedValid();
  isBroken = false;
  readonly #compiler = new Compiler();
  readonly #form: Form;
  readonly #rows: Rows;
  readonly #section = byId("order", HTMLElement);
  #isRunning = false;
  #isOutdated = false;
  #impatience: number | undefined;

  constructor(form: Form) {
    this.#form = form;
    this.#rows = new Rows(byId("sorted", HTMLElement), () => {
      this.refresh();
    });
    this.links = {
      toRules: (place) => {
        if (place) form.rules.select(place);
        else form.locale.focus();
      },
      toLine: (line) => {
        form.list.selectLine(line);
      },
      toPair: (lines) => {
        this.#rows.choose(lines);
        byId("explanation", HTMLElement).focus();
      },
    };
    byId("next-moved", HTMLElement).addEventListener("click", () => {
      this.#rows.goToMoved();
    });
    byId("use-tabs", HTMLElement).addEventListener("click", () => {
      form.changeList({ columns: "tabs" });
      byId("columns", HTMLElement).focus();
    });
    const find = byId("find", HTMLInputElement);
    find.addEventListener("input", () => {
      byId("not-found", HTMLElement).hidden = this.#rows.find(find.value, "first");
    });
    find.addEventListener("keydown", ({ key }) => {
      if (key === "Enter") this.#rows.find(find.value, "next");
    });
  }

  /** Edits that come while the compiler works are taken together afterwards. */
  refresh(): void {
    this.#isOutdated = true;
    if (!this.#isRunning) {
      void this.#run();
    } else if (this.#section.dataset.loaded) {
      this.#impatience ??= setTimeout(() => {
        this.#compiler.stop();
      }, PATIENCE);
    }
  }

  async #run(): Promise<void> {
    this.#isRunning = true;
    this.#section.ariaBusy = "true";
    while (this.#isOutdated) {
      this.#isOutdated = false;
      try {
        await this.#update(this.#form.work);
      } catch (error) {
        if (!(error instanceof Stopped)) this.#showFailure(describe(error));
      }
      clearTimeout(this.#impatience);
      this.#impatience = undefined;
    }
    this.#isRunning = false;
    this.#section.ariaBusy = "false";
  }

  async #update({ order: written, list, isRight, forIcu }: Work): Promise<void> {
    const review = await this.#compiler.ask("review", { order: written, forIcu });
    this.#section.dataset.loaded = "true";
    this.isBroken = review.summary === null;
    if (!this.isBroken) saveValid((this.valid = written));
    this.#showReview(review);

    const order = this.valid;
    this.#showRows(await this.#compiler.ask("sort", { order, list }));

    const [a, b] = this.#rows.chosen;
    const explanation =
      a && b && (await this.#compiler.ask("explain", { order, a: a.text, b: b.text }));
    const hint = `Choose ${a ? "another row" : "two rows"} to see what decides between them.`;
    const box = byId("explanation", HTMLElement);
    const hasWeights = box.querySelector("details")?.open ?? false;
    fill(box, ...(explanation ? reports.explanation(explanation, this.links, hasWeights) : [hint]));

    const verdict = isRight ? await this.#compiler.ask("check", { order, list }) : null;
    byId("checked", HTMLElement).hidden = !verdict;
    if (!verdict) return;
    const summary = byId("verdict", HTMLElement);
    summary.textContent = verdict.summary;
    summary.className = verdict.count ? "bad" : "good";
    byId("propose", HTMLElement).hidden = verdict.count === 0;
    fill(byId("disagreements", HTMLElement), ...reports.disagreements(verdict, this.links, true));
  }

  #showReview({ problems, summary }: Review): void {
    if (!this.#isOutdated) this.#form.rules.show(problems);
    fill(
      byId("problems", HTMLElement),
      ...problems.map((problem) => reports.problem(problem, this.links)),
    );
    const status = byId("rules-status", HTMLElement);
    status.textContent = summary?.[0] ?? "rules: not valid";
    status.title = summary?.[1] ?? "";
    const stale = byId("stale", HTMLElement);
    const which = this.valid.locale || this.valid.rules ? "last good" : "root";
    stale.textContent = `The rules have errors. This is the ${which} order.`;
    stale.hidden = summary !== null;
  }

  #showRows({ rows, seemsGlossed }: Listing): void {
    byId("glossed", HTMLElement).hidden = !seemsGlossed;
    this.#rows.show(rows);
    const moved = rows.filter((row) => row.moved).length;
    const status = byId("order-status", HTMLElement);
    status.textContent = `${rows.length.toLocaleString("en")} sorted, ${moved.toLocaleString("en")} moved from the root order`;
    status.className = "quiet";
    byId("next-moved", HTMLElement).hidden = moved === 0;
  }

  #showFailure(cause: string): void {
    const status = byId("order-status", HTMLElement);
    status.textContent = `Not up to date: ${cause}`;
    status.className = "bad";
  }
}
