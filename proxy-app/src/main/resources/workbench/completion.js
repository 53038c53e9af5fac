// Completes prefixed names from the proxy's vocabulary and function table, and variables.

import { element } from "./dom.js";
import { declare, prefixesOf, WELL_KNOWN } from "./prefixes.js";

/**
 * @param {CodeMirror.Editor} editor
 * @param {Setup} setup
 * @returns {CodeMirror.Hints}
 */
export function complete(editor, setup) {
  const to = editor.getCursor();
  const word = /[?$]?[\w:-]*$/.exec(editor.getLine(to.line).slice(0, to.ch))?.[0] ?? "";
  const from = { line: to.line, ch: to.ch - word.length };
  const query = editor.getValue();
  const prefixes = { ...WELL_KNOWN, ...prefixesOf(query, setup.prefixes) };
  const candidates = /^[?$]/.test(word) ? variables(query) : names(prefixes, setup.names);

  // "geof:within" also finds geof:sfWithin, after the names that start that way.
  const typed = word.toLowerCase();
  const prefix = typed.slice(0, typed.indexOf(":") + 1);
  const starts = (/** @type {CodeMirror.Hint} */ { text }) =>
    Number(text.toLowerCase().startsWith(typed));
  const list = candidates
    .filter(({ text }) => text !== word && text.toLowerCase().startsWith(prefix))
    .filter(({ text }) => text.toLowerCase().includes(typed.slice(prefix.length), prefix.length))
    .sort((a, b) => starts(b) - starts(a) || a.text.localeCompare(b.text));
  const hints = { from, to, list };
  CodeMirror.on(hints, "pick", (/** @type {CodeMirror.Hint} */ picked = list[0]) => {
    const [used, local] = picked.text.split(":");
    if (local) declare(editor, used, setup.prefixes);
  });
  return hints;
}

/**
 * @param {string} query
 * @returns {CodeMirror.Hint[]}
 */
function variables(query) {
  return [...new Set(query.match(/[?$]\w+/g))].map((text) => ({ text }));
}

/**
 * @param {Prefixes} prefixes
 * @param {Name[]} known
 * @returns {CodeMirror.Hint[]}
 */
function names(prefixes, known) {
  return Object.entries(prefixes).flatMap(([prefix, namespace]) =>
    known
      .filter(
        ({ iri }) => iri.startsWith(namespace) && /^[\w-]+$/.test(iri.slice(namespace.length)),
      )
      .map(({ iri, signature, summary }) => {
        const name = `${prefix}:${iri.slice(namespace.length)}`;
        const parameters = signature.slice(Math.max(0, signature.indexOf("(")));
        return {
          text: signature ? `${name}(` : name,
          render: (/** @type {HTMLElement} */ item) =>
            item.append(
              name,
              element("span", {}, parameters),
              summary && element("small", {}, summary),
            ),
        };
      }),
  );
}
