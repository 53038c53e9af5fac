// Every request that the workbench makes. Addresses are relative to the page.

import { size } from "./format.js";
import { parseResult } from "./result.js";

/** Past this, parsing and holding an answer would stall the tab. */
const MAX_ANSWER_BYTES = 100e6;

/** A failure that can be shown as it is. `line` and `column` count from 1, and are 0 if unknown. */
export class Problem extends Error {
  /** @param {{title?: string, detail: string, line?: number, column?: number}} details */
  constructor(details) {
    super(details.detail);
    this.title = details.title ?? "The request failed";
    this.line = details.line ?? 0;
    this.column = details.column ?? 0;
  }
}

/** @returns {Promise<Setup>} */
export async function fetchSetup() {
  return (await send("workbench/setup", {})).json();
}

/** @returns {Promise<GeoJSON.GeometryCollection>} */
export async function fetchWorld() {
  return (await send("workbench/world.json", {})).json();
}

/**
 * @param {QueryRequest} request
 * @param {AbortSignal} signal
 * @param {(bytes: number) => void} onProgress
 */
export async function fetchResult(request, signal, onProgress) {
  const accept = "application/sparql-results+json, application/n-triples";
  const response = await post("sparql", request, accept, signal);
  const text = await readWhole(response, onProgress);
  return parseResult(text, response.headers.get("Content-Type") ?? "");
}

/**
 * @param {QueryRequest} request
 * @param {AbortSignal} signal
 * @returns {Promise<Rewriting>}
 */
export async function fetchRewriting(request, signal) {
  return (await post("rewrite", request, "application/json", signal)).json();
}

/**
 * @param {QueryRequest} request
 * @param {AbortSignal} signal
 * @returns {Promise<Explanation>}
 */
export async function fetchExplanation(request, signal) {
  return (await post("explain", request, "application/json", signal)).json();
}

/**
 * @param {QueryRequest} request
 * @param {AbortSignal} signal
 */
export async function fetchGeoJson(request, signal) {
  return (await post("sparql", request, "application/geo+json", signal)).blob();
}

/**
 * Has the proxy turn literals of any format and CRS into GeoJSON, one answer for each.
 * @param {Term[]} literals
 * @param {AbortSignal} signal
 * @returns {Promise<{geometry?: GeoJSON.Geometry, error?: string}[]>}
 */
export async function fetchGeometries(literals, signal) {
  const body = JSON.stringify(literals.map(({ value, datatype }) => ({ value, datatype })));
  const headers = { "Content-Type": "application/json" };
  return (await send("workbench/geometries", { method: "POST", headers, body, signal })).json();
}

/**
 * @param {string} route
 * @param {QueryRequest} request
 * @param {string} accept
 * @param {AbortSignal} signal
 */
function post(route, { query, options }, accept, signal) {
  const body = new URLSearchParams({ query, ...options });
  return send(route, { method: "POST", headers: { Accept: accept }, body, signal });
}

/**
 * @param {string} route
 * @param {RequestInit} init
 */
async function send(route, init) {
  const response = await fetch(route, init).catch(() => {
    throw new Problem({ title: "No answer", detail: "The proxy can't be reached. Is it running?" });
  });
  if (response.ok) return response;
  if (response.headers.get("Content-Type")?.startsWith("application/problem+json")) {
    throw new Problem(await response.json());
  }
  const detail = (await response.text()).slice(0, 2000);
  throw new Problem({ title: `HTTP ${response.status}`, detail });
}

/**
 * @param {Response} response
 * @param {(bytes: number) => void} onProgress
 */
async function readWhole(response, onProgress) {
  if (!response.body) return "";
  const reader = response.body.getReader();
  const chunks = [];
  let bytes = 0;
  for (;;) {
    const { done, value } = await reader.read().catch(() => {
      const detail = `It broke off after ${size(bytes)}, so none of it is shown. The Plan tab runs the query again and names the cause.`;
      throw new Problem({ title: "The answer is incomplete", detail });
    });
    if (done) return new Blob(chunks).text();
    bytes += value.length;
    if (bytes > MAX_ANSWER_BYTES) {
      await reader.cancel();
      const detail = `The workbench shows up to ${size(MAX_ANSWER_BYTES)}. Add a LIMIT, or save the answer with "geosparql-proxy query".`;
      throw new Problem({ title: "The answer is too large", detail });
    }
    chunks.push(value);
    onProgress(bytes);
  }
}
