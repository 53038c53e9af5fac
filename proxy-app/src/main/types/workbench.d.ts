// The JSON that the workbench exchanges with the proxy, and the values its modules share.

/** An RDF term, as in SPARQL's JSON results. */
interface Term {
  type: string;
  value: string;
  datatype?: string;
  "xml:lang"?: string;
}
type Row = Record<string, Term | undefined>;
type Prefixes = Record<string, string>;

/** An answer as a table. An ASK has one cell; a graph has a row for each triple. */
interface Result {
  form: "rows" | "truth" | "triples";
  variables: string[];
  rows: Row[];
  /** The answer as it was received. */
  text: string;
}

interface QueryRequest {
  query: string;
  options: Record<string, string>;
}

/** One distinct literal of one column, with the rows that hold it. */
interface MapShape {
  variable: string;
  geometry: GeoJSON.Geometry;
  rows: Row[];
}

interface Name {
  iri: string;
  signature: string;
  summary: string;
}
interface Example {
  title: string;
  query: string;
}
interface Setup {
  demo: boolean;
  tileUrl: string;
  tileAttribution: string;
  options: Record<string, string>;
  prefixes: Prefixes;
  geometryDatatypes: string[];
  names: Name[];
  examples: Example[];
}

interface Step {
  operator: string;
  detail: string;
  rows?: number | null;
  millis?: number | null;
  backendRequests?: number | null;
  inputs: Step[];
}
interface Rewriting {
  rewritten: string;
  backendQueries: string[];
  notes: string[];
}
interface Hint {
  code: string;
  message: string;
  fix: string;
}
interface Explanation {
  rows: number;
  millis: number;
  backendRequests: number;
  plan: Step;
  hints: Hint[];
}
