// What the proxy says about a query: its rewriting, its plan, hints and errors.

import { Problem } from "./api.js";
import { button, element, note } from "./dom.js";
import { highlighted } from "./editor.js";
import { count, duration } from "./format.js";

/**
 * The hints whose fix is a request option.
 * @type {Record<string, [string, string] | undefined>}
 */
const OPTION_FIXES = {
  "no-default-geometry": ["geometry", "any"],
  "needs-entailment": ["entailment", "rdfs"],
  "rewrite-off": ["rewrite", "true"],
};

/** @typedef {(options: Record<string, string>) => void} RunWith */

/** @param {Rewriting} rewriting */
export function rewritingReport({ rewritten, backendQueries, notes }) {
  return [
    ...notes.map(note),
    element("h2", {}, "With the rules expanded"),
    highlighted(rewritten),
    ...backendQueries.flatMap((query, index) => [
      element("h2", {}, `Sent to the store, ${index + 1} of ${backendQueries.length}`),
      highlighted(query),
    ]),
  ];
}

/**
 * @param {Explanation} explanation
 * @param {RunWith} runWith
 */
export function planReport({ rows, millis, backendRequests, plan, hints }, runWith) {
  const figures = ["Rows", "Time", "Requests"].map((name) =>
    element("th", { scope: "col", class: "number" }, name),
  );
  const head = element(
    "thead",
    {},
    element("tr", {}, element("th", { scope: "col" }, "Step"), ...figures),
  );
  return [
    ...hintCards(hints, runWith),
    element("table", {}, head, element("tbody", {}, ...stepRows(plan, 0))),
    note(
      `${count(rows, "row")} in ${duration(millis)}, with ${count(backendRequests, "request")} to the store.`,
    ),
  ];
}

/**
 * @param {Hint[]} hints
 * @param {RunWith} runWith
 */
export function hintCards(hints, runWith) {
  // Options that are needed together come as a hint each; one button sets them all.
  const options = hints
    .map(({ code }) => OPTION_FIXES[code])
    .filter((option) => option !== undefined);
  const label = `Run with ${options.map((option) => option.join("=")).join(" and ")}`;
  return hints.map(({ code, message, fix }) => {
    const card = element("div", { class: "card hint" }, element("p", {}, message));
    card.append(element("p", {}, element("strong", {}, "Fix: "), fix));
    if (OPTION_FIXES[code]) card.append(button(label, () => runWith(Object.fromEntries(options))));
    return card;
  });
}

/** @param {unknown} error */
export function problemCard(error) {
  const problem = error instanceof Problem ? error : new Problem({ detail: String(error) });
  const title = element("p", {}, element("strong", {}, problem.title));
  return element(
    "div",
    { class: "card problem", role: "alert" },
    title,
    element("p", {}, problem.message),
  );
}

/**
 * @param {Step} step
 * @param {number} depth
 * @returns {HTMLElement[]}
 */
function stepRows({ operator, detail, rows, millis, backendRequests, inputs }, depth) {
  const name = element(
    "td",
    { class: "step" },
    element("strong", {}, operator),
    element("code", {}, withoutPrefixes(detail)),
  );
  name.style.setProperty("--depth", String(depth));
  const figures = [
    rows?.toLocaleString("en") ?? "",
    typeof millis === "number" ? duration(millis) : "",
    backendRequests ? String(backendRequests) : "",
  ].map((figure) => element("td", { class: "number" }, figure));
  return [
    element("tr", {}, name, ...figures),
    ...inputs.flatMap((input) => stepRows(input, depth + 1)),
  ];
}

/**
 * A store's query, short enough for a row of the plan. The Rewritten tab has it whole.
 * @param {string} detail
 */
function withoutPrefixes(detail) {
  return detail
    .replace(/^PREFIX .*$/gm, "")
    .replace(/\s+/g, " ")
    .trim();
}
