package org.geosparqlproxy.backend.http.results;

import java.io.ByteArrayInputStream;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.system.ErrorHandlerFactory;
import org.apache.jena.riot.system.StreamRDFBase;

/** Decodes the answer to DESCRIBE. */
public final class GraphDecoder extends WholeDocument {
  /** An {@code Accept} value. RDF/XML can't hold every graph, so it comes last. */
  public static final String FORMATS =
      "application/n-triples, text/turtle;q=0.8, application/rdf+xml;q=0.5";

  private static final String RDF_XML = "application/rdf+xml";
  private static final Map<String, Lang> SYNTAXES =
      Map.of(
          "application/n-triples", Lang.NTRIPLES, "text/turtle", Lang.TURTLE, RDF_XML, Lang.RDFXML);

  private final Lang syntax;
  private final Consumer<Triple> sink;

  private GraphDecoder(Lang syntax, Consumer<Triple> sink) {
    super(syntax.getLabel());
    this.syntax = syntax;
    this.sink = sink;
  }

  /** A decoder that gives each triple to the sink, if the format is known. */
  public static Optional<Decoder> of(String mediaType, Consumer<Triple> sink) {
    return Optional.ofNullable(SYNTAXES.get(mediaType))
        .map(syntax -> new GraphDecoder(syntax, sink));
  }

  /** Whether a document that is cut between two triples is malformed. */
  public static boolean showsItsEnd(String mediaType) {
    return mediaType.equals(RDF_XML);
  }

  @Override
  void parse(byte[] document) {
    Terms terms = new Terms(false);
    RDFParser.source(new ByteArrayInputStream(document))
        .forceLang(syntax)
        .base("http://server/unset-base/")
        .strict(true)
        .checking(false)
        .errorHandler(ErrorHandlerFactory.errorHandlerExceptionOnError())
        .parse(
            new StreamRDFBase() {
              @Override
              public void triple(Triple triple) {
                sink.accept(
                    Triple.create(
                        terms.adopt(triple.getSubject()),
                        triple.getPredicate(),
                        terms.adopt(triple.getObject())));
              }
            });
  }
}
