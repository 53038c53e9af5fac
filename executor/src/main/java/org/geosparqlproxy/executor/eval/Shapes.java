package org.geosparqlproxy.executor.eval;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import org.apache.jena.graph.Node;
import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.functions.literal.Literals;

/**
 * Parses geometry literals. A large one is parsed once for as long as its term is in memory, so a
 * layer's polygons are shared by its index and by every function that is called on them.
 */
public final class Shapes {
  private static final int WORTH_KEEPING = 256;

  private final Cache<Node, Shape> parsed;

  public Shapes(long maxBytes) {
    parsed =
        Caffeine.newBuilder()
            .weakKeys()
            .maximumWeight(maxBytes)
            .executor(Runnable::run)
            .weigher(
                (Node literal, Shape shape) ->
                    (int) Math.min(Integer.MAX_VALUE, 2 * shape.weight()))
            .build();
  }

  /**
   * The term's geometry.
   *
   * @throws GeometryException if it has none
   */
  public Shape read(Node term) {
    if (!term.isLiteral() || term.getLiteralLexicalForm().length() < WORTH_KEEPING) {
      return Literals.read(term);
    }
    Shape shape = parsed.getIfPresent(term);
    if (shape == null) {
      shape = Literals.read(term);
      parsed.put(term, shape);
    }
    return shape;
  }
}
