package org.geosparqlproxy.it.stores;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.anyUrl;
import static com.github.tomakehurst.wiremock.client.WireMock.post;
import static com.github.tomakehurst.wiremock.core.WireMockConfiguration.wireMockConfig;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import com.github.tomakehurst.wiremock.client.WireMock;
import com.github.tomakehurst.wiremock.http.Fault;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.jena.datatypes.TypeMapper;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.exec.RowSetStream;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.resultset.ResultsWriter;
import org.geosparqlproxy.executor.Engine;
import org.geosparqlproxy.it.support.Eventually;
import org.geosparqlproxy.it.support.Proxy;
import org.geosparqlproxy.it.support.Reply;
import org.geosparqlproxy.it.support.SparqlClient;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** No fault of the store gives a client a well-formed 200, or leaves a layer in the index. */
class FaultsIT {
  private static final int ROWS = 3000;
  private static final String WINDOW =
      "SELECT ?v0 { ex:s ex:at ?v0 FILTER(geof:sfWithin(?v0, 'POLYGON((0 0, 4 0, 4 4, 0 4, 0 0))'^^geo:wktLiteral)) }";

  private static final WireMockServer STORE =
      new WireMockServer(
          wireMockConfig()
              .bindAddress("127.0.0.1")
              .dynamicPort()
              .gzipDisabled(true)
              .containerThreads(64));
  private static Proxy proxy;

  @BeforeAll
  static void start() {
    STORE.start();
    proxy =
        Proxy.start(
            "--backend=http://127.0.0.1:" + STORE.port(),
            "--proxy.backend.dialect=fuseki",
            "--index=10m",
            "--proxy.backend.stall-timeout=1s");
  }

  @AfterAll
  static void stop() {
    proxy.close();
    STORE.stop();
  }

  static Stream<Lang> formats() {
    return Stream.of(ResultSetLang.RS_Thrift, ResultSetLang.RS_JSON, ResultSetLang.RS_XML);
  }

  @ParameterizedTest
  @MethodSource("formats")
  void noFaultLooksLikeAnAnswer(Lang format) {
    SparqlClient uncached = proxy.client().header("Cache-Control", "no-cache");
    byte[] whole = body(format);
    byte[] cut = Arrays.copyOf(whole, whole.length * 9 / 10);
    byte[] noise = new byte[999];
    new Random(1).nextBytes(noise);
    Map<String, ResponseDefinitionBuilder> faults = new LinkedHashMap<>();
    faults.put("reset", aResponse().withFault(Fault.CONNECTION_RESET_BY_PEER));
    faults.put("broken chunk", aResponse().withFault(Fault.MALFORMED_RESPONSE_CHUNK));
    faults.put("cut body", ok(format, cut));
    faults.put("garbage", ok(format, noise));
    faults.put("HTML page", WireMock.okForContentType("text/html", "<html>Log in</html>"));
    faults.put("stall", ok(format, whole).withFixedDelay(30_000));
    faults.put("announced cut", ok(format, whole).withHeader("X-SQL-State", "S1TAT"));
    for (int status : List.of(401, 429, 500, 503)) {
      faults.put("status " + status, ok(format, whole).withStatus(status));
    }
    faults.put("slow drip that dries up", ok(format, cut).withChunkedDribbleDelay(20, 500));

    Engine engine = proxy.bean(Engine.class);
    engine.flush();
    faults.forEach(
        (name, fault) -> {
          answer(fault);
          assertFails(name, proxy.client());
          assertThat(engine.layers()).as(name).isEmpty();
        });
    answer(faults.get("cut body"));
    assertFails("cut body, streamed", uncached);

    answer(ok(format, whole));
    Eventually.holds(() -> assertThat(proxy.client().rows(WINDOW)).hasSize(ROWS));
    assertThat(engine.layers()).hasSize(1);
  }

  private static void assertFails(String fault, SparqlClient client) {
    try {
      Reply reply = client.query(WINDOW);
      assertThat(reply.status()).as(fault).isGreaterThanOrEqualTo(500);
      assertThat(reply.code()).as(fault).isNotEmpty();
    } catch (UncheckedIOException brokenConnection) {
      assertThat(brokenConnection).as(fault).hasCauseInstanceOf(IOException.class);
    }
  }

  private static void answer(ResponseDefinitionBuilder response) {
    STORE.resetAll();
    STORE.stubFor(post(anyUrl()).willReturn(response));
  }

  private static ResponseDefinitionBuilder ok(Lang format, byte[] body) {
    return aResponse().withHeader("Content-Type", format.getHeaderString()).withBody(body);
  }

  private static byte[] body(Lang format) {
    // The query uses the name that the index gives to a layer's first column.
    List<Var> columns = List.of(Var.alloc("v0"), Var.alloc("end_of_rows"));
    Node point =
        NodeFactory.createLiteralDT(
            "POINT(1 2)",
            TypeMapper.getInstance()
                .getSafeTypeByName("http://www.opengis.net/ont/geosparql#wktLiteral"));
    List<Binding> rows =
        new ArrayList<>(Collections.nCopies(ROWS, BindingFactory.binding(columns.get(0), point)));
    rows.add(BindingFactory.binding(columns.get(1), NodeValue.TRUE.asNode()));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ResultsWriter.create().lang(format).write(out, RowSetStream.create(columns, rows.iterator()));
    return out.toByteArray();
  }
}
