// The compiler's answers as elements.

import { button, element, message, ruleText } from "./dom.js";
import type {
  Cause,
  Disagreement,
  Explanation,
  Place,
  Problem,
  Side,
  Verdict,
} from "./protocol.js";

/** What the links in a report do. */
export interface Links {
  /** Goes to a place in the rules, or without one to the locale. */
  toRules: (place: Place | null) => void;
  toLine: (line: number) => void;
  toPair: (lines: number[]) => void;
}

function link(text: string, action: () => void): HTMLElement {
  return button("link", action, text);
}

function remedy(help: string | null): HTMLElement | null {
  return help === null ? null : element("p", "help", message(help));
}

export function problem(
  { lint, message: cause, help, place, line }: Problem,
  links: Links,
): HTMLElement {
  const where = link(place ? `Line ${line}` : "Locale", () => {
    links.toRules(place);
  });
  const kind = element("span", "kind", lint ?? "error");
  return element(
    "li",
    lint ? "warning" : "error",
    where,
    " ",
    kind,
    " ",
    message(cause),
    remedy(help),
  );
}

function cause({ rule, source, place }: Cause, links: Links): HTMLElement {
  const show = link("Show the rule", () => {
    links.toRules(place);
  });
  return element(
    "span",
    "cause",
    ruleText(rule),
    " ",
    place ? show : element("span", "quiet", `(${source})`),
  );
}

/** `hasWeights` says whether the weights start unfolded. */
export function explanation(found: Explanation, links: Links, hasWeights: boolean): HTMLElement[] {
  const { sides, sign, level, causes, otherwise, settings } = found;
  const [a, b] = sides;
  const fact = (name: string, value: Node | string) => [
    element("dt", "", name),
    element("dd", "", value),
  ];
  const letters = (side: Side) => {
    const row = element("bdi", "letters", ...side.letters.map((each) => element("span", "", each)));
    return element("div", "", row);
  };
  const facts = element(
    "dl",
    "",
    ...fact("Letters", element("div", "", ...sides.map(letters))),
    ...fact("Level", message(level)),
    ...causes.flatMap((each) => fact("Rule", cause(each, links))),
    ...(otherwise ? fact("Rule", `none: ${otherwise}`) : []),
    ...(settings ? fact("Settings", ruleText(settings)) : []),
  );
  const weights = ({ text, codePoints, elements, key }: Side) =>
    element(
      "dl",
      "weights",
      ...fact("Text", element("bdi", "word", text)),
      ...fact("Code points", codePoints),
      ...fact("Elements", elements),
      ...fact("Key", key),
    );
  const pair = element(
    "p",
    "pair",
    element("bdi", "", a.text),
    ` ${sign} `,
    element("bdi", "", b.text),
  );
  const details = element("details", "", element("summary", "", "Weights"), ...sides.map(weights));
  details.open = hasWeights;
  return [pair, facts, details];
}

/** `inRules` says whether the causes are rules that are in use. */
export function disagreements(
  { count, disagreements: shown }: Verdict,
  links: Links,
  inRules: boolean,
): HTMLElement[] {
  const item = ({ lines, line, message: text, causes, help }: Disagreement) => {
    const where = link(`Line ${line}`, () => {
      links.toLine(line);
    });
    const why = link("Why?", () => {
      links.toPair(lines);
    });
    const reasons = inRules
      ? causes.map((each) => element("p", "help", "because of ", cause(each, links)))
      : [];
    return element(
      "li",
      "",
      where,
      " ",
      message(text),
      " ",
      inRules && why,
      ...reasons,
      remedy(help),
    );
  };
  const more =
    count > shown.length ? [element("li", "quiet", `and ${count - shown.length} more`)] : [];
  return [...shown.map(item), ...more];
}
