package org.geosparqlproxy.rewriter;

/**
 * What a query means and how it is split.
 *
 * @param rewrite whether topological predicates are derived and geometry sources followed
 */
public record QueryOptions(
    boolean rewrite, Entailment entailment, GeometryChoice geometry, Pushdown pushdown) {
  public static final QueryOptions DEFAULTS =
      new QueryOptions(true, Entailment.NONE, GeometryChoice.DEFAULT, Pushdown.ALL);

  /** The entailment regime. */
  public enum Entailment {
    NONE,
    RDFS
  }

  /** Which geometries of a feature its relations follow. */
  public enum GeometryChoice {
    /** Its default geometries. */
    DEFAULT,
    /** Those, or all of its geometries if it has no default one. */
    ANY
  }

  /** What the store is sent. */
  public enum Pushdown {
    /** All that it can answer. */
    ALL,
    /** Only triple patterns and paths. */
    PATTERNS
  }
}
