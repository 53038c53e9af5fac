package org.geosparqlproxy.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.geosparqlproxy.app.settings.Settings;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Unpacks the image that Jib built on an empty base, and runs it on this JVM. */
class ImageIT {
  private static final Path PROJECT = Path.of(System.getProperty("project.root"));
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  /** Needs the demo, the EPSG database and H3's native library. */
  private static final String QUERY =
      """
      PREFIX geo: <http://www.opengis.net/ont/geosparql#>
      PREFIX geof: <http://www.opengis.net/def/function/geosparql/>
      ASK {
        ?city geo:sfWithin <http://example.org/demo/Switzerland> .
        BIND("POLYGON((5 45, 11 45, 11 48, 5 48, 5 45))"^^geo:wktLiteral AS ?alps)
        FILTER(geof:sfContains(?alps,
          "<http://www.opengis.net/def/crs/EPSG/0/2056> POINT(2600000 1200000)"^^geo:wktLiteral))
        FILTER(geof:sfIntersects(?alps, geof:asDGGS(?alps, <https://w3id.org/dggs/h3>)))
      }
      """;

  @TempDir static Path folder;
  private static Path root;
  private static JsonNode manifest;
  private static JsonNode config;

  @BeforeAll
  static void unpack() throws Exception {
    Path archive = Files.createDirectory(folder.resolve("archive"));
    root = Files.createDirectory(folder.resolve("root"));
    run("tar", "-xf", PROJECT.resolve("image/target/test-image.tar"), "-C", archive);
    manifest = JsonMapper.shared().readTree(archive.resolve("manifest.json")).get(0);
    Path configFile = archive.resolve(manifest.get("Config").asString());
    config = JsonMapper.shared().readTree(configFile).get("config");
    for (String layer : strings(manifest.get("Layers"))) {
      run("tar", "-xf", archive.resolve(layer), "-C", root);
    }
  }

  @Test
  void itIsLayeredAndSafeByDefault() {
    assertThat(manifest.get("Layers").size()).isGreaterThanOrEqualTo(3);
    assertThat(config.get("User").asString()).matches("[1-9]\\d*:[1-9]\\d*");
    assertThat(strings(config.get("Entrypoint")))
        .anyMatch(argument -> argument.startsWith("-XX:MaxRAMPercentage="))
        .noneMatch(argument -> argument.startsWith("-Xmx"));
  }

  @Test
  void itAnswersAsAUserWhoCanWriteOnlyToTheTemporaryFolder() throws Exception {
    Path tmp = Files.createDirectory(root.resolve("tmp"));
    run("chmod", "755", folder);
    run("chmod", "-R", "a-w", root);
    run("chmod", "1777", tmp);
    List<String> mayWrite = asTheImagesUser();
    mayWrite.addAll(List.of("test", "-w", root + "/app"));
    assertThat(new ProcessBuilder(mayWrite).start().waitFor()).isOne();

    int port = freePort();
    Path log = folder.resolve("log");
    Process process = entrypoint(tmp, "--port=" + port).redirectOutput(log.toFile()).start();
    try {
      HttpRequest request =
          HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/sparql"))
              .header("Content-Type", "application/sparql-query")
              .header("Accept", "application/sparql-results+json")
              .POST(BodyPublishers.ofString(QUERY))
              .build();
      String answer =
          await()
              .atMost(Duration.ofMinutes(3))
              .failFast(() -> assertThat(process.isAlive()).as(Files.readString(log)).isTrue())
              .ignoreExceptionsInstanceOf(IOException.class)
              .until(() -> HTTP.send(request, BodyHandlers.ofString()).body(), body -> true);

      assertThat(answer).containsPattern("\"boolean\"\\s*:\\s*true");
      assertThat(process.info().user().orElse("nameless")).isNotEqualTo("root");
      assertThat(Files.readString(log)).doesNotContain("Exception", "denied", "ERROR");
    } finally {
      process.destroyForcibly().waitFor();
      run("chmod", "-R", "u+w", root);
    }
  }

  @Test
  void theComposeFileNamesThisImageAndRealFlags() throws IOException {
    Object compose = new Yaml().load(Files.readString(PROJECT.resolve("compose.yaml")));
    JsonNode proxy = JsonMapper.shared().valueToTree(compose).at("/services/proxy");

    var settings = Settings.load(strings(proxy.get("command")), Map.of()).proxy();

    assertThat(settings.backend().url()).hasHost("store");
    assertThat(strings(manifest.get("RepoTags"))).contains(proxy.get("image").asString());
  }

  /** The image's own command and environment, with its paths moved under the unpacked root. */
  private static ProcessBuilder entrypoint(Path tmp, String flag) throws IOException {
    List<String> command = asTheImagesUser();
    for (String argument : strings(config.get("Entrypoint"))) {
      if (argument.equals("java")) {
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(
            List.of("-XX:TieredStopAtLevel=1", "-Djava.io.tmpdir=" + tmp, "-Duser.home=" + root));
      } else if (argument.startsWith("@")) {
        command.add(
            Files.readString(Path.of(root + argument.substring(1)))
                .replace("/app/", root + "/app/"));
      } else {
        command.add(argument);
      }
    }
    command.add(flag);
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.directory(Path.of(root + config.get("WorkingDir").asString()).toFile());
    builder.environment().clear();
    for (String variable : strings(config.get("Env"))) {
      String[] nameAndValue = variable.split("=", 2);
      builder.environment().put(nameAndValue[0], nameAndValue[1]);
    }
    return builder;
  }

  /** Only root can become another user. Anyone else is not root already. */
  private static List<String> asTheImagesUser() {
    if (!System.getProperty("user.name").equals("root")) {
      return new ArrayList<>();
    }
    String[] ids = config.get("User").asString().split(":", 2);
    return new ArrayList<>(
        List.of("setpriv", "--reuid=" + ids[0], "--regid=" + ids[1], "--clear-groups"));
  }

  private static List<String> strings(JsonNode array) {
    return array.valueStream().map(JsonNode::asString).toList();
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0)) {
      return socket.getLocalPort();
    }
  }

  private static void run(Object... command) throws Exception {
    List<String> words = Stream.of(command).map(Object::toString).toList();
    Process process = new ProcessBuilder(words).redirectErrorStream(true).start();
    List<String> output = process.inputReader().lines().toList();
    assertThat(process.waitFor()).as("%s: %s", words, output).isZero();
  }
}
