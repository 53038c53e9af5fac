package org.geosparqlproxy.it.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.geosparqlproxy.it.support.Places.JOIN;
import static org.geosparqlproxy.it.support.Places.TOWN_IN_REGION;
import static org.geosparqlproxy.it.support.SparqlClient.PREFIXES;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.rdfconnection.RDFConnection;
import org.apache.jena.rdfconnection.RDFConnectionRemote;
import org.assertj.core.data.Offset;
import org.geosparqlproxy.it.support.Places;
import org.geosparqlproxy.it.support.PlainFuseki;
import org.geosparqlproxy.it.support.Proxy;
import org.geosparqlproxy.it.support.Tools;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Other people's clients, as they come, through the proxy to a Fuseki. */
class ClientsIT {
  private static final String CONSTRUCT =
      PREFIXES + "CONSTRUCT { ?town ex:in ?region } " + TOWN_IN_REGION;
  private static final String INSERT =
      PREFIXES + "INSERT DATA { ex:d a ex:Town ; geo:asWKT 'POINT(2 2)'^^geo:wktLiteral }";

  @AutoClose private static final PlainFuseki store = PlainFuseki.start();

  @AutoClose
  private static final Proxy proxy =
      Proxy.start("--backend=" + store.endpoint(), "--allow-updates");

  private final String endpoint = proxy.endpoint().toString();

  @BeforeEach
  void load() {
    proxy.client().replaceData(Places.DATA);
  }

  @Test
  void jena() {
    try (RDFConnection connection = RDFConnectionRemote.service(endpoint).build()) {
      connection.update(INSERT);
      List<String> towns = new ArrayList<>();
      connection.querySelect(
          PREFIXES + JOIN, row -> towns.add(row.getResource("town").getLocalName()));
      assertThat(towns).containsExactly("a", "b", "d");
      assertThat(connection.queryAsk(PREFIXES + "ASK { ex:c geo:sfWithin ex:west }")).isFalse();
      assertThat(connection.queryConstruct(CONSTRUCT).size()).isEqualTo(3);
      assertThat(connection.queryDescribe(PREFIXES + "DESCRIBE ex:d").size()).isEqualTo(2);
    }
  }

  @Test
  void sparqlWrapper() throws IOException {
    Tools.require("python3-sparqlwrapper", "/usr/bin/python3", "-c", "import SPARQLWrapper");
    String script =
        """
        import sys
        from SPARQLWrapper import SPARQLWrapper, GET, POST, JSON, XML, CSV, TSV, TURTLE
        endpoint, insert, select, construct = sys.argv[1:]
        def send(text, result_format=XML, method=GET):
            client = SPARQLWrapper(endpoint)
            client.setQuery(text)
            client.setMethod(method)
            client.setReturnFormat(result_format)
            return client.query()
        send(insert, method=POST)
        print(len(send(select, JSON).convert()["results"]["bindings"]),
              len(send(select, XML, POST).convert().getElementsByTagName("result")),
              len(send(select, CSV).convert().splitlines()) - 1,
              len(send(select, TSV).convert().splitlines()) - 1,
              len(send(construct, XML).convert()),
              send(construct, TURTLE).convert().count(b"ex:in"))
        """;
    assertThat(
            Tools.output(
                "/usr/bin/python3", "-c", script, endpoint, INSERT, PREFIXES + JOIN, CONSTRUCT))
        .isEqualTo("3 3 3 3 3 3\n");
  }

  @Test
  void curl() throws IOException {
    Tools.require("curl", "curl", "--version");
    Tools.output(
        "curl",
        "-sSf",
        endpoint,
        "-H",
        "Content-Type: application/sparql-update",
        "--data-binary",
        INSERT);
    assertThat(
            Tools.output(
                "curl",
                "-sSfG",
                endpoint,
                "-H",
                "Accept: text/csv",
                "--data-urlencode",
                "query=" + PREFIXES + JOIN))
        .startsWith("town,region\r\nhttp://example.org/a,http://example.org/west\r\n")
        .hasLineCount(4);
  }

  @Test
  void gdalOpensALinkToDataInTheBritishNationalGrid() throws IOException {
    Tools.require("gdal-bin", "ogrinfo", "--version");
    proxy
        .client()
        .replaceData(
            """
            ex:london geo:asWKT "<http://www.opengis.net/def/crs/EPSG/0/27700> POINT(530000 180000)"^^geo:wktLiteral ; ex:rank 1 .
            ex:edinburgh geo:asWKT "<http://www.opengis.net/def/crs/EPSG/0/27700> POINT(325000 673000)"^^geo:wktLiteral ; ex:rank 2 .
            """);
    String query = PREFIXES + "SELECT * { ?place geo:asWKT ?wkt ; ex:rank ?rank }";
    String link =
        proxy
            .client()
            .param("format", "geojson")
            .param("query", query)
            .request()
            .build()
            .uri()
            .toString();

    String summary = Tools.output("ogrinfo", "-ro", "-al", "-so", link);

    assertThat(summary)
        .contains("Feature Count: 2", "Geometry: Point", "place: String", "rank: Integer");
    Matcher extent =
        Pattern.compile("Extent: \\((.+), (.+)\\) - \\((.+), (.+)\\)").matcher(summary);
    assertThat(extent.find()).as(summary).isTrue();
    double[] byProj = {-3.20239, 51.50399, -0.12835, 55.94417};
    for (int i = 0; i < byProj.length; i++) {
      assertThat(Double.parseDouble(extent.group(i + 1))).isCloseTo(byProj[i], Offset.offset(1e-4));
    }
  }
}
