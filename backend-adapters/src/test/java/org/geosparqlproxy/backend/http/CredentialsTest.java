package org.geosparqlproxy.backend.http;

import static com.github.tomakehurst.wiremock.client.WireMock.post;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathEqualTo;
import static com.github.tomakehurst.wiremock.core.WireMockConfiguration.wireMockConfig;
import static org.assertj.core.api.Assertions.assertThat;
import static org.geosparqlproxy.backend.Sparql.failure;
import static org.geosparqlproxy.backend.Sparql.query;
import static org.geosparqlproxy.backend.Sparql.rows;
import static org.geosparqlproxy.backend.Sparql.update;
import static org.geosparqlproxy.backend.http.MockStore.oneRow;

import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.client.WireMock;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.jena.fuseki.main.FusekiServer;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.geosparqlproxy.backend.Backend;
import org.geosparqlproxy.backend.BackendException;
import org.geosparqlproxy.backend.BackendException.Kind;
import org.geosparqlproxy.backend.Call;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import reactor.core.publisher.Flux;

class CredentialsTest {
  private static final String SELECT = "SELECT ?x {}";
  private static final String BASIC = "YW5uOnMzY3JldA==";
  private static final Secret PASSWORD = Secret.of("s3cret");
  private static MockStore store;

  @TempDir Path folder;

  @BeforeAll
  static void start() {
    store = new MockStore();
  }

  @AfterAll
  static void stop() {
    store.close();
  }

  private static Call as(String authorization) {
    return new Call(List.of(), List.of(), authorization, Map.of(), () -> {});
  }

  private static String sent(Backend backend, Call call) {
    rows(backend, SELECT, call);
    return store.server.getAllServeEvents().get(0).getRequest().getHeader("Authorization");
  }

  @Test
  void sendsItsOwnOrTheCallers() throws IOException {
    Backend basic =
        store.answering(
            oneRow(), settings -> settings.credentials(new Credentials.Basic("ann", PASSWORD)));
    assertThat(sent(basic, Call.PLAIN)).isEqualTo("Basic " + BASIC);
    assertThat(sent(basic, as("Bearer caller"))).isEqualTo("Bearer caller");

    Secret token = Secret.inFile(Files.writeString(folder.resolve("token"), "t0ken\r\n"));
    assertThat(
            sent(
                store.answering(
                    oneRow(), settings -> settings.credentials(new Credentials.Bearer(token))),
                Call.PLAIN))
        .isEqualTo("Bearer t0ken");
  }

  @Test
  void noSecretIsPrinted() {
    store.server.stubFor(
        post(urlPathEqualTo("/echo"))
            .willReturn(
                WireMock.serverError()
                    .withBody("Basic " + BASIC + " s3cret ?key=k3y Bearer c4ller")));
    HttpBackendSettings.Builder settings =
        HttpBackendSettings.builder(
            URI.create("http://ann:s3cret@127.0.0.1:" + store.server.port() + "/echo?key=k3y"));
    Call call = as("Bearer c4ller");
    BackendException failure = failure(() -> rows(store.backend(settings), SELECT, call));

    assertThat(
            List.of(failure, call, settings.build(), new Credentials.Basic("ann", PASSWORD))
                .toString())
        .contains("HTTP 500")
        .doesNotContain("s3cret", "k3y", "c4ller", BASIC);
  }

  @Test
  void aStoreThatOnlyCallersCanEnterIsUp() {
    store
        .answering(
            WireMock.unauthorized(), settings -> settings.credentials(new Credentials.Callers()))
        .ping()
        .block();
    assertThat(failure(() -> store.answering(WireMock.unauthorized()).ping().block()).kind())
        .isEqualTo(Kind.UNAUTHORIZED);
  }

  @Test
  void meetsARealDigestChallenge() throws IOException {
    Path users = Files.writeString(folder.resolve("users"), "ann: s3cret");
    FusekiServer fuseki =
        FusekiServer.create()
            .loopback(true)
            .port(0)
            .auth(org.apache.jena.atlas.web.AuthScheme.DIGEST)
            .passwordFile(users.toString())
            .serverAuthPolicy(org.apache.jena.fuseki.auth.Auth.ANY_USER)
            .add("/ds", DatasetGraphFactory.createTxnMem())
            .build()
            .start();
    try {
      HttpBackendSettings.Builder settings =
          HttpBackendSettings.builder(URI.create(fuseki.datasetURL("/ds")));
      for (Credentials right :
          List.of(
              new Credentials.Digest("ann", PASSWORD), new Credentials.Basic("ann", PASSWORD))) {
        Backend backend = store.backend(settings.credentials(right));
        update(backend, "INSERT DATA { :a :p 1 }");
        assertThat(
                Flux.range(0, 20)
                    .flatMap(i -> backend.ask(query("ASK { :a :p 1 }"), Call.PLAIN))
                    .collectList()
                    .block())
            .containsOnly(true);
      }
      Backend wrong =
          store.backend(settings.credentials(new Credentials.Digest("ann", Secret.of("wrong"))));
      assertThat(failure(() -> rows(wrong, SELECT)).kind()).isEqualTo(Kind.UNAUTHORIZED);
    } finally {
      fuseki.stop();
    }
  }

  @Test
  void trustsAPrivateAuthorityAndStillChecksTheHostName() throws Exception {
    Path keys = folder.resolve("keys.p12");
    String keytool = Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
    new ProcessBuilder(
            keytool,
            "-genkeypair",
            "-alias",
            "store",
            "-keyalg",
            "EC",
            "-dname",
            "CN=store",
            "-ext",
            "san=ip:127.0.0.1",
            "-storepass",
            "password",
            "-keystore",
            keys.toString())
        .start()
        .waitFor();
    byte[] certificate =
        KeyStore.getInstance(keys.toFile(), "password".toCharArray())
            .getCertificate("store")
            .getEncoded();
    Path pem =
        Files.writeString(
            folder.resolve("ca.pem"),
            "-----BEGIN CERTIFICATE-----\n"
                + Base64.getMimeEncoder().encodeToString(certificate)
                + "\n-----END CERTIFICATE-----\n");
    WireMockServer tls =
        new WireMockServer(
            wireMockConfig()
                .httpDisabled(true)
                .dynamicHttpsPort()
                .bindAddress("127.0.0.1")
                .keystorePath(keys.toString())
                .keystoreType("PKCS12")
                .keystorePassword("password")
                .keyManagerPassword("password"));
    tls.start();
    try {
      tls.stubFor(post("/").willReturn(oneRow()));
      Function<String, HttpBackendSettings.Builder> at =
          host ->
              HttpBackendSettings.builder(
                  URI.create("https://" + host + ":" + tls.httpsPort() + "/"));
      assertThat(rows(store.backend(at.apply("127.0.0.1").trustedCertificates(pem)), SELECT))
          .hasSize(1);
      assertThat(failure(() -> rows(store.backend(at.apply("127.0.0.1")), SELECT)))
          .hasMessageContaining("TLS");
      assertThat(
              failure(
                  () ->
                      rows(store.backend(at.apply("localhost").trustedCertificates(pem)), SELECT)))
          .hasMessageContaining("TLS");
    } finally {
      tls.stop();
    }
  }
}
