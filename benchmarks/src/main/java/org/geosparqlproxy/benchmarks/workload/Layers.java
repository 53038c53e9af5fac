package org.geosparqlproxy.benchmarks.workload;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.sparql.core.TriplePath;
import org.apache.jena.sparql.syntax.ElementPathBlock;
import org.apache.jena.sparql.syntax.ElementVisitorBase;
import org.apache.jena.sparql.syntax.ElementWalker;

/** What someone would download to do a join elsewhere. The proxy has no say in it. */
public final class Layers {
  private static final String GEO = "http://www.opengis.net/ont/geosparql#";

  private Layers() {}

  /**
   * For each different set of constants that a subject of the query has, a query for those features
   * and their geometries.
   */
  public static List<String> of(Workload join) {
    Map<Node, String> constraints = new LinkedHashMap<>();
    ElementWalker.walk(
        QueryFactory.create(join.sparql()).getQueryPattern(),
        new ElementVisitorBase() {
          @Override
          public void visit(ElementPathBlock block) {
            for (TriplePath path : block.getPattern()) {
              if (path.isTriple()
                  && path.getSubject().isVariable()
                  && path.getObject().isConcrete()) {
                String constraint =
                    NodeFmtLib.strNT(path.getPredicate())
                        + " "
                        + NodeFmtLib.strNT(path.getObject());
                constraints.merge(path.getSubject(), constraint, (a, b) -> a + " ; " + b);
              }
            }
          }
        });
    return constraints.values().stream().distinct().map(Layers::query).toList();
  }

  private static String query(String constraints) {
    return "PREFIX geo: <%s> SELECT ?f ?wkt { ?f %s ; geo:hasDefaultGeometry ?g . ?g geo:asWKT ?wkt }"
        .formatted(GEO, constraints);
  }
}
