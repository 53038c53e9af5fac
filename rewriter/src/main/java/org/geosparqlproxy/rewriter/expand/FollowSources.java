package org.geosparqlproxy.rewriter.expand;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.geosparqlproxy.rewriter.pattern.Pattern;
import org.geosparqlproxy.rewriter.pattern.Pattern.Edge;
import org.geosparqlproxy.rewriter.pattern.Pattern.Join;
import org.geosparqlproxy.rewriter.pattern.Pattern.Project;
import org.geosparqlproxy.rewriter.pattern.Patterns;
import org.geosparqlproxy.rewriter.pattern.QueryWriter;
import org.geosparqlproxy.rules.Geo;

/**
 * Lets {@code ?f geo:hasDefaultGeometry/geo:asWKT ?wkt} find the geometry sources too. They have no
 * node between feature and literal, so the two triples count only if nothing else uses that node.
 */
public final class FollowSources {
  private final SourcePatterns sources;

  public FollowSources(SourcePatterns sources) {
    this.sources = sources;
  }

  /** Rewrites a query's pattern, given the variables that its result uses. */
  public Pattern apply(Pattern pattern, Collection<Var> results) {
    Map<Var, Integer> uses = new HashMap<>();
    results.forEach(variable -> uses.put(variable, 1));
    QueryWriter.forStore(
            variable -> {
              uses.merge(variable, 1, Integer::sum);
              return variable;
            })
        .select(new Project(pattern, List.of()));
    return Patterns.rewrite(
        pattern, node -> node instanceof Join join ? follow(join.parts(), uses) : node);
  }

  private Pattern follow(List<Pattern> parts, Map<Var, Integer> uses) {
    List<Pattern> result = new ArrayList<>(parts);
    for (Pattern part : parts) {
      if (part instanceof Edge link
          && Geo.HAS_DEFAULT_GEOMETRY.equals(link.triple().getPredicate())
          && link.triple().getObject() instanceof Var geometry
          && uses.getOrDefault(geometry, 0) == 2) {
        for (Pattern other : parts) {
          if (other instanceof Edge text
              && Geo.AS_WKT.equals(text.triple().getPredicate())
              && text.triple().getSubject().equals(geometry)
              && text.triple().getObject() instanceof Var literal) {
            Node feature = link.triple().getSubject();
            List<Pattern> branches = new ArrayList<>(List.of(Patterns.join(link, text)));
            branches.addAll(sources.branches(Patterns.UNIT, feature, literal));
            result.set(result.indexOf(link), Patterns.union(branches));
            result.remove(text);
          }
        }
      }
    }
    return Patterns.join(result);
  }
}
