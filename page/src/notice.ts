// One message at a time, above the work.

import { button, byId, describe, element, fill } from "./dom.js";

const notice = byId("notice", HTMLElement);

export function tell(
  kind: "note" | "warning" | "error",
  text: string,
  ...actions: HTMLElement[]
): void {
  // The compiler's reports point at a column of the line above.
  const body = element(text.includes("\n") ? "pre" : "p", "", text);
  fill(notice, element("div", kind, body, ...actions, button("", dismiss, "Dismiss")));
}

export function fail(error: unknown): void {
  tell("error", describe(error));
}

export function dismiss(): void {
  fill(notice);
}
