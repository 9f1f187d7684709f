// The editor: CodeMirror, with one state for each file, so that each keeps its place and its undo.

import { make } from "../dom.js";
import * as cm from "./libraries.js";
import { openingComment } from "./task.js";

const { EditorState, EditorView, tags } = cm;
const fromPage = cm.Annotation.define(); // marks a change that was not typed
const UNTIL_ANOTHER_KEY_MS = 1e9;

// The classes are those of the lessons' source, in hsr.css.
const COLORS = cm.HighlightStyle.define([
  { tag: tags.comment, class: "comment" },
  { tag: [tags.string, tags.escape, tags.character, tags.number, tags.bool], class: "string" },
  { tag: [tags.keyword, tags.typeName, tags.processingInstruction], class: "keyword" },
  { tag: tags.function(tags.variableName), class: "call" },
]);

/** @param {unknown} _ @param {(event: Event) => void} onclick */
function foldedTask(_, onclick) {
  const element = make("span", { class: "cm-foldPlaceholder", title: "Unfold" }, "the task");
  element.addEventListener("click", onclick);
  return element;
}

export class Editor {
  element = make("div", { id: "editor" });
  #view = new EditorView({ parent: this.element });
  /** @type {Map<string, cm.EditorState>} */
  #states = new Map();
  #file = "";
  #onEdit;

  /** @param {(source: string) => void} onEdit */
  constructor(onEdit) {
    this.#onEdit = onEdit;
    // Tab indents, but someone who came by Tab goes on by it, as does anyone after Escape.
    addEventListener("keydown", ({ key }) => {
      if (key === "Tab" && !this.#view.hasFocus) this.#view.setTabFocusMode(UNTIL_ANOTHER_KEY_MS);
    });
    this.element.addEventListener("pointerdown", () => this.#view.setTabFocusMode(false));
  }

  /** @param {string} file @param {string} doc @param {boolean} isReadOnly */
  #createState(file, doc, isReadOnly) {
    const keys = [...cm.defaultKeymap, ...cm.historyKeymap, ...cm.searchKeymap, cm.indentWithTab];
    const extensions = [
      cm.lineNumbers(),
      cm.lintGutter(),
      cm.highlightSpecialChars(),
      EditorView.lineWrapping, // a task's words may be in a comment
      cm.history(),
      cm.cpp(),
      cm.syntaxHighlighting(COLORS),
      cm.bracketMatching(),
      cm.indentOnInput(),
      cm.indentUnit.of("    "),
      cm.codeFolding({ placeholderDOM: foldedTask }),
      cm.keymap.of(keys.filter(({ key }) => key !== "Mod-Enter")), // which is the page's
      EditorView.scrollMargins.of(() => ({ bottom: 60 })), // the buttons may lie over its foot
      EditorState.readOnly.of(isReadOnly),
      EditorView.contentAttributes.of({ "aria-label": file, "aria-describedby": "editor-keys" }),
      EditorView.updateListener.of(({ transactions, state }) => {
        const isTyped = transactions.some((each) => each.docChanged && !each.annotation(fromPage));
        if (isTyped) this.#onEdit(state.doc.toString());
      }),
    ];
    return EditorState.create({ doc, extensions });
  }

  /** Shows a file. One with a starter can be edited. @param {string} file @param {string} text
   * @param {string} [starter] */
  show(file, text, starter) {
    const view = this.#view;
    const isNew = !this.#states.has(file) && file !== this.#file;
    if (file !== this.#file) {
      this.#states.set(this.#file, view.state);
      this.#file = file;
      view.setState(this.#states.get(file) ?? this.#createState(file, text, starter === undefined));
      view.scrollDOM.scrollTo(0, 0);
    }
    const isChanged = view.state.doc.toString() !== text;
    if (isChanged) {
      const changes = { from: 0, to: view.state.doc.length, insert: text };
      view.dispatch({ changes, annotations: fromPage.of(true) });
      this.mark([]);
    }
    // The task is above the editor already.
    const task = openingComment(starter ?? "");
    if ((isNew || isChanged) && task.includes("\n") && text.startsWith(`${task}\n`)) {
      const effects = cm.foldEffect.of({ from: "// ".length, to: task.length });
      view.dispatch({ effects, selection: { anchor: task.length + 1 } });
    }
  }

  /** @param {{line: number, message: string, severity: "error" | "warning"}[]} marks */
  mark(marks) {
    const { state } = this.#view;
    const diagnostics = marks
      .filter(({ line }) => line >= 1 && line <= state.doc.lines)
      .map(({ line, message, severity }) => {
        const { to, text } = state.doc.line(line);
        return { from: to - text.trimStart().length, to, message, severity };
      });
    this.#view.dispatch(cm.setDiagnostics(state, diagnostics));
  }

  /** @param {number} line */
  goTo(line) {
    const { doc } = this.#view.state;
    const { to, text } = doc.line(Math.min(Math.max(line, 1), doc.lines));
    const anchor = to - text.trimStart().length;
    this.#view.focus();
    const effects = EditorView.scrollIntoView(anchor, { y: "center" });
    this.#view.dispatch({ selection: { anchor }, effects });
  }
}
