// Finds a result's geometry literals, and has the proxy convert them for the map.

import { fetchGeometries } from "./api.js";

const MAX_SHAPES = 50_000;
const BATCH_CHARACTERS = 500_000;
const BATCH_LITERALS = 5000;

/** @typedef {{variable: string, literal: Term, rows: Row[]}} Cell */

/**
 * `omitted` counts the literals that are not among the shapes, and `reason` explains the first.
 * @param {Result} result
 * @param {import("./terms.js").Terms} terms
 * @param {AbortSignal} signal
 * @returns {Promise<{shapes: MapShape[], omitted: number, reason: string}>}
 */
export async function shapesOf(result, terms, signal) {
  const cells = result.variables.flatMap((variable) => distinctCells(result.rows, variable, terms));
  const shapes = [];
  let reason =
    cells.length > MAX_SHAPES ? `the map holds ${MAX_SHAPES.toLocaleString("en")} shapes` : "";
  for (const batch of batches(cells.slice(0, MAX_SHAPES))) {
    const answers = await fetchGeometries(
      batch.map((cell) => cell.literal),
      signal,
    ).catch((error) => {
      signal.throwIfAborted();
      return batch.map(() => ({ geometry: undefined, error: String(error.message) }));
    });
    for (const [index, { geometry, error }] of answers.entries()) {
      const { variable, rows } = batch[index];
      if (geometry) shapes.push({ variable, rows, geometry });
      else reason ||= error ?? "";
    }
  }
  return { shapes, omitted: cells.length - shapes.length, reason };
}

/**
 * A join repeats a country's outline for each of its cities; it is drawn once.
 * @param {Row[]} rows
 * @param {string} variable
 * @param {import("./terms.js").Terms} terms
 */
function distinctCells(rows, variable, terms) {
  /** @type {Map<string, Cell>} */
  const cells = new Map();
  for (const row of rows) {
    const literal = row[variable];
    if (!literal || !terms.isGeometry(literal)) continue;
    const key = `${literal.datatype} ${literal.value}`;
    const cell = cells.get(key) ?? { variable, literal, rows: [] };
    cell.rows.push(row);
    cells.set(key, cell);
  }
  return [...cells.values()];
}

/** @param {Cell[]} cells */
function* batches(cells) {
  /** @type {Cell[]} */
  let batch = [];
  let characters = 0;
  for (const cell of cells) {
    const length = cell.literal.value.length;
    if (
      batch.length === BATCH_LITERALS ||
      (batch.length > 0 && characters + length > BATCH_CHARACTERS)
    ) {
      yield batch;
      batch = [];
      characters = 0;
    }
    batch.push(cell);
    characters += length;
  }
  if (batch.length > 0) yield batch;
}
