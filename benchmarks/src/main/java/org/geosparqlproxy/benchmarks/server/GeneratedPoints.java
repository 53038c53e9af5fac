package org.geosparqlproxy.benchmarks.server;

import java.time.Instant;
import java.util.Optional;
import java.util.stream.LongStream;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.apache.jena.util.iterator.NullIterator;
import org.apache.jena.util.iterator.WrappedIterator;
import org.geosparqlproxy.benchmarks.data.Feature;
import org.geosparqlproxy.benchmarks.data.Position;

/**
 * A graph of any number of {@code geo:asWKT} triples, made as they are read. The longitudes go
 * round from 0.5 to 99.5. It prints the time at which it makes the last one.
 */
public final class GeneratedPoints extends GraphBase {
  public static final int LONGITUDES = 100;

  private static final String LAST = "last point at ";

  private final long points;

  GeneratedPoints(long points) {
    this.points = points;
  }

  /** When the last triple was first made, by what the store printed. */
  public static Optional<Instant> endIn(String output) {
    return output
        .lines()
        .filter(line -> line.startsWith(LAST))
        .map(line -> Instant.parse(line.substring(LAST.length())))
        .findFirst();
  }

  @Override
  protected ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
    if (pattern.getPredicate().isConcrete() && !pattern.getPredicate().equals(Feature.AS_WKT)) {
      return NullIterator.instance();
    }
    return WrappedIterator.create(LongStream.range(0, points).mapToObj(this::triple).iterator())
        .filterKeep(pattern::matches);
  }

  private Triple triple(long number) {
    if (number == points - 1) {
      System.out.println(LAST + Instant.now());
    }
    Position at = new Position(number % LONGITUDES + 0.5, 1 + 50.0 * number / points);
    return Triple.create(
        NodeFactory.createURI("http://example.org/point/" + number),
        Feature.AS_WKT,
        Feature.wktLiteral(at.wkt()));
  }
}
