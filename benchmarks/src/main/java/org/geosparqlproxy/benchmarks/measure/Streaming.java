package org.geosparqlproxy.benchmarks.measure;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.time.Instant;
import org.apache.jena.query.ResultSet;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.sparql.resultset.ResultsReader;
import org.geosparqlproxy.benchmarks.report.Table;
import org.geosparqlproxy.benchmarks.server.GeneratedPoints;
import org.geosparqlproxy.benchmarks.server.Server;

/** A FILTER over more rows than the proxy's heap could hold. */
final class Streaming {
  private static final String HEAP = "256m";

  /** Keeps the first longitude. No box can stand for disjointness, so the store sends every row. */
  private static final String QUERY =
      """
      PREFIX geo: <http://www.opengis.net/ont/geosparql#>
      PREFIX geof: <http://www.opengis.net/def/function/geosparql/>
      SELECT ?point {
        ?point geo:asWKT ?at .
        FILTER geof:sfDisjoint(?at, "POLYGON((1 0,101 0,101 60,1 60,1 0))"^^geo:wktLiteral)
      }""";

  private Streaming() {}

  static Table measure(Lab lab) throws IOException {
    long points = lab.options.streamRows;
    Table table =
        new Table(
            "A streamed FILTER, index off, with -Xmx" + HEAP,
            "Rows from the store",
            "Rows kept",
            "Expected",
            "First row at, ms",
            "Store's last row at, ms",
            "Done at, ms");
    try (Server store = lab.launcher.generatingStore(points);
        Server proxy = lab.launcher.proxy(HEAP, "--backend=" + store.uri(), Lab.INDEX_OFF)) {
      Instant start = Instant.now();
      Instant first = start;
      long kept = 0;
      try (InputStream body = proxy.endpoint(lab.timeout).open(QUERY)) {
        for (ResultSet rows =
                ResultSet.adapt(
                    ResultsReader.create().lang(ResultSetLang.RS_JSON).build().readRowSet(body));
            rows.hasNext();
            rows.next()) {
          first = kept++ == 0 ? Instant.now() : first;
        }
      }
      Instant done = Instant.now();
      Instant last =
          GeneratedPoints.endIn(store.output())
              .orElseThrow(() -> new IOException("The store was not read to its end"));
      long expected = (points + GeneratedPoints.LONGITUDES - 1) / GeneratedPoints.LONGITUDES;
      lab.require(kept == expected);
      table.row(
          points, kept, expected, millis(start, first), millis(start, last), millis(start, done));
    }
    return table;
  }

  private static long millis(Instant from, Instant to) {
    return Duration.between(from, to).toMillis();
  }
}
