// Links that share a query. It travels in the fragment, which no server sees or logs.

/** @param {QueryRequest} request */
export function linkTo({ query, options }) {
  return new URL(`#${new URLSearchParams({ query, ...options })}`, location.href).href;
}

/** @returns {QueryRequest | null} */
export function linkedRequest() {
  const { query, ...options } = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  return query ? { query, options } : null;
}
