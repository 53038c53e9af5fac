// The query editor.

import { complete } from "./completion.js";
import { element } from "./dom.js";
import { declare } from "./prefixes.js";

export const SPARQL_MODE = "application/sparql-query";
const WKT_LITERAL = /"[^"\n]*"\s*\^\^\s*(?:[\w-]*:wktLiteral|<[^>]*#wktLiteral>)/g;

export class Editor {
  /** @type {CodeMirror.Editor} */
  #code;
  #prefixes;
  #clearError = () => {};

  /**
   * @param {HTMLElement} container
   * @param {Setup} setup
   */
  constructor(container, setup) {
    this.#prefixes = setup.prefixes;
    let listedAt = CodeMirror.Pos(0, 0);
    const hint = () => {
      listedAt = this.#code.getCursor();
      return complete(this.#code, setup);
    };
    const suggest = () => this.#code.showHint({ hint, completeSingle: false });
    this.#code = CodeMirror(container, {
      mode: SPARQL_MODE,
      theme: "sparql",
      lineNumbers: true,
      lineWrapping: true,
      matchBrackets: true,
      screenReaderLabel: "SPARQL query",
      // Tab moves on to the next control, so the editor does not trap the keyboard.
      extraKeys: { Tab: false, "Shift-Tab": false, "Ctrl-Space": suggest },
    });
    this.#code.on("inputRead", (_, change) => {
      const inText = /comment|string/.test(this.#code.getTokenTypeAt(change.from) ?? "");
      if (change.text.join() === ":" && !inText) suggest();
    });
    // CodeMirror renews its list at the next frame, and can lose an Enter that comes before that.
    this.#code.on("keydown", (code) => {
      if (code.state.completionActive && CodeMirror.cmpPos(listedAt, code.getCursor())) suggest();
    });
    this.#code.on("change", () => this.clearError());
    new ResizeObserver(() => this.#code.refresh()).observe(container);
  }

  get text() {
    return this.#code.getValue();
  }

  set text(query) {
    this.#code.setValue(query);
  }

  /**
   * Puts a drawn shape in place of the WKT literal at the cursor, or of the query's only one.
   * Failing both, it replaces the selection.
   * @param {string} wkt
   */
  useShape(wkt) {
    const code = this.#code;
    const cursor = code.indexFromPos(code.getCursor());
    const literals = [...this.text.matchAll(WKT_LITERAL)].map((m) => [
      m.index,
      m.index + m[0].length,
    ]);
    const atCursor = literals.find(([start, end]) => start <= cursor && cursor <= end);
    const target = atCursor ?? (literals.length === 1 ? literals[0] : undefined);
    if (target && !code.somethingSelected()) {
      code.setSelection(code.posFromIndex(target[0]), code.posFromIndex(target[1]));
    }
    code.replaceSelection(`"${wkt}"^^geo:wktLiteral`, "around");
    declare(code, "geo", this.#prefixes);
    code.focus();
  }

  /**
   * Marks a place until the text changes. Both numbers count from 1.
   * @param {number} line
   * @param {number} column
   */
  markError(line, column) {
    const code = this.#code;
    const start = { line: Math.min(line, code.lineCount()) - 1, ch: Math.max(column - 1, 0) };
    const length = /^\S*/.exec(code.getLine(start.line).slice(start.ch))?.[0].length ?? 0;
    const token = code.markText(
      start,
      { ...start, ch: start.ch + length },
      { className: "error-token" },
    );
    const handle = code.addLineClass(start.line, "background", "error-line");
    code.scrollIntoView(start, 40);
    this.#clearError = () => {
      token.clear();
      code.removeLineClass(handle, "background", "error-line");
    };
  }

  clearError() {
    this.#clearError();
    this.#clearError = () => {};
  }
}

/**
 * A highlighted query that can't be edited.
 * @param {string} query
 */
export function highlighted(query) {
  const block = element("pre", { class: "cm-s-sparql", tabindex: "0" });
  CodeMirror.runMode(query.trim(), SPARQL_MODE, block);
  return block;
}
