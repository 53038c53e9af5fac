// One run of a query. It fills the page, and stops touching it once cancelled.

import { fetchExplanation, fetchGeoJson, fetchResult, fetchRewriting, Problem } from "./api.js";
import { button, byId, note } from "./dom.js";
import { save, spreadsheet } from "./download.js";
import { count, duration } from "./format.js";
import { prefixesOf } from "./prefixes.js";
import { hintCards, planReport, problemCard, rewritingReport } from "./reports.js";
import { isEmpty } from "./result.js";
import { shapesOf } from "./shapes.js";
import { showTable } from "./table.js";
import { Terms } from "./terms.js";

/**
 * @typedef {object} Page
 * @property {Setup} setup
 * @property {import("./editor.js").Editor} editor
 * @property {import("./result-map.js").ResultMap} map
 * @property {import("./progress.js").Progress} progress
 * @property {import("./reports.js").RunWith} runWith
 */

export class Run {
  #requests = new AbortController();
  /** @type {Promise<Explanation> | undefined} */
  #explanation;
  /** The panels that are filled or being filled. */
  #opened = new Set(["table"]);
  /** @type {Set<HTMLElement>} */
  #waiting = new Set();

  /**
   * @param {QueryRequest} request
   * @param {Page} page
   */
  constructor(request, page) {
    this.request = request;
    this.page = page;
  }

  start() {
    this.page.editor.clearError();
    this.page.map.clear();
    this.page.progress.report("");
    for (const id of ["table", "rewritten", "plan", "downloads"]) byId(id).replaceChildren();
    this.#fill(byId("table"), (signal) => this.#answer(signal));
  }

  /** Stops what is under way. A tab that is opened afterwards still loads. */
  cancel() {
    this.#requests.abort();
    this.#requests = new AbortController();
    this.#explanation = undefined;
    for (const panel of this.#waiting) {
      panel.append(note("Cancelled."));
      if (panel.id !== "table") this.#opened.delete(panel.id);
    }
    this.#waiting.clear();
  }

  /**
   * Loads a tab when it is first opened, since the plan costs another run of the query.
   * @param {string} id
   */
  open(id) {
    if (this.#opened.has(id)) return;
    this.#opened.add(id);
    const panel = byId(id);
    panel.replaceChildren();
    this.#fill(panel, async (signal) => {
      const report =
        id === "plan"
          ? planReport(await this.#explain(signal), this.page.runWith)
          : rewritingReport(await fetchRewriting(this.request, signal));
      signal.throwIfAborted();
      panel.replaceChildren(...report);
    });
  }

  /**
   * @param {HTMLElement} panel where a failure is shown
   * @param {(signal: AbortSignal) => Promise<void>} work
   */
  async #fill(panel, work) {
    const { signal } = this.#requests;
    this.#waiting.add(panel);
    try {
      await this.page.progress.during(work(signal));
    } catch (error) {
      if (signal.aborted) return;
      panel.prepend(problemCard(error));
      const { editor } = this.page;
      if (error instanceof Problem && error.line > 0 && editor.text === this.request.query) {
        editor.markError(error.line, error.column);
      }
    }
    this.#waiting.delete(panel);
  }

  /** @param {AbortSignal} signal */
  async #answer(signal) {
    const { setup, map, progress } = this.page;
    const started = performance.now();
    const result = await fetchResult(this.request, signal, (bytes) => progress.received(bytes));
    signal.throwIfAborted();
    const amount = {
      rows: count(result.rows.length, "row"),
      triples: count(result.rows.length, "triple"),
      truth: "Answered",
    };
    progress.report(`${amount[result.form]} in ${duration(performance.now() - started)}`);

    const terms = new Terms(
      prefixesOf(this.request.query, setup.prefixes),
      setup.geometryDatatypes,
    );
    if (result.rows.length > 0) {
      showTable(byId("table"), result, terms, (row, variable) => map.locate(row, variable, terms));
      this.#offerDownloads(result);
    }
    if (isEmpty(result)) return this.#sayWhyEmpty(result, signal);
    const found = await shapesOf(result, terms, signal);
    signal.throwIfAborted();
    map.show(found, terms);
  }

  /**
   * @param {Result} result
   * @param {AbortSignal} signal
   */
  async #sayWhyEmpty({ form }, signal) {
    const verdict = form === "truth" ? "Nothing matches." : "The result is empty.";
    const summary = note(`${verdict} Looking for the cause…`);
    byId("table").append(summary);
    const { hints } = await this.#explain(signal).finally(() => (summary.textContent = verdict));
    signal.throwIfAborted();
    if (hints.length === 0)
      summary.append(
        " No common mistake explains it. The Plan tab shows the step where the rows run out.",
      );
    summary.after(...hintCards(hints, this.page.runWith));
  }

  /** @param {AbortSignal} signal */
  #explain(signal) {
    return (this.#explanation ??= fetchExplanation(this.request, signal));
  }

  /** @param {Result} result */
  #offerDownloads(result) {
    /** @type {(label: string, name: string, make: (signal: AbortSignal) => Blob | Promise<Blob>) => void} */
    const offer = (label, name, make) => {
      const download = () =>
        this.#fill(byId("table"), async (signal) => save(name, await make(signal)));
      byId("downloads").append(button(label, download, { title: `Download ${name}` }));
    };
    offer("CSV", "result.csv", () => spreadsheet(result));
    if (result.form === "triples") offer("N-Triples", "result.nt", () => new Blob([result.text]));
    else offer("JSON", "result.json", () => new Blob([result.text]));
    if (result.form === "rows")
      offer("GeoJSON", "result.geojson", (signal) => fetchGeoJson(this.request, signal));
  }
}
