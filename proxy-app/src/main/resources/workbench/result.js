// Reads the answer to any form of query as a table.

const XSD_BOOLEAN = "http://www.w3.org/2001/XMLSchema#boolean";
const TERM = /<([^>]*)>|_:(\S*[^\s.])|"([^"\\]*(?:\\.[^"\\]*)*)"(?:\^\^<([^>]*)>|@([\w-]+))?/g;
/** @type {Record<string, string>} */
const ESCAPES = { t: "\t", b: "\b", n: "\n", r: "\r", f: "\f" };

/**
 * @param {string} text SPARQL results in JSON, or N-Triples
 * @param {string} contentType
 * @returns {Result}
 */
export function parseResult(text, contentType) {
  if (!contentType.includes("json")) {
    const lines = text.split("\n").filter((line) => /^\s*[<_]/.test(line));
    const variables = ["subject", "predicate", "object"];
    return { form: "triples", variables, rows: lines.map(parseTriple), text };
  }
  const json = JSON.parse(text);
  if ("boolean" in json) {
    const answer = { type: "literal", value: String(json.boolean), datatype: XSD_BOOLEAN };
    return { form: "truth", variables: ["answer"], rows: [{ answer }], text };
  }
  // With no prototype, an unbound ?constructor is as absent as any other variable.
  const rows = json.results.bindings.map((/** @type {Row} */ row) =>
    Object.setPrototypeOf(row, null),
  );
  return { form: "rows", variables: json.head.vars, rows, text };
}

/** @param {Result} result */
export function isEmpty({ form, rows }) {
  return form === "truth" ? rows[0].answer?.value === "false" : rows.length === 0;
}

/**
 * @param {string} line
 * @returns {Row}
 */
function parseTriple(line) {
  const [subject, predicate, object] = [...line.matchAll(TERM)].map(
    ([, iri, label, text, datatype, language]) => {
      if (iri !== undefined) return { type: "uri", value: unescaped(iri) };
      if (label !== undefined) return { type: "bnode", value: label };
      return { type: "literal", value: unescaped(text), datatype, "xml:lang": language };
    },
  );
  return { subject, predicate, object };
}

/** @param {string} text */
function unescaped(text) {
  return text.replace(/\\(u[0-9a-fA-F]{4}|U[0-9a-fA-F]{8}|.)/g, (_, code) =>
    code.length > 1 ? String.fromCodePoint(parseInt(code.slice(1), 16)) : (ESCAPES[code] ?? code),
  );
}
