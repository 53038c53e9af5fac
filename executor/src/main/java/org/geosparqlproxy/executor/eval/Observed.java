package org.geosparqlproxy.executor.eval;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.jena.graph.Node;
import org.geosparqlproxy.executor.report.Skipped;
import org.geosparqlproxy.functions.geometry.Crs;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.jspecify.annotations.Nullable;

/** What a query's functions met: the values that they skipped, and the systems they measured in. */
public final class Observed {
  private static final int LONGEST_EXAMPLE = 200;
  private static final int MOST_SYSTEMS = 32;

  private final Map<String, Skipped> skipped = new TreeMap<>();
  private final Set<Crs> measuredIn = ConcurrentHashMap.newKeySet();

  /** Notes a failure, and the term that caused it if that is known. */
  public void skip(GeometryException failure, @Nullable Node term) {
    String reason = failure.reason().name().toLowerCase(Locale.ROOT).replace('_', '-');
    add(
        new Skipped(
            reason, 1, term == null ? "" : example(term), String.valueOf(failure.getMessage())));
  }

  public synchronized void add(Skipped more) {
    skipped.merge(
        more.reason(),
        more,
        (known, next) ->
            new Skipped(
                known.reason(), known.count() + next.count(), known.example(), known.message()));
  }

  public synchronized List<Skipped> skipped() {
    return List.copyOf(skipped.values());
  }

  public void measure(Crs crs) {
    if (!measuredIn.contains(crs) && measuredIn.size() < MOST_SYSTEMS) {
      measuredIn.add(crs);
    }
  }

  public Set<Crs> measuredIn() {
    return Set.copyOf(measuredIn);
  }

  private static String example(Node term) {
    String text =
        term.isLiteral()
            ? term.getLiteralLexicalForm()
            : term.isURI() ? term.getURI() : "a blank node";
    return text.length() <= LONGEST_EXAMPLE ? text : text.substring(0, LONGEST_EXAMPLE) + "…";
  }
}
