package org.geosparqlproxy.backend.http.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.exec.RowSetStream;
import org.apache.jena.sparql.resultset.ResultsWriter;
import org.geosparqlproxy.backend.BackendException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Our decoders read what Jena writes, wherever the network splits it. */
class RowDecoderTest {
  private static final String JSON = "application/sparql-results+json";

  /** More than 14, past which Thrift writes a list's size in another way. */
  private static final List<Var> COLUMNS =
      IntStream.range(0, 16).mapToObj(i -> Var.alloc("v" + i)).toList();

  @Provide
  Arbitrary<List<Binding>> rows() {
    Arbitrary<String> text =
        Arbitraries.of("a", "\"", "\\", "\n", "é", "😀", "x".repeat(200))
            .list()
            .ofMaxSize(4)
            .map(parts -> String.join("", parts));
    Node iri = NodeFactory.createURI("http://example.org/é");
    Arbitrary<Node> term =
        Combinators.combine(text, Arbitraries.integers().between(0, 5))
            .as(
                (value, kind) ->
                    switch (kind) {
                      case 0 -> iri;
                      case 1 -> NodeFactory.createLiteralString(value);
                      case 2 -> NodeFactory.createLiteralLang(value, "en-GB");
                      case 3 -> NodeFactory.createLiteralDirLang(value, "ar", "rtl");
                      case 4 -> NodeFactory.createLiteralDT(value, XSDDatatype.XSDinteger);
                      default ->
                          NodeFactory.createTripleTerm(
                              iri, iri, NodeFactory.createLiteralString(value));
                    });
    return Arbitraries.maps(Arbitraries.of(COLUMNS), term)
        .ofMaxSize(4)
        .map(
            values -> {
              BindingBuilder row = Binding.builder();
              values.forEach(row::add);
              return row.build();
            })
        .list()
        .ofMaxSize(5);
  }

  @Property(tries = 150, seed = "1")
  void readsTheSameRowsInChunksOfAnySize(
      @ForAll("rows") List<Binding> rows, @ForAll @IntRange(min = 1, max = 300) int size) {
    assertThat(decode(RowDecoder.THRIFT, write(rows, ResultSetLang.RS_Thrift), size))
        .isEqualTo(rows);
    assertThat(decode(JSON, write(rows, ResultSetLang.RS_JSON), size)).isEqualTo(rows);
  }

  @Property(tries = 10, seed = "2")
  void noPartOfAJsonDocumentIsAnAnswer(@ForAll("rows") List<Binding> rows) {
    byte[] whole = new String(write(rows, ResultSetLang.RS_JSON), UTF_8).strip().getBytes(UTF_8);
    for (int length = 0; length < whole.length; length++) {
      byte[] part = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> decode(JSON, part, 999)).isInstanceOf(BackendException.class);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{}",
        "[]",
        "{'head':{'vars':[]},'results':{}}",
        "{'results':{'bindings':[]},'error':'out of time'}",
        "{'results':{'bindings':[{'x':{'type':'uri'}}]}}",
        "{'results':{'bindings':[]}}{}"
      })
  void wellFormedJsonIsNotEnough(String json) {
    assertThatThrownBy(() -> decode(JSON, json.replace('\'', '"').getBytes(UTF_8), 999))
        .isInstanceOf(BackendException.class);
  }

  @Test
  void aLabelMeansOneNodeInAnAnswerAndAnotherInTheNext() {
    Node blank = NodeFactory.createBlankNode();
    List<Binding> twice = Collections.nCopies(2, BindingFactory.binding(COLUMNS.get(0), blank));
    Map.of(JSON, ResultSetLang.RS_JSON, "application/sparql-results+xml", ResultSetLang.RS_XML)
        .forEach(
            (type, format) -> {
              List<Binding> first = decode(type, write(twice, format), 99);
              assertThat(first.get(0))
                  .isEqualTo(first.get(1))
                  .isNotIn(decode(type, write(twice, format), 99));
            });
  }

  private static byte[] write(List<Binding> rows, Lang format) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ResultsWriter.create().lang(format).write(out, RowSetStream.create(COLUMNS, rows.iterator()));
    return out.toByteArray();
  }

  private static List<Binding> decode(String type, byte[] body, int chunk) {
    List<Binding> rows = new ArrayList<>();
    RowDecoder decoder = RowDecoder.of(type, new Terms(false), rows::add).orElseThrow();
    for (int at = 0; at < body.length; at += chunk) {
      decoder.feed(Arrays.copyOfRange(body, at, Math.min(body.length, at + chunk)));
    }
    decoder.end();
    return rows;
  }
}
