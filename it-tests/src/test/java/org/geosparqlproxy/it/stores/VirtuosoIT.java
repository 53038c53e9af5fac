package org.geosparqlproxy.it.stores;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryFactory;
import org.geosparqlproxy.backend.Backend;
import org.geosparqlproxy.backend.Call;
import org.geosparqlproxy.backend.Dialect;
import org.geosparqlproxy.it.cases.Case;
import org.geosparqlproxy.it.support.Places;
import org.geosparqlproxy.it.support.Proxy;
import org.geosparqlproxy.it.support.Reply;
import org.geosparqlproxy.it.support.SparqlClient;
import org.junit.jupiter.api.Test;

class VirtuosoIT extends StoreCases<Virtuoso> {
  private static final int TOWNS = 3 * Virtuoso.ROW_CAP + 7;
  private static final String WEST =
      "ex:west a ex:Region ; geo:hasDefaultGeometry ex:shape . ex:shape geo:asWKT 'POLYGON((0 0, 4 0, 4 4, 0 4, 0 0))'^^geo:wktLiteral .\n";

  @Override
  Virtuoso startStore(Path folder) throws IOException {
    return new Virtuoso(folder);
  }

  @Override
  Dialect dialect() {
    return Dialect.VIRTUOSO;
  }

  @Override
  Set<String> ownDifferences() {
    return Set.of(
        "geohash", // points in single precision
        "distance-across-antimeridian-and-poles", // the same
        "moved-and-added-features-are-seen"); // a blank node in INSERT DATA
  }

  @Override
  Proxy startProxy() {
    return tap.startProxy(
        "--backend-update=" + tap.url() + "?default-graph-uri=" + Virtuoso.MAIN_GRAPH);
  }

  /** Data that Virtuoso can't hold, such as WKT with a CRS, has to be refused for that reason. */
  @Override
  void run(Case example) {
    store
        .tryToReplaceData(example.data())
        .ifPresentOrElse(
            refusal -> assertThat(refusal).contains("RDFGE"), () -> example.check(proxy.client()));
  }

  @Test
  void pagesThroughTheRowCap() {
    store.replaceData(WEST + Places.towns(TOWNS));
    assertThat(proxy.client().rows(Places.JOIN)).hasSize(TOWNS).doesNotHaveDuplicates();
    assertThat(
            planned()
                .accept("application/n-triples")
                .query("CONSTRUCT WHERE { ?town a ex:Town }")
                .successful()
                .body()
                .lines())
        .hasSize(TOWNS);
  }

  @Test
  void aQueryThatPassesThroughKeepsTheCapAndItsHeader() {
    store.replaceData(Places.towns(TOWNS));
    Reply reply =
        proxy
            .client()
            .accept("application/sparql-results+json")
            .query("SELECT * { ?town a ex:Town }");
    assertThat(reply.rows()).hasSize(Virtuoso.ROW_CAP);
    assertThat(reply.header("X-SPARQL-MaxRows")).isEqualTo("" + Virtuoso.ROW_CAP);
  }

  @Test
  void describesAResourceThatNothingLinksTo() {
    store.replaceData(
        IntStream.range(0, TOWNS)
            .mapToObj(i -> "ex:hub ex:to ex:t" + i + " .")
            .collect(Collectors.joining(" ")));
    for (String query : List.of("DESCRIBE ex:hub", "DESCRIBE ?hub { ?hub ex:to ex:t1 }")) {
      Query parsed = QueryFactory.create(SparqlClient.PREFIXES + query);
      assertThat(
              proxy
                  .bean(Backend.class)
                  .graph(parsed, Call.PLAIN)
                  .concatMapIterable(batch -> batch)
                  .collectList()
                  .block())
          .hasSize(TOWNS);
    }
  }

  @Test
  void storedValuesComeBackWhole() {
    store.replaceData(
        "ex:a ex:double 1.2345678901234567e0 ; ex:float '0.1234567'^^xsd:float ; ex:flag true ; ex:at 'POINT (1 2)'^^geo:wktLiteral .");
    assertThat(
            proxy
                .client()
                .rows(
                    """
                SELECT ?double ?float ?flag (?double > 1 AS ?large) (DATATYPE(?at) AS ?type) (geof:X(?at) > 0 AS ?east)
                { ex:a ex:double ?double ; ex:float ?float ; ex:flag ?flag ; ex:at ?at }
                """))
        .containsExactly(
            List.of(
                "1.2345678901234567",
                "0.1234567",
                "true",
                "true",
                "http://www.opengis.net/ont/geosparql#wktLiteral",
                "true"));
  }

  @Test
  void meetsItsDigestChallenge() {
    store.replaceData(Places.DATA);
    try (Proxy loggedIn =
        Proxy.start(
            "--backend=" + store.endpoint() + "-auth",
            "--proxy.backend.auth-scheme=digest",
            "--proxy.backend.username=dba",
            "--proxy.backend.password=dba")) {
      assertThat(loggedIn.client().rows(Places.JOIN)).hasSize(2);
    }
  }

  private SparqlClient planned() {
    return proxy.client().param("pushdown", "patterns");
  }
}
