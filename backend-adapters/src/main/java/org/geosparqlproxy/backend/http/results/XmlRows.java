package org.geosparqlproxy.backend.http.results;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.jena.query.ARQ;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.riot.rowset.RowSetReaderRegistry;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.apache.jena.sparql.exec.QueryExecResult;
import org.apache.jena.sparql.util.Context;
import org.apache.jena.util.JenaXMLInput;

/** Decodes SPARQL XML results, the last resort for a store that has no JSON. */
final class XmlRows extends WholeDocument implements RowDecoder {
  private static final String FORMAT = "SPARQL XML";

  private final Terms terms;
  private final Consumer<Binding> sink;
  private List<Var> variables = List.of();
  private Optional<Boolean> truth = Optional.empty();

  XmlRows(Terms terms, Consumer<Binding> sink) {
    super(FORMAT);
    this.terms = terms;
    this.sink = sink;
  }

  @Override
  void parse(byte[] document) {
    requireWellFormed(document);
    Context keepLabels = Context.create().set(ARQ.inputGraphBNodeLabels, true);
    QueryExecResult result =
        RowSetReaderRegistry.createReader(ResultSetLang.RS_XML)
            .readAny(new ByteArrayInputStream(document), keepLabels);
    if (result.isBoolean()) {
      truth = Optional.of(result.booleanResult());
      return;
    }
    variables = result.rowSet().getResultVars();
    result
        .rowSet()
        .forEachRemaining(
            parsed -> {
              BindingBuilder row = Binding.builder();
              parsed.forEach((variable, term) -> row.add(variable, terms.adopt(term)));
              sink.accept(row.build());
            });
  }

  /** Jena stops reading at the last row, and would miss an error that follows it. */
  private static void requireWellFormed(byte[] document) {
    try {
      XMLStreamReader xml = JenaXMLInput.newXMLStreamReader(new ByteArrayInputStream(document));
      while (xml.hasNext()) {
        xml.next();
      }
    } catch (XMLStreamException e) {
      throw Faults.malformed(FORMAT);
    }
  }

  @Override
  public List<Var> variables() {
    return variables;
  }

  @Override
  public Optional<Boolean> truth() {
    return truth;
  }
}
