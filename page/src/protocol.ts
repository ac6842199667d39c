// What the page asks of the WebAssembly module, and its answers. `wasm/src` has the same shapes.

export interface Order {
  locale: string;
  rules: string;
}

export const COLUMNS = ["none", "tabs", "commas", "semicolons"] as const;

export interface List {
  text: string;
  columns: (typeof COLUMNS)[number];
  column: number;
  header: boolean;
}

/** A part of the rules. */
export interface Place {
  from: number;
  to: number;
}

export interface Problem {
  /** Null for an error. */
  lint: string | null;
  message: string;
  help: string | null;
  /** Null if the locale is at fault. */
  place: Place | null;
  line: number;
}

export interface Review {
  problems: Problem[];
  /** Null if there are errors. */
  summary: [rules: string, tables: string] | null;
}

export interface Listing {
  rows: Row[];
  /** Whether most rows go on after a tab. */
  seemsGlossed: boolean;
}

export interface Row {
  text: string;
  /** The other columns. */
  gloss: string;
  line: number;
  mark: string;
  level: string;
  moved: boolean;
}

export interface Cause {
  rule: string;
  source: string;
  place: Place | null;
}

export interface Disagreement {
  lines: [number, number];
  line: number;
  message: string;
  causes: Cause[];
  help: string | null;
}

export interface Verdict {
  summary: string;
  count: number;
  disagreements: Disagreement[];
}

export interface Explanation {
  sides: [Side, Side];
  sign: string;
  level: string;
  causes: Cause[];
  otherwise: string | null;
  settings: string;
}

export interface Side {
  text: string;
  letters: string[];
  codePoints: string;
  elements: string;
  key: string;
}

export interface Opened {
  text: string;
  warnings: string[];
}

export type Format = "macro" | "rules" | "ldml" | "list" | "levels";

/** Each question, with its details and its answer. */
export interface Questions {
  locales: [Record<string, never>, { tag: string; name: string }[]];
  review: [{ order: Order; forIcu: boolean }, Review];
  sort: [{ order: Order; list: List }, Listing];
  check: [{ order: Order; list: List }, Verdict];
  explain: [{ order: Order; a: string; b: string }, Explanation];
  export: [{ order: Order; list: List; format: Format; language: string }, string];
  propose: [{ list: List }, { rules: string; outliers: Verdict }];
  readText: [{ name: string }, Opened];
  readRules: [{ name: string; collation: string | null }, Opened];
  holdsWords: [{ text: string }, boolean];
  readAlphabet: [{ name: string }, Opened];
}

export interface Request {
  question: string;
  file: Uint8Array;
}

/** After a crash the module's memory is in doubt. */
export type Reply = { answer: string } | { error: string; isCrash: boolean };
