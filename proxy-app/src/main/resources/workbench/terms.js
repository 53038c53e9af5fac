// Shows RDF terms in the table and in popups.

import { element } from "./dom.js";
import { abbreviate } from "./prefixes.js";

const NUMERIC =
  /^http:\/\/www\.w3\.org\/2001\/XMLSchema#(decimal|double|float|\w*(integer|int|long|short|byte))$/i;
const MAX_SHOWN_CHARACTERS = 1000;

/** @param {Term | undefined} term */
export function isNumber(term) {
  return NUMERIC.test(term?.datatype ?? "");
}

export class Terms {
  /**
   * @param {Prefixes} prefixes
   * @param {string[]} geometryDatatypes
   */
  constructor(prefixes, geometryDatatypes) {
    this.prefixes = prefixes;
    this.geometryDatatypes = new Set(geometryDatatypes);
  }

  /** @param {Term} term */
  isGeometry(term) {
    return this.geometryDatatypes.has(term.datatype ?? "");
  }

  /** @param {Term} term */
  render(term) {
    const { type, value, datatype } = term;
    if (type === "uri") return this.#renderIri(value);
    if (type === "bnode") return element("span", {}, `_:${value}`);
    // A quoted triple's value is an object.
    const text = typeof value === "string" ? value : JSON.stringify(value);
    const shown =
      text.length > MAX_SHOWN_CHARACTERS ? `${text.slice(0, MAX_SHOWN_CHARACTERS)}…` : text;
    const literal = element(
      "span",
      datatype ? { title: abbreviate(datatype, this.prefixes) } : {},
      shown,
    );
    if (term["xml:lang"]) literal.append(element("small", {}, ` @${term["xml:lang"]}`));
    return literal;
  }

  /**
   * Only a web address becomes a link: any other scheme could run code or start a program.
   * @param {string} iri
   */
  #renderIri(iri) {
    const name = abbreviate(iri, this.prefixes);
    if (!/^https?:\/\//i.test(iri)) return element("span", { title: iri }, name);
    return element(
      "a",
      { href: iri, title: iri, target: "_blank", rel: "noopener noreferrer" },
      name,
    );
  }
}
