package org.geosparqlproxy.rules.vocabulary;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.system.StreamRDFBase;

/** The class and property hierarchies, domains and ranges that GeoSPARQL 1.1 defines. */
public final class Vocabularies {
  private static final List<Triple> TRIPLES = read("geo.ttl", "sf.ttl", "gml.ttl");

  private Vocabularies() {}

  /** The schema triples of all three vocabularies, in a fixed order. Every term is an IRI. */
  public static List<Triple> triples() {
    return TRIPLES;
  }

  private static List<Triple> read(String... resources) {
    List<Triple> triples = new ArrayList<>();
    StreamRDFBase collector =
        new StreamRDFBase() {
          @Override
          public void triple(Triple triple) {
            triples.add(triple);
          }
        };
    for (String resource : resources) {
      try (InputStream turtle =
          Objects.requireNonNull(Vocabularies.class.getResourceAsStream(resource), resource)) {
        RDFParser.source(turtle).lang(Lang.TURTLE).parse(collector);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return List.copyOf(triples);
  }
}
