// Rules from the list. The search has a worker of its own, so that sorting goes on meanwhile.

import { Compiler, Stopped } from "./compiler.js";
import { button, byId, describe, element, fill, ruleText } from "./dom.js";
import type { Form } from "./form.js";
import { type Links, disagreements } from "./reports.js";

/** Returns what starts a search. */
export function offerProposals(form: Form, links: Links): () => void {
  const compiler = new Compiler();
  const box = byId("proposal", HTMLElement);
  const close = () => {
    compiler.stop();
    fill(box);
    byId("is-right", HTMLElement).focus();
  };

  async function propose(): Promise<void> {
    compiler.stop();
    byId("checked", HTMLElement).hidden = false;
    fill(
      box,
      element(
        "p",
        "toolbar",
        element("progress", ""),
        "Looking for rules…",
        button("", close, "Stop"),
      ),
    );
    box.focus();
    try {
      const { rules, outliers } = await compiler.ask("propose", { list: form.work.list });
      // The rules build on the root order, so they take the place of the locale too.
      const use = () => {
        form.useRules(rules);
        close();
      };
      fill(
        box,
        element("pre", "proposed", ruleText(rules.trimEnd())),
        element(
          "p",
          "toolbar",
          button("primary", use, "Replace my rules with these"),
          button("", close, "Dismiss"),
        ),
        outliers.count > 0 && element("p", "bad", outliers.summary),
        element("ul", "reports", ...disagreements(outliers, links, false)),
      );
    } catch (error) {
      if (!(error instanceof Stopped))
        fill(box, element("p", "bad", `No rules: ${describe(error)}`));
    }
  }

  const start = () => void propose();
  byId("propose", HTMLElement).addEventListener("click", start);
  return start;
}
