package org.geosparqlproxy.backend.http;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.sse.Item;
import org.apache.jena.sparql.sse.SSE;

/** Finds what lets a query give other rows each time it runs, even on data that stays the same. */
final class Repeatability {
  /** By their tags in Jena's printed algebra, which unlike its walkers leaves out no corner. */
  private static final Map<String, String> OBSTACLES =
      Map.of(
          "rand", "RAND",
          "now", "NOW",
          "uuid", "UUID",
          "struuid", "STRUUID",
          "bnode", "BNODE",
          "sample", "SAMPLE",
          "group_concat", "GROUP_CONCAT",
          "reduced", "REDUCED",
          "slice", "LIMIT or OFFSET in a subquery");

  private Repeatability() {}

  /** Why the query can't be paged, if there is a reason. */
  static Optional<String> obstacle(Query query) {

    return find(SSE.parseItem(Algebra.compile(Queries.unsliced(query)).toString()))
        .map(name -> "it uses " + name + ", whose outcome may differ from page to page");
  }

  private static Optional<String> find(Item item) {
    if (item.isSymbol()) {
      return Optional.ofNullable(OBSTACLES.get(item.getSymbol().toLowerCase(Locale.ROOT)));
    }
    if (item.isList()) {
      for (Item part : item.getList()) {
        Optional<String> found = find(part);
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }
}
