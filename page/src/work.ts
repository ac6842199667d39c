// The user's work, and its two homes: the browser's storage and a link.

import { COLUMNS, type List, type Order } from "./protocol.js";

export interface Work {
  order: Order;
  list: List;
  /** Whether the list is in the right order. */
  isRight: boolean;
  forIcu: boolean;
  /** The language of the LDML file. */
  language: string;
}

export const EXAMPLE: Work = {
  order: {
    locale: "",
    rules:
      "# In Czech, č follows c, and ch is a letter after h.\n&c < č <<< Č\n&h < ch <<< Ch <<< CH\n",
  },
  list: {
    text: "cena\ncesta\ncukr\nčaj\nčas\ndům\nhora\nhrad\nHrad\nchata\nChorvatsko\nchyba\njaro\nrada\nráda\nruka\nřeka\nsova\n",
    columns: "none",
    column: 1,
    header: false,
  },
  isRight: false,
  forIcu: false,
  language: "",
};

const KEY = "collation-workbench";
const VALID_KEY = `${KEY}-valid`;
const LINK_START = "#work=";
/** The most bytes that a link or a file may hold. */
export const LARGEST = 16 << 20;

/** Work from JSON that anyone may have written. */
function parse(json: string): Work {
  const fields = (value: unknown) => Object(value) as Record<string, unknown>;
  const text = (value: unknown) => (typeof value === "string" ? value : "");
  const work = fields(JSON.parse(json));
  const [order, list] = [fields(work.order), fields(work.list)];
  if (typeof order.rules !== "string") throw new Error("it holds no rules");
  return {
    order: { locale: text(order.locale), rules: order.rules },
    list: {
      text: text(list.text),
      columns: COLUMNS.find((name) => name === list.columns) ?? "none",
      column: columnNumber(list.column),
      header: list.header === true,
    },
    isRight: work.isRight === true,
    forIcu: work.forIcu === true,
    language: text(work.language),
  };
}

export function columnNumber(value: unknown): number {
  return Math.min(Math.max(Math.trunc(Number(value)) || 1, 1), 999);
}

/** This tab's work, or else the last that any tab changed. */
export function saved(): Work | null {
  try {
    const json = sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY);
    return json === null ? null : parse(json);
  } catch {
    return null;
  }
}

/** Says whether the browser took it. Work that is not `lasting` stays with this tab. */
export function save(work: Work, lasting: boolean): boolean {
  try {
    const json = JSON.stringify(work);
    sessionStorage.setItem(KEY, json);
    if (lasting) localStorage.setItem(KEY, json);
    return true;
  } catch {
    return false;
  }
}

/** The last order without errors that this tab has had, or else the root. */
export function savedValid(): Order {
  try {
    return parse(sessionStorage.getItem(VALID_KEY) ?? "").order;
  } catch {
    return { locale: "", rules: "" };
  }
}

export function saveValid(order: Order): void {
  try {
    sessionStorage.setItem(VALID_KEY, JSON.stringify({ order }));
  } catch {
    // `save` fails too, and the user hears of that.
  }
}

/** The work stands after the `#`, which a browser sends to no server. */
export async function toLink(work: Work): Promise<string> {
  const packed = new Blob([JSON.stringify(work)])
    .stream()
    .pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  const safe = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return new URL(LINK_START + safe, location.href).href;
}

/** The work in the part of an address from `#` on, if it has any. Fails if that is damaged. */
export async function fromLink(hash: string): Promise<Work | null> {
  if (!hash.startsWith(LINK_START)) return null;
  const base64 = hash.slice(LINK_START.length).replaceAll("-", "+").replaceAll("_", "/");
  const bytes = Uint8Array.from(atob(base64), (c) => c.charCodeAt(0));
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      if ((size += chunk.length) > LARGEST) throw new Error("it is too large");
      controller.enqueue(chunk);
    },
  });
  const json = new Blob([bytes])
    .stream()
    .pipeThrough(new DecompressionStream("deflate"))
    .pipeThrough(limit);
  return parse(await new Response(json).text());
}
