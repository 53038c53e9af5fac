package org.geosparqlproxy.it.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.geosparqlproxy.it.support.Places.JOIN;
import static org.geosparqlproxy.it.support.Places.TOWN_IN_REGION;
import static org.geosparqlproxy.it.support.SparqlClient.PREFIXES;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.query.ResultSetFormatter;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.ResultSetMgr;
import org.apache.jena.riot.WebContent;
import org.geosparqlproxy.it.support.Places;
import org.geosparqlproxy.it.support.Proxy;
import org.geosparqlproxy.it.support.Reply;
import org.geosparqlproxy.it.support.SparqlClient;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** The SPARQL 1.1 Protocol and the two debugging routes, on the embedded store. */
class ProtocolIT {
  private static final List<List<String>> JOINED =
      List.of(List.of("ex:a", "ex:west"), List.of("ex:b", "ex:east"));

  @AutoClose private static final Proxy proxy = Proxy.start("--allow-updates");
  private final SparqlClient client = proxy.client();

  @BeforeEach
  void load() {
    client.replaceData(Places.DATA);
  }

  @Test
  void aQueryComesByGetByFormOrAsTheBody() {
    SparqlClient asking = client.param("query", PREFIXES + JOIN);
    assertThat(asking.get().rows()).isEqualTo(JOINED);
    assertThat(asking.postForm().rows()).isEqualTo(JOINED);
    assertThat(
            client
                .post("application/sparql-query; charset=UTF-8", "\uFEFF" + PREFIXES + JOIN)
                .rows())
        .isEqualTo(JOINED);
  }

  @Test
  void aLongQueryFitsInAUrl() {
    assertThat(client.param("query", PREFIXES + JOIN + " ".repeat(100_000)).get().rows())
        .isEqualTo(JOINED);
  }

  @Test
  void aUrlMayHoldTheBracesThatBrowsersLeaveUnescaped() throws IOException {
    try (Socket socket = new Socket(proxy.url().getHost(), proxy.url().getPort())) {
      socket
          .getOutputStream()
          .write(
              "GET /sparql?query=ASK{FILTER(false||'ü'='%C3%BC')} HTTP/1.0\r\n\r\n"
                  .getBytes(UTF_8));
      assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
          .contains(" 200 ", "true");
    }
  }

  @Test
  void headGivesTheHeadersAlone() {
    Reply reply =
        SparqlClient.send(
            client
                .param("query", PREFIXES + JOIN)
                .request()
                .method("HEAD", BodyPublishers.noBody())
                .build());
    assertThat(reply.successful().header("Content-Type"))
        .isEqualTo("application/sparql-results+json");
    assertThat(reply.body()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "application/sparql-results+json",
        "application/sparql-results+xml",
        "text/csv",
        "text/tab-separated-values"
      })
  void selectAndAskComeInEachFormatPlannedOrPassedThrough(String type) {
    for (String pattern : List.of("?t geo:sfWithin ex:west", "?t ^ex:none* ex:a")) {
      String where = "{ ?t rdfs:label ?name . " + pattern + " }";
      Reply rows = client.accept(type).query("SELECT ?name " + where).successful();
      assertThat(rows.header("Content-Type")).startsWith(type);
      assertThat(
              ResultSetFormatter.toList(
                  ResultSetMgr.read(bytes(rows), WebContent.contentTypeToLangResultSet(type))))
          .extracting(row -> row.getLiteral("name").getString())
          .containsExactly("Åby");
      assertThat(client.accept(type).query("ASK " + where).successful().body()).contains("true");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "text/turtle",
        "application/n-triples",
        "application/ld+json",
        "application/rdf+xml"
      })
  void constructAndDescribeComeInEachFormat(String type) {
    assertThat(graph(type, "CONSTRUCT { ?town ex:in ?region } " + TOWN_IN_REGION).size())
        .isEqualTo(2);
    Graph described = graph(type, "DESCRIBE ?town { ?town a ex:Town ; geo:sfWithin ex:west }");
    assertThat(described.contains(null, null, NodeFactory.createLiteralLang("Åby", "sv"))).isTrue();
  }

  @Test
  void aLongAnswerIsStreamedWhole() {
    client.replaceData(Places.DATA + Places.towns(3000));
    Reply reply = client.query(JOIN);
    assertThat(reply.header("Transfer-Encoding")).isEqualTo("chunked");
    assertThat(reply.rows()).hasSize(3002).doesNotHaveDuplicates();
  }

  @Test
  void datasetParametersOverrideFrom() {
    client.replaceData("GRAPH ex:g { " + Places.DATA + " } GRAPH ex:h { ex:x ex:y ex:z }");
    String from = "SELECT ?town ?region FROM ex:h " + TOWN_IN_REGION + " ORDER BY ?town";
    assertThat(client.rows(from)).isEmpty();
    assertThat(client.param("default-graph-uri", "http://example.org/g").rows(from))
        .isEqualTo(JOINED);
    assertThat(
            client
                .param("named-graph-uri", "http://example.org/h")
                .rows("SELECT ?g { GRAPH ?g { ?s ?p ?o } }"))
        .containsExactly(List.of("ex:h"));
  }

