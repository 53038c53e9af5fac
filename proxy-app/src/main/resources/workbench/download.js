// Saves results as files.

import { element } from "./dom.js";
import { isNumber } from "./terms.js";

const FORMULA_START = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;
const PLAIN_NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
/** Without it, Excel reads UTF-8 in a local code page. */
const BYTE_ORDER_MARK = "\uFEFF";

/**
 * CSV for spreadsheets: a cell that would be taken for a formula starts with an apostrophe.
 * @param {Result} result
 */
export function spreadsheet({ variables, rows }) {
  const lines = rows.map((row) => variables.map((name) => cell(row[name])).join(","));
  return new Blob([BYTE_ORDER_MARK, [variables.join(","), ...lines, ""].join("\r\n")]);
}

/**
 * @param {string} name
 * @param {Blob} content
 */
export function save(name, content) {
  const href = URL.createObjectURL(content);
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** @param {Term | undefined} term */
function cell(term) {
  if (!term) return "";
  const text = term.type === "bnode" ? `_:${term.value}` : String(term.value);
  if (isNumber(term) && PLAIN_NUMBER.test(text)) return text;
  // Always quoted: some spreadsheets also split at semicolons, which would start a new cell.
  return `"${FORMULA_START.test(text) ? "'" : ""}${text.replaceAll('"', '""')}"`;
}
