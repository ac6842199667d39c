// The text editors.

import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { type Diagnostic, lintGutter, lintKeymap, setDiagnostics } from "@codemirror/lint";
import { EditorState, type Extension } from "@codemirror/state";
import {
  Decoration,
  Direction,
  EditorView,
  MatchDecorator,
  ViewPlugin,
  type ViewUpdate,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
} from "@codemirror/view";

import { element, message } from "./dom.js";
import type { Place, Problem } from "./protocol.js";

const RIGHT_TO_LEFT =
  /[\u0590-\u08FF\uFB1D-\uFDFF\uFE70-\uFEFC\u{10800}-\u{10FFF}\u{1E800}-\u{1EFFF}]/u;
const TOKEN =
  /(?<comment>#.*)|(?<setting>\[[^\]]*\]+)|(?<operator>[&<=|/*]+)|(?:'[^']*'|\\.|[^\s&<=|/*#[\]])+/gu;

/** Finds the tokens of rules in view, and decorates those that `decoration` has something for. */
function tokens(decoration: (match: RegExpExecArray) => Decoration | null) {
  const decorator = new MatchDecorator({ regexp: TOKEN, decoration });
  return ViewPlugin.define((view) => ({
    found: decorator.createDeco(view),
    update(update: ViewUpdate) {
      this.found = decorator.updateDeco(update, this.found);
    },
  }));
}

const colours = tokens(({ groups }) => {
  const kind = ["comment", "setting", "operator"].find((name) => groups?.[name]);
  return kind ? Decoration.mark({ class: kind }) : null;
});

// Left to itself, `&א < ב` would be drawn with its letters swapped and its sign mirrored.
const isolates = tokens((match) => {
  if (match.groups?.comment || !RIGHT_TO_LEFT.test(match[0])) return null;
  return Decoration.mark({ attributes: { dir: "rtl" }, bidiIsolate: Direction.RTL });
});

const foundBy = (plugin: typeof colours) => (view: EditorView) =>
  view.plugin(plugin)?.found ?? Decoration.none;

const ISOLATED: Extension = [
  isolates,
  EditorView.outerDecorations.of(foundBy(isolates)),
  EditorView.bidiIsolatedRanges.of(foundBy(isolates)),
];

export const FOR_RULES: Extension = [
  placeholder("&h < ch <<< Ch <<< CH"),
  EditorView.lineWrapping,
  lintGutter(),
  keymap.of(lintKeymap),
  colours,
  EditorView.decorations.of(foundBy(colours)),
  ISOLATED,
];

export const SHOWING_LIST: Extension = EditorState.readOnly.of(true);
export const SHOWING_RULES: Extension = [SHOWING_LIST, ISOLATED];

export const FOR_LIST: Extension = [
  placeholder("One word a line"),
  EditorView.perLineTextDirection.of(true),
];

export class Editor {
  readonly #view: EditorView;

  /** Tab is left to the browser, so that the keyboard can leave the editor. */
  constructor(parent: HTMLElement, label: string, extension: Extension, onChange?: () => void) {
    this.#view = new EditorView({
      parent,
      extensions: [
        lineNumbers(),
        history(),
        highlightSpecialChars({ addSpecialChars: /\u00A0|\u034F|\u202F/ }),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        EditorView.contentAttributes.of({ "aria-label": label }),
        EditorView.updateListener.of(({ docChanged }) => {
          if (docChanged) onChange?.();
        }),
        extension,
      ],
    });
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  /** Replaces the text in one step, which can be undone. */
  set text(insert: string) {
    if (insert === this.text) return;
    const changes = { from: 0, to: this.#view.state.doc.length, insert };
    this.#view.dispatch({ changes, annotations: isolateHistory.of("full") });
  }

  select(place: Place): void {
    const { from, to } = this.#within(place);
    this.#view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
    this.#view.focus();
  }

  selectLine(number: number): void {
    const { doc } = this.#view.state;
    this.select(doc.line(Math.min(number, doc.lines)));
  }

  show(problems: Problem[]): void {
    const diagnostics = problems.flatMap(({ place, lint, message: cause, help }): Diagnostic[] => {
      if (!place) return [];
      const renderMessage = () =>
        element("div", "", message(cause), help && element("p", "help", message(help)));
      return [
        {
          ...this.#within(place),
          severity: lint ? "warning" : "error",
          message: cause,
          renderMessage,
        },
      ];
    });
    this.#view.dispatch(setDiagnostics(this.#view.state, diagnostics));
  }

  /** The text may have changed since the place was worked out. */
  #within({ from, to }: Place): Place {
    const { length } = this.#view.state.doc;
    return { from: Math.min(from, length), to: Math.min(to, length) };
  }
}
