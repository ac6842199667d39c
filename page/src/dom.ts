// Elements. Users' text enters the page only as text nodes.

type Child = Node | string | null | false;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  if (className) made.className = className;
  fill(made, ...children);
  return made;
}

export function fill(parent: Element, ...children: Child[]): void {
  parent.replaceChildren(...children.filter((child) => child !== null && child !== false));
}

export function button(
  className: string,
  action: () => void,
  ...children: Child[]
): HTMLButtonElement {
  const made = element("button", className, ...children);
  made.type = "button";
  made.addEventListener("click", action);
  return made;
}

export function byId<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`the page has no ${kind.name} #${id}`);
  return found;
}

/** Rule text whose strings are isolated, so that right-to-left ones keep their places. */
export function ruleText(text: string): HTMLElement {
  const parts = text.split(/([\s&<=|/*[\]]+)/);
  return element(
    "code",
    "",
    ...parts.map((part, at) => (at % 2 ? part : element("bdi", "", part))),
  );
}

/** A message of the compiler, which has rules in backticks and strings in quotes. */
export function message(text: string): HTMLElement {
  const part = (text: string, at: number): Child => {
    if (at % 2 === 0) return text;
    return text.startsWith("`") ? ruleText(text.slice(1, -1)) : element("bdi", "word", text);
  };
  return element("span", "", ...text.split(/(`[^`]+`|"[^"]*")/).map(part));
}

export function describe(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
