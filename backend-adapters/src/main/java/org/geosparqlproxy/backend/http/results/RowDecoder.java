package org.geosparqlproxy.backend.http.results;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;

/** Decodes the results of SELECT and ASK. */
public interface RowDecoder extends Decoder {
  String THRIFT = "application/sparql-results+thrift";

  /** An {@code Accept} value for the formats that show their own end, which TSV and CSV do not. */
  String TEXT_FORMATS = "application/sparql-results+json, application/sparql-results+xml;q=0.5";

  /** An {@code Accept} value that prefers Thrift, whose end the caller has to check. */
  String ALL_FORMATS =
      THRIFT + ", application/sparql-results+json;q=0.8, application/sparql-results+xml;q=0.5";

  /** A decoder that gives each row to the sink, if the format is known. */
  static Optional<RowDecoder> of(String mediaType, Terms terms, Consumer<Binding> sink) {
    return switch (mediaType) {
      case THRIFT -> Optional.of(new ThriftRows(terms, sink));
      case "application/sparql-results+json", "application/json" ->
          Optional.of(new JsonRows(terms, sink));
      case "application/sparql-results+xml", "application/xml", "text/xml" ->
          Optional.of(new XmlRows(terms, sink));
      default -> Optional.empty();
    };
  }

  /** After the end: the columns that the document declared. */
  List<Var> variables();

  /** After the end: the boolean, if the document held one in place of rows. */
  Optional<Boolean> truth();
}
