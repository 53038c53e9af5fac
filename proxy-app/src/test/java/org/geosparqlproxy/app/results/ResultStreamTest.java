package org.geosparqlproxy.app.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.ResultSetMgr;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.shared.PrefixMapping;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.graph.GraphFactory;
import org.apache.jena.sparql.sse.SSE;
import org.apache.jena.sys.JenaSystem;
import org.geosparqlproxy.app.problem.ProblemException;
import org.geosparqlproxy.executor.Answer;
import org.junit.jupiter.api.Test;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.test.StepVerifier;

/** What is written must be read back by Jena's readers as it was. */
class ResultStreamTest {
  static {
    JenaSystem.init();
  }

  private static final Var A = Var.alloc("a");
  private static final Var B = Var.alloc("größe");
  private static final Map<ResultFormat, Lang> LOSSLESS =
      Map.of(
          ResultFormat.JSON, ResultSetLang.RS_JSON,
          ResultFormat.XML, ResultSetLang.RS_XML,
          ResultFormat.TSV, ResultSetLang.RS_TSV);

  static String text(Answer answer, ResultFormat format) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (ByteBuffer chunk : ResultStream.of(answer, format).toIterable()) {
      byte[] copy = new byte[chunk.remaining()];
      chunk.get(copy);
      bytes.writeBytes(copy);
    }
    return bytes.toString(UTF_8);
  }

  private static Answer rows(List<Binding> rows) {
    return new Answer.Rows(List.of(A, B), Flux.fromIterable(rows).buffer(3));
  }

  private static ByteArrayInputStream written(Answer answer, ResultFormat format) {
    return new ByteArrayInputStream(text(answer, format).getBytes(UTF_8));
  }

  private static List<Binding> readBack(List<Binding> rows, ResultFormat format) {
    return RowSet.adapt(ResultSetMgr.read(written(rows(rows), format), LOSSLESS.get(format)))
        .stream()
        .toList();
  }

  private static Arbitrary<Node> iris() {
    return Arbitraries.of("a", "é", "x?y=1&z=b", "1/it's")
        .map(name -> NodeFactory.createURI("http://example.org/" + name));
  }

  private static Arbitrary<Node> literals() {
    Arbitrary<String> text =
        Arbitraries.of("a", " ", "\"", "\\", "\n", "\r", "\t", ",", "<", "&", "]]>", "é", "東", "🌍")
            .list()
            .ofMaxSize(6)
            .map(parts -> String.join("", parts));
    return Arbitraries.oneOf(
        text.map(NodeFactory::createLiteralString),
        text.map(value -> NodeFactory.createLiteralLang(value, "de")),
        text.map(value -> NodeFactory.createLiteralDT(value, NodeFactory.getType("urn:type"))),
        Arbitraries.of("1", "01", "+1")
            .map(n -> NodeFactory.createLiteralDT(n, XSDDatatype.XSDinteger)));
  }

  @Provide
  Arbitrary<List<Binding>> someRows() {
    Arbitrary<Node> terms = Arbitraries.oneOf(iris(), literals());
    return Combinators.combine(terms, terms, Arbitraries.integers().between(0, 2))
        .as(
            (a, b, shape) ->
                switch (shape) {
                  case 0 -> BindingFactory.binding(A, a);
                  case 1 -> BindingFactory.binding(B, b);
                  default -> BindingFactory.binding(A, a, B, b);
                })
        .list()
        .ofMaxSize(8);
  }

  @Provide
  Arbitrary<List<Triple>> someTriples() {
    Arbitrary<Node> resources =
        Arbitraries.oneOf(
            iris(), Arbitraries.of("0", "nodeID://b1").map(NodeFactory::createBlankNode));
    return Combinators.combine(resources, iris(), Arbitraries.oneOf(resources, literals()))
        .as(Triple::create)
        .list()
        .ofMaxSize(8);
  }

  @Property(tries = 100, seed = "1")
  void rowsSurvive(@ForAll("someRows") List<Binding> rows) {
    for (ResultFormat format : LOSSLESS.keySet()) {
      assertThat(readBack(rows, format)).as(format.name()).isEqualTo(rows);
    }
  }

  @Property(tries = 60, seed = "2")
  void graphsSurvive(@ForAll("someTriples") List<Triple> triples) {
    Graph expected = GraphFactory.createDefaultGraph();
    triples.forEach(expected::add);
    PrefixMapping prefixes =
        PrefixMapping.Factory.create().setNsPrefix("ex", "http://example.org/");
    for (ResultFormat format : ResultFormat.FOR_GRAPHS) {
      Answer answer = new Answer.Triples(prefixes, Flux.fromIterable(triples).buffer(3));
      Graph read =
          RDFParser.source(written(answer, format))
              .lang(RDFLanguages.contentTypeToLang(format.mediaType()))
              .toGraph();
      assertThat(read.isIsomorphicWith(expected)).as(text(answer, format)).isTrue();
    }
  }

  @Test
  void blankNodesKeepTheirIdentityAndTripleTermsTheirParts() {
    Node blank = NodeFactory.createBlankNode("nodeID://b1");
    Node triple = NodeFactory.createTripleTerm(SSE.parseTriple("(<urn:s> <urn:p> 1)"));
    List<Binding> rows =
        List.of(
            BindingFactory.binding(A, blank, B, NodeFactory.createBlankNode()),
            BindingFactory.binding(A, blank, B, triple));
    for (ResultFormat format : List.of(ResultFormat.JSON, ResultFormat.XML)) {
      List<Binding> read = readBack(rows, format);
      assertThat(read.get(0).get(A))
          .matches(Node::isBlank)
          .isEqualTo(read.get(1).get(A))
          .isNotEqualTo(read.get(0).get(B));
      assertThat(read.get(1).get(B)).isEqualTo(triple);
    }
  }

  @Test
  void truthSurvives() {
    for (ResultFormat format : List.of(ResultFormat.JSON, ResultFormat.XML)) {
      for (boolean value : List.of(true, false)) {
        assertThat(
                ResultSetMgr.readBoolean(
                    written(new Answer.Truth(Mono.just(value)), format), LOSSLESS.get(format)))
            .isEqualTo(value);
      }
    }
  }

  @Test
  void csvIsAsTheW3cDefinesIt() {
    List<Binding> rows =
        List.of(
            SSE.parseBinding("(row (?a <urn:x>) (?größe '=1+1'@en))"),
            SSE.parseBinding("(row (?größe 'a \\\"b\\\",\\nc'))"));
    assertThat(text(rows(rows), ResultFormat.CSV))
        .isEqualTo("a,größe\r\nurn:x,=1+1\r\n,\"a \"\"b\"\",\nc\"\r\n");
  }

  @Test
  void aControlCharacterIsEscapedInJsonAndRefusedInXml() {
    List<Binding> rows = List.of(BindingFactory.binding(A, NodeFactory.createLiteralString("\1")));
    assertThat(readBack(rows, ResultFormat.JSON)).isEqualTo(rows);
    assertThatThrownBy(() -> text(rows(rows), ResultFormat.XML))
        .isInstanceOf(ProblemException.class)
        .hasMessageContaining("U+0001");
  }

  @Test
  void rdfXmlRefusesAPredicateThatItCannotName() {
    Answer answer =
        new Answer.Triples(
            PrefixMapping.Standard,
            Flux.just(List.of(SSE.parseTriple("(<urn:s> <http://example.org/1> 1)"))));
    assertThatThrownBy(() -> text(answer, ResultFormat.RDFXML))
        .hasMessageContaining("<http://example.org/1>");
  }

  @Test
  void nothingIsWrittenBeforeTheFirstRow() {
    Answer failing = new Answer.Rows(List.of(A), Flux.error(new IllegalStateException()));
    StepVerifier.create(ResultStream.of(failing, ResultFormat.JSON))
        .verifyError(IllegalStateException.class);
  }

  @Test
  void aPausedReaderPausesTheRows() {
    AtomicInteger made = new AtomicInteger();
    List<Binding> batch = Collections.nCopies(10_000, SSE.parseBinding("(row (?a <urn:x>))"));
    Answer endless =
        new Answer.Rows(
            List.of(A), Flux.just(batch).repeat().doOnNext(unused -> made.incrementAndGet()));
    StepVerifier.create(ResultStream.of(endless, ResultFormat.JSON), 1)
        .assertNext(chunk -> assertThat(chunk.remaining()).isLessThan(70_000))
        .thenCancel()
        .verify();
    assertThat(made).hasValueLessThanOrEqualTo(2);
  }
}
