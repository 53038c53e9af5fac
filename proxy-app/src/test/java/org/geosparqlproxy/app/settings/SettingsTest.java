package org.geosparqlproxy.app.settings;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.geosparqlproxy.backend.http.HttpBackendSettings.Compression;
import org.geosparqlproxy.rewriter.QueryOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
  @TempDir Path folder;

  private static ProxySettings load(Map<String, String> variables, String... flags) {
    return Settings.load(List.of(flags), variables).proxy();
  }

  private static ProxySettings load(String... flags) {
    return load(Map.of(), flags);
  }

  private String config(String yaml) throws IOException {
    return "--config=" + Files.writeString(folder.resolve("proxy.yaml"), yaml);
  }

  @Test
  void defaultsAreSafe() {
    ProxySettings settings = load();
    assertThat(settings.host()).isEqualTo("127.0.0.1");
    assertThat(settings.port()).isEqualTo(8080);
    assertThat(settings.allowUpdates()).isFalse();
    assertThat(settings.query().allowedTargets()).isEmpty();
    assertThat(settings.query().forwardUnparsable()).isFalse();
    assertThat(settings.query().options()).isEqualTo(QueryOptions.DEFAULTS);
  }

  @Test
  void flagsStandForSettings() {
    ProxySettings settings =
        load(
            "--backend=http://store/q?a=b",
            "--backend-update",
            "http://store/u",
            "--port=1",
            "--allow-updates");
    assertThat(settings.backend().url()).hasToString("http://store/q?a=b");
    assertThat(settings.backend().updateUrl()).hasToString("http://store/u");
    assertThat(settings.port()).isEqualTo(1);
    assertThat(settings.allowUpdates()).isTrue();
  }

  @Test
  void dataIsRepeatableAndKeepsCommas() {
    assertThat(load("--data=a,b.ttl", "--data=c.nt.gz").data())
        .containsExactly("a,b.ttl", "c.nt.gz");
  }

  @ParameterizedTest
  @CsvSource({
    "--port=1, PT24H",
    "--index=off,",
    "--backend=http://store/,",
    "--backend=http://store/ --index=10m, PT10M"
  })
  void theIndexIsOnByDefaultOnlyForTheEmbeddedStore(String flags, Duration maxAge) {
    ProxySettings settings = load(flags.split(" "));
    assertThat(settings.index().maxAgeFor(settings.backend()).orElse(null)).isEqualTo(maxAge);
  }

  @Test
  void flagsWinOverVariablesAndVariablesOverFiles() throws IOException {
    String file = config("proxy: {port: 1, management-port: 1, limits: {nesting: 1}}");
    ProxySettings settings =
        load(Map.of("PROXY_PORT", "2", "PROXY_MANAGEMENT_PORT", "2"), file, "--port=3");
    assertThat(List.of(settings.limits().nesting(), settings.managementPort(), settings.port()))
        .containsExactly(1, 2, 3);
  }

  @Test
  void variablesReachListsMapsAndDashedNames() {
    ProxySettings settings =
        load(
            Map.of(
                "PROXY_ALLOWUPDATES", "true",
                "PROXY_LIMITS_QUEUE_TIMEOUT", "7s",
                "PROXY_DATA", "a.ttl,b.ttl",
                "PROXY_QUERY_PREFIXES_EX", "http://example.org/",
                "PROXY_GEOMETRY_SOURCES_CUSTOM_0_LITERAL", "<urn:shape>"));
    assertThat(settings.allowUpdates()).isTrue();
    assertThat(settings.limits().queueTimeout()).hasSeconds(7);
    assertThat(settings.data()).containsExactly("a.ttl", "b.ttl");
    assertThat(settings.query().prefixes()).isEqualTo(Map.of("ex", "http://example.org/"));
    assertThat(settings.geometrySources().custom().get(0).literal()).isEqualTo("<urn:shape>");
  }

  @Test
  void variablesOfKubernetesAndOfOtherProgramsAreLeftAlone() {
    Settings settings =
        Settings.load(
            List.of(),
            Map.of(
                "PROXY_PORT", "tcp://192.0.2.1:80",
                "PROXY_PORT_80_TCP_ADDR", "192.0.2.1",
                "PROXY_SERVICE_HOST", "192.0.2.1",
                "PROXY_BACKEND_PORT", "tcp://192.0.2.2:3030",
                "PROXY_BACKEND_SERVICE_PORT_HTTP", "3030",
                "PROXY_USER", "someone"));
    assertThat(settings.proxy().port()).isEqualTo(8080);
    assertThat(settings.ignoredVariables()).containsExactly("PROXY_USER");
  }

  @ParameterizedTest
  @CsvSource({
    "PROXY_BACKEND_URI, PROXY_BACKEND_URL",
    "PROXY_ALLOW_UPDATE, PROXY_ALLOW_UPDATES",
    "PROXY_INDEX, PROXY_INDEX_MAX_AGE"
  })
  void aMisspeltVariableStopsTheStart(String name, String meant) {
    assertThatThrownBy(() -> load(Map.of(name, "x")))
        .isInstanceOf(SettingsException.class)
        .hasMessageContaining("Did you mean " + meant + "?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --prot=1                                  | Unknown flag --prot. Did you mean --port?
          data.ttl                                  | Unexpected argument data.ttl
          --data                                    | --data needs a value
          --proxy.limits.timeot=1s                  | Did you mean proxy.limits.timeout?
          --proxy.backend=http://store/             | Did you mean proxy.backend.url?
          --backend.url=http://store/               | Did you mean proxy.backend.url?
          --port=eighty                             | for proxy.port in the command line: expected a whole number
          --port=70000                              | proxy.port must be from 0 to 65535
          --index=10                                | expected off, or a time such as 10m
          --proxy.limits.timeout=30                 | needs a unit
          --proxy.limits.request-size=big           | expected a size such as
          --proxy.query.entailment=owl              | expected none or rdfs
          --backend=store:3030                      | starts with http:// or https://
          --backend=http://store/ --data=a.ttl      | not both
          --backend-update=http://store/            | needs --backend
          --proxy.backend.username=me               | go together
          --proxy.base-path=geo                     | such as /geo
          --proxy.cors.allowed-origins=http://a.b/c | an origin with no path
          --config=missing.yaml                     | missing.yaml: there is no such file
          """)
  void badFlagsAreNamed(String flags, String message) {
    assertThatThrownBy(() -> load(flags.split(" ")))
        .isInstanceOf(SettingsException.class)
        .hasMessageContaining(message);
  }

  @Test
  void yamlMayUseOffAndBlanksAndEmptyLists() throws IOException {
    ProxySettings settings =
        load(
            config(
                """
                proxy:
                  backend: {url: "", compression: off}
                  limits: {}
                  index:
                    max-age: off
                    warm-queries: ["ASK { ?s ?p 1, 2 }"]
                  cors: {allowed-origins: []}
                  query:
                    prefixes: {myData: "http://example.org/"}
                """));
    assertThat(settings.backend().url()).isNull();
    assertThat(settings.backend().compression()).isEqualTo(Compression.OFF);
    assertThat(settings.index().maxAgeFor(settings.backend())).isEmpty();
    assertThat(settings.index().warmQueries()).containsExactly("ASK { ?s ?p 1, 2 }");
    assertThat(settings.cors().allowedOrigins()).isEmpty();
    assertThat(settings.query().prefixes()).containsOnlyKeys("myData");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aFileMayHaveAByteOrderMarkAndCarriageReturns(Charset charset) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("P.YML"), "\uFEFFproxy:\r\n  data: [Zürich.ttl]\r\n", charset);
    assertThat(load(Map.of("PROXY_CONFIG", file.toString())).data()).containsExactly("Zürich.ttl");
  }

  @Test
  void aFileInALegacyEncodingIsRefusedAtItsLine() throws IOException {
    Path file =
        Files.writeString(folder.resolve("p.yaml"), "proxy:\n  data: [Zürich.ttl]\n", ISO_8859_1);
    assertThatThrownBy(() -> load("--config=" + file)).hasMessageContaining("p.yaml, line 2");
  }

  @Test
  void anUnknownKeyInAFileNamesTheFile() throws IOException {
    String file = config("proxy: {geometry-sources: {custom: [{literl: x}]}}");
    assertThatThrownBy(() -> load(file))
        .hasMessageContainingAll("proxy.yaml", "custom[0].literal?");
  }

  @Test
  void noMessageShowsASecret() throws IOException {
    String file = config("proxy:\n  backend:\n    password: \"hunter2\n");
    assertThatThrownBy(() -> load(file))
        .hasMessageContaining("proxy.yaml, line")
        .hasMessageNotContaining("hunter2");
    assertThatThrownBy(() -> load("--backend=http://me:hunter2@sto re/"))
        .hasMessageNotContaining("hunter2");
    assertThat(load("--proxy.backend.token=hunter2").toString()).doesNotContain("hunter2");
  }
}
