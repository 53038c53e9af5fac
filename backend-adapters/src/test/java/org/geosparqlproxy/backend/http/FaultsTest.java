package org.geosparqlproxy.backend.http;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.geosparqlproxy.backend.Sparql.PATIENCE;
import static org.geosparqlproxy.backend.Sparql.failure;
import static org.geosparqlproxy.backend.Sparql.numbers;
import static org.geosparqlproxy.backend.Sparql.query;

import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import com.github.tomakehurst.wiremock.client.WireMock;
import com.github.tomakehurst.wiremock.http.Fault;
import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFDataMgr;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.exec.RowSetStream;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.resultset.ResultsWriter;
import org.geosparqlproxy.backend.Backend;
import org.geosparqlproxy.backend.BackendException.Kind;
import org.geosparqlproxy.backend.Call;
import org.geosparqlproxy.backend.Dialect;
import org.geosparqlproxy.backend.http.results.RowDecoder;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** No fault, in any format that is read, gives an answer that completes. */
class FaultsTest {
  private static final int ROWS = 50;
  private static MockStore store;

  enum Format {
    THRIFT(ResultSetLang.RS_Thrift),
    JSON(ResultSetLang.RS_JSON),
    XML(ResultSetLang.RS_XML),
    N_TRIPLES(Lang.NTRIPLES),
    TURTLE(Lang.TURTLE),
    RDF_XML(Lang.RDFXML);

    @SuppressWarnings("ImmutableEnumChecker")
    final Lang lang;

    Format(Lang lang) {
      this.lang = lang;
    }

    boolean isGraph() {
      return RDFLanguages.isTriples(lang);
    }

    byte[] body(boolean withEndMark) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      Graph graph = numbers(ROWS).getDefaultGraph();
      if (isGraph()) {
        RDFDataMgr.write(out, graph, lang);
        return out.toByteArray();
      }
      List<Var> columns = List.of(Var.alloc("x"), Var.alloc("end_of_rows"));
      List<Binding> rows =
          new ArrayList<>(
              graph
                  .find()
                  .mapWith(triple -> BindingFactory.binding(columns.get(0), triple.getSubject()))
                  .toList());
      if (withEndMark) {
        rows.add(BindingFactory.binding(columns.get(1), NodeValue.TRUE.asNode()));
      }
      ResultsWriter.create().lang(lang).write(out, RowSetStream.create(columns, rows.iterator()));
      return out.toByteArray();
    }

    byte[] whole() {
      return body(this == THRIFT);
    }

    ResponseDefinitionBuilder ok(byte[] body) {
      String type = this == THRIFT ? RowDecoder.THRIFT : lang.getHeaderString();
      return aResponse().withHeader("Content-Type", type).withBody(body);
    }

    Flux<? extends List<?>> ask(ResponseDefinitionBuilder answer, Duration patience) {
      Backend backend =
          store.answering(
              answer,
              settings ->
                  settings
                      .dialect(this == THRIFT ? Dialect.FUSEKI : Dialect.PLAIN)
                      .stallTimeout(patience));
      return isGraph()
          ? backend.graph(query("DESCRIBE :a"), Call.PLAIN)
          : backend.select(query("SELECT ?x { ?x ?p ?o }"), Call.PLAIN);
    }

    int count(ResponseDefinitionBuilder answer) {
      return ask(answer, PATIENCE).reduce(0, (sum, batch) -> sum + batch.size()).block(PATIENCE);
    }

    Kind kind(ResponseDefinitionBuilder answer) {
      return failure(() -> count(answer)).kind();
    }
  }

  @BeforeAll
  static void start() {
    store = new MockStore();
  }

  @AfterAll
  static void stop() {
    store.close();
  }

  @ParameterizedTest
  @EnumSource
  void aWholeAnswerIsReadEvenAsASlowDrip(Format format) {
    assertThat(format.count(format.ok(format.whole()).withChunkedDribbleDelay(37, 200)))
        .isEqualTo(ROWS);
  }

  @ParameterizedTest
  @EnumSource
  void aBrokenConnectionFails(Format format) {
    for (Fault fault : Fault.values()) {
      assertThat(format.kind(format.ok(format.whole()).withFault(fault)))
          .isIn(Kind.UNAVAILABLE, Kind.CUT_ANSWER, Kind.BAD_ANSWER);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aDamagedBodyFails(Format format) {
    byte[] whole = format.whole();
    byte[] noise = new byte[500];
    new Random(1).nextBytes(noise);
    byte[] page = "<html><body>Please log in</body></html>".getBytes(UTF_8);
    byte[] withError = (new String(whole, ISO_8859_1) + "Java heap space\n").getBytes(ISO_8859_1);
    for (byte[] body : List.of(Arrays.copyOf(whole, whole.length - 7), noise, page, withError)) {
      assertThat(format.kind(format.ok(body))).isIn(Kind.CUT_ANSWER, Kind.BAD_ANSWER);
    }
    assertThat(format.kind(WireMock.okForContentType("text/html", new String(page, UTF_8))))
        .isEqualTo(Kind.BAD_ANSWER);
  }

  @Test
  void thriftThatStopsBetweenTwoRowsFails() {
    assertThat(Format.THRIFT.kind(Format.THRIFT.ok(Format.THRIFT.body(false))))
        .isEqualTo(Kind.CUT_ANSWER);
  }

  @Test
  void theAnswerToAnotherQueryFails() {
    String other =
        """
        {"head":{"vars":["y"]},"results":{"bindings":[{},{"y":{"type":"literal","value":"1"}}]}}""";
    assertThat(Format.JSON.kind(Format.JSON.ok(other.getBytes(UTF_8)))).isEqualTo(Kind.BAD_ANSWER);
  }

  @ParameterizedTest
  @EnumSource
  void aHeaderThatAnnouncesACutCounts(Format format) {
    assertThat(
            List.of(
                format.kind(format.ok(format.whole()).withHeader("X-SQL-State", "S1TAT")),
                format.kind(format.ok(format.whole()).withHeader("X-SPARQL-MaxRows", "" + ROWS)),
                format.kind(format.ok(format.whole()).withStatus(206))))
        .containsOnly(Kind.CUT_ANSWER);
  }

  @ParameterizedTest
  @CsvSource({
    "400,REFUSED",
    "401,UNAUTHORIZED",
    "429,BUSY",
    "500,FAILED",
    "502,UNAVAILABLE",
    "503,BUSY",
    "504,TIMEOUT"
  })
  void anErrorStatusFailsWhateverTheBody(int status, Kind kind) {
    for (Format format : Format.values()) {
      assertThat(format.kind(format.ok(format.whole()).withStatus(status))).isEqualTo(kind);
    }
  }

  @Test
  void aStallBeforeOrInsideTheAnswerFails() {
    List<Throwable> failures =
        Flux.fromArray(Format.values())
            .flatMap(
                format ->
                    Flux.just(
                            format.ok(format.whole()).withFixedDelay(8000),
                            format.ok(format.whole()).withChunkedDribbleDelay(2, 5000))
                        .flatMap(
                            answer ->
                                format
                                    .ask(answer, Duration.ofMillis(500))
                                    .then(Mono.<Throwable>empty())
                                    .onErrorResume(Mono::just)))
            .collectList()
            .block(PATIENCE);
    assertThat(failures)
        .hasSize(2 * Format.values().length)
        .extracting("kind")
        .containsOnly(Kind.TIMEOUT);
  }
}
