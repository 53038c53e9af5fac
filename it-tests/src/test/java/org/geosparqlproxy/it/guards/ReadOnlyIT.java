package org.geosparqlproxy.it.guards;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpRequest.BodyPublishers;
import org.geosparqlproxy.it.support.MockStore;
import org.geosparqlproxy.it.support.Proxy;
import org.geosparqlproxy.it.support.Reply;
import org.geosparqlproxy.it.support.SparqlClient;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing that writes or fetches reaches the store, even with unparsable queries forwarded. */
class ReadOnlyIT {
  private static final String UPDATE = "DROP ALL";

  @AutoClose private static final MockStore store = new MockStore();

  @AutoClose
  private static final Proxy proxy = store.startProxy("--proxy.query.forward-unparsable");

  private final SparqlClient client = proxy.client();

  @BeforeEach
  void acceptAnything() {
    store.answer(MockStore.result(MockStore.points(1)));
  }

  private static void assertRefused(Reply reply, String code) {
    assertThat(reply.code()).isEqualTo(code);
    assertThat(store.requests()).isEmpty();
  }

  @Test
  void anUpdateIsRefusedHoweverItComes() {
    assertRefused(client.update(UPDATE), "UPDATES_DISABLED");
    assertRefused(client.post("application/sparql-update", UPDATE), "UPDATES_DISABLED");
    assertRefused(client.param("update", UPDATE).get(), "BAD_REQUEST");
    assertRefused(
        client.param("update", UPDATE).post("application/sparql-query", "ASK {}"), "BAD_REQUEST");
    assertRefused(client.query(UPDATE), "QUERY_SYNTAX");
    assertRefused(client.query("ASK {} ; " + UPDATE), "QUERY_SYNTAX");
    assertRefused(client.at("explain").query(UPDATE), "QUERY_SYNTAX");
    assertRefused(client.at("sparql/update").update(UPDATE), "NOT_FOUND");
  }

  @ParameterizedTest
  @ValueSource(strings = {"PUT", "DELETE", "PATCH"})
  void otherMethodsAreRefused(String method) {
    Reply reply =
        SparqlClient.send(client.request().method(method, BodyPublishers.ofString(UPDATE)).build());
    assertRefused(reply, "METHOD_NOT_ALLOWED");
    assertThat(reply.header("Allow")).contains("GET", "POST");
  }

  @Test
  void serviceIsRefused() {
    String service = "SERVICE <" + proxy.endpoint() + "> { ?s ?p ?o }";
    assertRefused(client.query("ASK { FILTER EXISTS { " + service + " } }"), "FORBIDDEN_TARGET");
    assertRefused(client.query("SELECT COUNT(*) { " + service + " }"), "QUERY_SYNTAX");
  }

  @Test
  void vendorSyntaxIsForwardedUnlessItIsSpatial() {
    assertRefused(
        client.param("query", "SELECT COUNT(*) { ?a geo:sfWithin ?b }").postForm(), "QUERY_SYNTAX");
    client.param("query", "SELECT COUNT(*) { ?s ?p ?o }").postForm().successful();
    assertThat(store.forms()).containsExactly("query=SELECT COUNT(*) { ?s ?p ?o }");
  }
}
