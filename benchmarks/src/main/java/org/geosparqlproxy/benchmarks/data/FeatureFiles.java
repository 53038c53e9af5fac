package org.geosparqlproxy.benchmarks.data;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.RDFFormat;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.riot.system.StreamRDFBase;
import org.apache.jena.riot.system.StreamRDFWriter;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.jspecify.annotations.Nullable;

/** Features in RDF files. */
public final class FeatureFiles {
  private FeatureFiles() {}

  /** Each subject that has a class and a default geometry in WKT. */
  public static List<Feature> read(Path file) {
    Map<Node, Node> types = new LinkedHashMap<>();
    Map<Node, Node> geometries = new HashMap<>();
    Map<Node, Node> texts = new HashMap<>();
    Map<Node, Node> labels = new HashMap<>();
    Map<Node, Node> codes = new HashMap<>();
    Map<Node, Map<Node, Node>> byProperty =
        Map.of(
            RDF.Nodes.type, types,
            Feature.GEOMETRY, geometries,
            Feature.AS_WKT, texts,
            RDFS.Nodes.label, labels,
            Feature.CODE, codes);
    RDFParser.source(file.toString())
        .checking(false)
        .parse(
            new StreamRDFBase() {
              @Override
              public void triple(Triple triple) {
                Map<Node, Node> values = byProperty.get(triple.getPredicate());
                if (values != null) {
                  values.putIfAbsent(triple.getSubject(), triple.getObject());
                }
              }
            });
    List<Feature> features = new ArrayList<>();
    types.forEach(
        (subject, type) -> {
          String wkt = text(texts.get(geometries.get(subject)));
          if (wkt != null && subject.isURI() && type.isURI()) {
            features.add(
                new Feature(
                    subject.getURI(),
                    type.getURI(),
                    text(labels.get(subject)),
                    text(codes.get(subject)),
                    wkt));
          }
        });
    return features;
  }

  private static @Nullable String text(@Nullable Node node) {
    return node != null && node.isLiteral() ? node.getLiteralLexicalForm() : null;
  }

  /** Writes N-Triples. */
  public static void write(List<Feature> features, Path file) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      StreamRDF triples = StreamRDFWriter.getWriterStream(out, RDFFormat.NTRIPLES);
      triples.start();
      features.forEach(feature -> feature.forEachTriple(triples::triple));
      triples.finish();
    }
  }
}
