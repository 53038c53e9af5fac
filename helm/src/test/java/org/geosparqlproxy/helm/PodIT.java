package org.geosparqlproxy.helm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonParser;
import com.marcnuri.helm.TemplateCommand;
import io.kubernetes.client.openapi.models.V1Container;
import io.kubernetes.client.openapi.models.V1Pod;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.jena.fuseki.main.FusekiServer;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.geosparqlproxy.app.server.Version;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The chart and the application agree. */
class PodIT {
  private static final String TOKEN = "a-token-of-the-operator";

  @TempDir Path root;

  @Test
  void theDefaultPodServesTheDemo() throws Exception {
    Files.writeString(root.resolve("hosts"), "127.0.0.1 localhost\n");
    Manifests manifests = onFreePorts(Manifests.defaults());

    try (LocalPod pod = new LocalPod(manifests, Map.of(), root)) {
      assertServes(pod, manifests);

      assertThat(pod.container.getImage()).isEqualTo("geosparql-proxy:" + Version.current());
      assertThat(pod.status(pod.request("http", "/actuator/prometheus"))).isEqualTo(404);
    }
  }

  @Test
  void aPodWithEverythingOnServesItsStore() throws Exception {
    Set<String> logins = ConcurrentHashMap.newKeySet();
    FusekiServer store = storeThatRecords(logins);
    Files.writeString(root.resolve("hosts"), "127.0.0.1 geo-geosparql-proxy-replicas.maps.svc\n");
    String url = "http://127.0.0.1:" + store.getHttpPort() + "/ds";
    Manifests manifests =
        onFreePorts(Manifests.everything().set("backend.url", url).set("backend.updateUrl", url));
    var secrets =
        Map.of(
            "store-login", Map.of("username", "reader", "password", "secret"),
            "our-token", Map.of("token", TOKEN));

    try (LocalPod pod = new LocalPod(manifests, secrets, root)) {
      assertServes(pod, manifests);

      assertThat(logins)
          .containsExactly(
              "Basic " + Base64.getEncoder().encodeToString("reader:secret".getBytes(UTF_8)));
      var flush = pod.request("management", "/actuator/layers").DELETE();
      assertThat(pod.status(flush.header("Authorization", "Bearer " + TOKEN))).isEqualTo(204);

      store.stop();
      await()
          .atMost(Duration.ofMinutes(1))
          .until(() -> pod.status(pod.container.getReadinessProbe()) == 503);
      assertThat(pod.status(pod.container.getLivenessProbe())).isEqualTo(200);
    } finally {
      store.stop();
    }
  }

  private static void assertServes(LocalPod pod, Manifests manifests) throws Exception {
    pod.awaitSuccess(pod.container.getStartupProbe());
    pod.awaitSuccess(pod.container.getReadinessProbe());
    assertThat(pod.status(pod.container.getLivenessProbe())).isEqualTo(200);
    assertThat(pod.status(pod.request("management", "/actuator/prometheus"))).isEqualTo(200);
    assertHelmTestPasses(pod, manifests);
    assertThat(pod.log().lines())
        .isNotEmpty()
        .allSatisfy(line -> assertThat(JsonParser.parseString(line).isJsonObject()).isTrue());
  }

  /** Runs the test pod's own command, with the pod's address in place of the Service's. */
  private static void assertHelmTestPasses(LocalPod pod, Manifests manifests) throws Exception {
    V1Container test = manifests.only(V1Pod.class).getSpec().getContainers().get(0);
    ProcessBuilder command = new ProcessBuilder(test.getCommand()).redirectErrorStream(true);
    Map<String, String> environment = command.environment();
    environment.keySet().retainAll(Set.of("PATH"));
    test.getEnv().forEach(variable -> environment.put(variable.getName(), variable.getValue()));
    String service = "http://geo-geosparql-proxy:80/";
    assertThat(environment.get("ENDPOINT")).startsWith(service);
    String local = "http://127.0.0.1:" + pod.port("http") + "/";
    environment.put("ENDPOINT", environment.get("ENDPOINT").replace(service, local));

    Process process = command.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
  }

  private static Manifests onFreePorts(TemplateCommand template) throws IOException {
    try (ServerSocket http = new ServerSocket(0);
        ServerSocket management = new ServerSocket(0)) {
      return Manifests.of(
          template
              .set("containerPorts.http", http.getLocalPort())
              .set("containerPorts.management", management.getLocalPort()));
    }
  }

  private static FusekiServer storeThatRecords(Set<String> logins) {
    return FusekiServer.create()
        .loopback(true)
        .port(0)
        .add("/ds", DatasetGraphFactory.createTxnMem())
        .addFilter(
            "/*",
            (request, response, chain) -> {
              logins.add(String.valueOf(((HttpServletRequest) request).getHeader("Authorization")));
              chain.doFilter(request, response);
            })
        .start();
  }
}
