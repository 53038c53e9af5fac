// Prefixed names.

/**
 * The editor completes names under these, and declares each when it is first needed.
 * @type {Prefixes}
 */
export const WELL_KNOWN = {
  geo: "http://www.opengis.net/ont/geosparql#",
  geof: "http://www.opengis.net/def/function/geosparql/",
  sf: "http://www.opengis.net/ont/sf#",
  uom: "http://www.opengis.net/def/uom/OGC/1.0/",
  unit: "http://qudt.org/vocab/unit/",
};

/**
 * The prefixes that a query may use: the proxy's own, and those it declares.
 * @param {string} query
 * @param {Prefixes} builtIn
 * @returns {Prefixes}
 */
export function prefixesOf(query, builtIn) {
  const declarations = [...query.matchAll(/\bPREFIX\s+([\w.-]*):\s*<([^>\s]*)>/gi)];
  return {
    ...builtIn,
    ...Object.fromEntries(declarations.map(([, prefix, iri]) => [prefix, iri])),
  };
}

/**
 * Adds a well-known prefix to the top of the query, unless the query can already use it.
 * @param {CodeMirror.Editor} editor
 * @param {string} prefix
 * @param {Prefixes} builtIn
 */
export function declare(editor, prefix, builtIn) {
  if (prefix in prefixesOf(editor.getValue(), builtIn)) return;
  editor.replaceRange(`PREFIX ${prefix}: <${WELL_KNOWN[prefix]}>\n`, { line: 0, ch: 0 });
}

/**
 * @param {string} iri
 * @param {Prefixes} prefixes
 */
export function abbreviate(iri, prefixes) {
  for (const [prefix, namespace] of Object.entries(prefixes)) {
    const local = iri.slice(namespace.length);
    if (iri.startsWith(namespace) && /^[^/#?:]+$/.test(local)) return `${prefix}:${local}`;
  }
  return iri;
}
