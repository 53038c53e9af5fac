package org.geosparqlproxy.it.guards;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import org.geosparqlproxy.it.support.Proxy;
import org.geosparqlproxy.it.support.Reply;
import org.geosparqlproxy.it.support.SparqlClient;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Requests with the headers that browsers add. */
class BrowsersIT {
  private static final String FRIEND = "https://maps.example.org";
  private static final String ALLOW_ORIGIN = "Access-Control-Allow-Origin";

  @AutoClose
  private static final Proxy proxy =
      Proxy.start(
          "--allow-updates",
          "--proxy.cors.allowed-origins=" + FRIEND,
          "--proxy.public-url=https://geo.example.org/");

  private final SparqlClient client = proxy.client();

  @Test
  void aListedOriginMayReadAnswersAndProblems() {
    SparqlClient page = client.header("Origin", FRIEND);
    assertThat(page.query("ASK {}").successful().header(ALLOW_ORIGIN)).isEqualTo(FRIEND);
    assertThat(page.query("ASK {").header(ALLOW_ORIGIN)).isEqualTo(FRIEND);
    assertThat(
            client.header("Origin", "https://other.example").query("ASK {}").header(ALLOW_ORIGIN))
        .isEmpty();
  }

  @Test
  void aPreflightIsAnswered() {
    Reply reply =
        SparqlClient.send(
            client
                .header("Origin", FRIEND)
                .header("Access-Control-Request-Method", "POST")
                .request()
                .method("OPTIONS", BodyPublishers.noBody())
                .build());
    assertThat(reply.successful().header(ALLOW_ORIGIN)).isEqualTo(FRIEND);
    assertThat(reply.header("Access-Control-Allow-Headers")).contains("Content-Type");
    assertThat(reply.header("Access-Control-Allow-Credentials")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "https://maps.example.org, cross-site, false",
    "https://maps.example.org, , false",
    "null, , false",
    ", cross-site, false",
    "http://127.0.0.1:1, same-site, false",
    "http://127.0.0.1:1, , false",
    "http://rebound.example:PORT, same-origin, false",
    "http://127.0.0.1:PORT, same-origin, true",
    "http://127.0.0.1:PORT, , true",
    "https://geo.example.org, same-origin, true",
    ", , true"
  })
  void onlyTheProxysOwnPagesMayUpdate(String origin, String site, boolean applied) {
    client.replaceData("");
    SparqlClient page = client;
    if (origin != null) {
      page = page.header("Origin", origin.replace("PORT", String.valueOf(proxy.url().getPort())));
    }
    if (site != null) {
      page = page.header("Sec-Fetch-Site", site);
    }
    assertThat(page.update("INSERT DATA { ex:s ex:p ex:o }").status())
        .isEqualTo(applied ? 204 : 403);
    assertThat(client.rows("ASK { ?s ?p ?o }")).containsExactly(List.of(String.valueOf(applied)));
  }
}
