// The result as a table, a page at a time.

import { button, element } from "./dom.js";
import { isNumber } from "./terms.js";

const PAGE_ROWS = 100;

/** @typedef {(row: Row, variable: string) => void} Locate shows a cell's geometry on the map */

/**
 * @param {HTMLElement} panel
 * @param {Result} result
 * @param {import("./terms.js").Terms} terms
 * @param {Locate} locate
 */
export function showTable(panel, { variables, rows }, terms, locate) {
  const headings = variables.map((name) =>
    element("th", { scope: "col", class: isNumber(rows[0]?.[name]) ? "number" : "" }, name),
  );
  const head = element(
    "tr",
    {},
    element("th", { scope: "col", class: "position" }, "#"),
    ...headings,
  );
  const body = element("tbody", {});
  const range = element("span", { role: "status" });
  const previous = button("Previous", () => turnTo(first - PAGE_ROWS));
  const next = button("Next", () => turnTo(first + PAGE_ROWS));
  let first = 0;

  /** @param {number} start */
  function turnTo(start) {
    first = start;
    const page = rows.slice(first, first + PAGE_ROWS);
    body.replaceChildren(
      ...page.map((row, index) => {
        const position = element("td", { class: "position" }, String(first + index + 1));
        return element(
          "tr",
          {},
          position,
          ...variables.map((name) => cell(row, name, terms, locate)),
        );
      }),
    );
    range.textContent = `${first + 1}–${first + page.length} of ${rows.length.toLocaleString("en")}`;
    previous.disabled = first === 0;
    next.disabled = first + PAGE_ROWS >= rows.length;
    panel.scrollTop = 0;
  }

  panel.replaceChildren(element("table", {}, element("thead", {}, head), body));
  if (rows.length > PAGE_ROWS)
    panel.append(element("div", { class: "bar pager" }, previous, range, next));
  turnTo(0);
}

/**
 * @param {Row} row
 * @param {string} variable
 * @param {import("./terms.js").Terms} terms
 * @param {Locate} locate
 */
function cell(row, variable, terms, locate) {
  const term = row[variable];
  if (!term) return element("td", {});
  if (!terms.isGeometry(term)) {
    return element("td", isNumber(term) ? { class: "number" } : {}, terms.render(term));
  }
  const start = term.value
    .replace(/^\s*<http:\/\/www\.opengis\.net\/def\/crs\//, "<…")
    .slice(0, 80);
  const attributes = { class: "geometry", title: "Show on the map" };
  return element(
    "td",
    {},
    button(start, () => locate(row, variable), attributes),
  );
}