  @Test
  void anUpdateComesAsTheBodyWithItsDatasetInTheUrl() {
    client.replaceData("GRAPH ex:g { ex:s ex:p 1 }");
    Reply reply =
        client
            .param("using-graph-uri", "http://example.org/g")
            .post(
                "application/sparql-update",
                PREFIXES + "INSERT { ?s ex:q ?o } WHERE { ?s ex:p ?o }");
    assertThat(reply.status()).isEqualTo(204);
    assertThat(client.rows("SELECT ?o { ex:s ex:q ?o }")).containsExactly(List.of("1"));
  }

  @Test
  void noQueryGivesTheServiceDescription() {
    Reply reply = client.get().successful();
    Graph description = RDFParser.source(bytes(reply)).lang(RDFLanguages.TURTLE).toGraph();
    assertThat(description.contains(null, null, NodeFactory.createURI(proxy.endpoint().toString())))
        .isTrue();
  }

  @Test
  void theRewrittenQueryIsReadableAndGivesTheSameAnswer() {
    JsonNode rewriting = client.at("rewrite").query(JOIN).successful().json();
    String rewritten = rewriting.get("rewritten").asString();
    assertThat(rewritten).contains("hasDefaultGeometry", "asWKT", "geof:sfWithin");
    assertThat(rewriting.get("backendQueries").valueStream().map(JsonNode::asString))
        .isNotEmpty()
        .allSatisfy(
            text ->
                assertThat(QueryFactory.create(text).toString())
                    .doesNotContainPattern("geof:\\w|function/geosparql/\\w"));
    assertThat(rewriting.at("/plan/operator").asString()).isNotEmpty();
    assertThat(client.at("rewrite").accept("application/sparql-query").query(JOIN).body())
        .isEqualTo(rewritten);

    assertThat(client.param("rewrite", "false").rows(JOIN)).isEmpty();
    assertThat(client.param("rewrite", "false").param("query", rewritten).postForm().rows())
        .isEqualTo(JOINED);
  }

  @Test
  void explainCountsRowsAndNamesWhatWasSkipped() {
    client
        .update("INSERT DATA { ex:d a ex:Town ; geo:asWKT 'POINT(1'^^geo:wktLiteral }")
        .successful();
    JsonNode explanation = client.at("explain").query(JOIN).successful().json();
    assertThat(explanation.get("rows").asInt()).isEqualTo(2);
    assertThat(explanation.at("/skipped/0/example").asString()).contains("POINT(1");
  }

  @Test
  void aSyntaxErrorHasItsPlace() {
    Reply reply =
        client.header("X-Request-Id", "mine-1").param("query", "SELECT * {\n  ?s ?p }").postForm();
    assertThat(reply.status()).isEqualTo(400);
    assertThat(reply.code()).isEqualTo("QUERY_SYNTAX");
    assertThat(List.of(reply.json().get("line").asInt(), reply.json().get("column").asInt()))
        .containsExactly(2, 9);
    assertThat(reply.json().get("requestId").asString())
        .isEqualTo("mine-1")
        .isEqualTo(reply.header("X-Request-Id"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sparql  | query=ASK{}&query=ASK{}                    | 400 | BAD_REQUEST
          sparql  | query=ASK{}&update=CLEAR ALL               | 400 | BAD_REQUEST
          sparql  | other=1                                    | 400 | BAD_REQUEST
          sparql  | query=ASK{}&entailment=owl                 | 400 | BAD_REQUEST
          sparql  | query=ASK{}&default-graph-uri=<urn:g>      | 400 | BAD_REQUEST
          sparql  | query=ASK{}&using-graph-uri=urn:g          | 400 | BAD_REQUEST
          sparql  | query=ASK{FILTER('%FC')}                   | 400 | BAD_REQUEST
          sparql  | query=                                     | 400 | QUERY_SYNTAX
          sparql  | update=CLEAR                               | 400 | QUERY_SYNTAX
          sparql  | query=ASK{}&format=geojson                 | 406 | NOT_ACCEPTABLE
          rewrite | update=CLEAR ALL                           | 400 | BAD_REQUEST
          explain | update=CLEAR ALL                           | 400 | BAD_REQUEST
          nowhere | query=ASK{}                                | 404 | NOT_FOUND
          """)
  void aBadRequestGetsItsCode(String route, String form, int status, String code) {
    Reply reply = client.at(route).post("application/x-www-form-urlencoded", form);
    assertThat(reply.status()).as(reply.body()).isEqualTo(status);
    assertThat(reply.code()).isEqualTo(code);
  }

  @Test
  void unknownMediaTypesAndFunctionsAreRefused() {
    assertThat(client.post("text/plain", "ASK {}").code()).isEqualTo("UNSUPPORTED_MEDIA_TYPE");
    assertThat(client.post("application/sparql-query; charset=UTF-16", "ASK {}").code())
        .isEqualTo("UNSUPPORTED_MEDIA_TYPE");
    assertThat(client.accept("image/png").query(JOIN).code()).isEqualTo("NOT_ACCEPTABLE");
    assertThat(client.query("ASK { FILTER(geof:sfWithn(?a, ?b)) }").code())
        .isEqualTo("UNKNOWN_FUNCTION");
  }

  private Graph graph(String type, String query) {
    Reply reply = client.accept(type).query(query).successful();
    assertThat(reply.header("Content-Type")).startsWith(type);
    return RDFParser.source(bytes(reply)).lang(RDFLanguages.contentTypeToLang(type)).toGraph();
  }

  private static ByteArrayInputStream bytes(Reply reply) {
    return new ByteArrayInputStream(reply.body().getBytes(UTF_8));
  }
}
