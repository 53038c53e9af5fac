package org.geosparqlproxy.helm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.geosparqlproxy.helm.Manifests.CHART;
import static org.geosparqlproxy.helm.Manifests.EVERYTHING;
import static org.geosparqlproxy.helm.Manifests.defaults;
import static org.geosparqlproxy.helm.Manifests.everything;

import com.marcnuri.helm.Helm;
import com.marcnuri.helm.LintResult;
import com.marcnuri.helm.TemplateCommand;
import io.kubernetes.client.openapi.models.V1Container;
import io.kubernetes.client.openapi.models.V1Deployment;
import io.kubernetes.client.openapi.models.V1Ingress;
import io.kubernetes.client.openapi.models.V1LifecycleHandler;
import io.kubernetes.client.openapi.models.V1NetworkPolicy;
import io.kubernetes.client.openapi.models.V1Pod;
import io.kubernetes.client.openapi.models.V1PodSpec;
import io.kubernetes.client.openapi.models.V1Service;
import io.kubernetes.client.openapi.models.V1ServicePort;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.geosparqlproxy.app.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yaml.snakeyaml.Yaml;

class ChartTest {
  private static final Manifests DEFAULTS = Manifests.of(defaults());
  private static final Manifests ALL_ON = Manifests.of(everything());

  @Test
  void lintsWithDefaults() {
    assertClean(new Helm(CHART).lint().strict().call());
  }

  @Test
  void lintsWithEverythingOn() throws IOException {
    // helm-java's lint takes no values, so it gets a copy of the chart with other defaults.
    Path copy = Manifests.copyOfChart();
    Object values = merge(read(CHART.resolve("values.yaml")), read(EVERYTHING));
    Files.writeString(copy.resolve("values.yaml"), new Yaml().dump(values));

    assertClean(new Helm(copy).lint().strict().call());
  }

  @Test
  void extrasAreOffUntilAskedFor() {
    assertThat(DEFAULTS.kinds())
        .containsOnly("Deployment", "Service", "ConfigMap", "ServiceAccount", "Secret", "Pod");
    assertThat(DEFAULTS.customResources()).isEmpty();
    assertThat(ALL_ON.kinds())
        .contains("Ingress", "HorizontalPodAutoscaler", "PodDisruptionBudget", "NetworkPolicy")
        .doesNotContain("Secret");
    assertThat(ALL_ON.only(V1Deployment.class).getSpec().getReplicas()).isNull();
  }

  @Test
  void theModelClassesRefuseAnUnknownField() {
    String misspelt = defaults().call().replace("readOnlyRootFilesystem", "readOnlyRootFileSystem");

    assertThatThrownBy(() -> new Manifests(misspelt))
        .hasMessageContaining("readOnlyRootFileSystem");
  }

  @ParameterizedTest
  @CsvSource({
    "replicas, 2, replicas",
    "backend.uri, http://store.example.org, uri",
    "ingress.enable, true, enable",
    "backend.url, store.example.org, backend.url",
    "backend.url, http://user:secret@store.example.org, backend.url",
    "basePath, geo/, basePath",
    "index.maxAge, soon, maxAge",
    "backend.existingSecret, login, need backend.url",
    "settings.port, 9090, set containerPorts.http",
    "settings.backend.password, secret, set backend.existingSecret",
    "settings.index.max-age, 1m, set index.maxAge",
    "containerPorts.management, 8080, must differ"
  })
  void rejectsAWrongValue(String name, String value, String message) {
    assertThatThrownBy(() -> defaults().set(name, value).call()).hasMessageContaining(message);
  }

  @Test
  void rejectsReplicasThatWouldEachUpdateTheirOwnStore() {
    assertThatThrownBy(() -> defaults().set("allowUpdates", true).set("replicaCount", 2).call())
        .hasMessageContaining("needs backend.url");
  }

  @Test
  void everyPodMeetsTheRestrictedStandardWithAReadOnlyRoot() {
    for (Manifests manifests : List.of(DEFAULTS, ALL_ON)) {
      assertRestricted(manifests.pod().getSpec());
      assertRestricted(manifests.only(V1Pod.class).getSpec());
    }
  }

  @Test
  void onlyAChangeOfSettingsRollsThePods() {
    assertThat(Manifests.of(defaults().set("replicaCount", 3)).pod()).isEqualTo(DEFAULTS.pod());
    assertThat(Manifests.of(defaults().set("settings.log.slow-query", "1s")).pod())
        .isNotEqualTo(DEFAULTS.pod());
  }

  @Test
  void theIngressDoesNotReachTheManagementPort() {
    var path = ALL_ON.only(V1Ingress.class).getSpec().getRules().get(0).getHttp().getPaths().get(0);
    V1Service service = ALL_ON.named(V1Service.class, path.getBackend().getService().getName());

    assertThat(path.getPath()).isEqualTo("/geo");
    assertThat(service.getSpec().getPorts())
        .extracting(port -> port.getTargetPort().getStrValue())
        .containsExactly("http");
  }

  @Test
  void replicasFindEachOtherEvenWhenNotReady() {
    V1Service replicas = ALL_ON.named(V1Service.class, "geo-geosparql-proxy-replicas");

    assertThat(ALL_ON.settings()).contains("service: geo-geosparql-proxy-replicas.maps.svc");
    assertThat(replicas.getSpec().getClusterIP()).isEqualTo("None");
    assertThat(replicas.getSpec().getPublishNotReadyAddresses()).isTrue();
  }

  @Test
  void servicesSelectTheReplicasAndNotTheTestPod() {
    var testLabels = ALL_ON.only(V1Pod.class).getMetadata().getLabels().entrySet();

    for (V1Service service : ALL_ON.all(V1Service.class)) {
      Map<String, String> selector = service.getSpec().getSelector();
      assertThat(ALL_ON.pod().getMetadata().getLabels()).containsAllEntriesOf(selector);
      assertThat(testLabels.containsAll(selector.entrySet())).isFalse();
    }
  }

  @Test
  void theNetworkPolicyKeepsTheManagementPortToReplicas() {
    Manifests manifests = Manifests.of(defaults().set("networkPolicy.enabled", true));
    var management = manifests.only(V1NetworkPolicy.class).getSpec().getIngress().get(1);

    assertThat(management.getPorts().get(0).getPort().getStrValue()).isEqualTo("management");
    assertThat(management.getFrom())
        .extracting(peer -> peer.getPodSelector())
        .containsExactly(manifests.only(V1Deployment.class).getSpec().getSelector());
  }

  @Test
  void theServiceMonitorScrapesEachReplicaOnce() {
    Map<?, ?> spec = (Map<?, ?>) ALL_ON.customResources().get(0).get("spec");

    assertThat(spec.get("endpoints"))
        .isEqualTo(
            List.of(
                Map.of("port", "management", "path", "/actuator/prometheus", "interval", "30s")));
    assertThat(ALL_ON.all(V1Service.class))
        .flatExtracting(service -> service.getSpec().getPorts())
        .extracting(V1ServicePort::getName)
        .containsOnlyOnce("management");
  }

  @Test
  void theLongestReleaseNameGivesValidServiceNames() {
    TemplateCommand template = defaults().withName("a".repeat(53));

    assertThat(Manifests.of(template).all(V1Service.class))
        .extracting(service -> service.getMetadata().getName())
        .doesNotHaveDuplicates()
        .allMatch(name -> name.matches("[a-z]([-a-z0-9]{0,61}[a-z0-9])?"));
  }

  @Test
  void aPodKeepsAcceptingForAMomentOnOldAndNewClusters() throws IOException {
    // helm-java renders for one old version of Kubernetes, so the threshold moves instead.
    Path copy = Manifests.copyOfChart();
    Path deployment = copy.resolve("templates/deployment.yaml");
    Files.writeString(deployment, Files.readString(deployment).replace(">=1.30-0", ">=1.0-0"));

    assertThat(preStop(DEFAULTS).getExec().getCommand()).containsExactly("sleep", "5");
    assertThat(preStop(Manifests.of(new Helm(copy).template())).getSleep().getSeconds())
        .isEqualTo(5);
  }

  @Test
  void theGracePeriodOutlastsAQuery() {
    long timeout = Settings.load(List.of(), Map.of()).proxy().limits().timeout().toSeconds();

    assertThat(DEFAULTS.pod().getSpec().getTerminationGracePeriodSeconds())
        .isGreaterThanOrEqualTo(timeout + 10);
  }

  @Test
  void theDocsNameEveryValue() throws IOException {
    List<String> names = new ArrayList<>();
    for (var value : ((Map<?, ?>) read(CHART.resolve("values.yaml"))).entrySet()) {
      names.add("`" + value.getKey());
    }

    assertThat(Files.readString(Manifests.ROOT.resolve("docs/deployment.md"))).contains(names);
  }

  private static V1LifecycleHandler preStop(Manifests manifests) {
    return manifests.pod().getSpec().getContainers().get(0).getLifecycle().getPreStop();
  }

  private static void assertClean(LintResult result) {
    assertThat(result.isFailed()).as("%s", result.getMessages()).isFalse();
  }

  private static void assertRestricted(V1PodSpec pod) {
    assertThat(pod.getSecurityContext().getRunAsNonRoot()).isTrue();
    assertThat(pod.getSecurityContext().getSeccompProfile().getType()).isEqualTo("RuntimeDefault");
    assertThat(Stream.of(pod.getHostNetwork(), pod.getHostPID(), pod.getHostIPC()))
        .containsOnlyNulls();
    assertThat(pod.getAutomountServiceAccountToken()).isFalse();
    assertThat(pod.getVolumes())
        .allMatch(
            v -> v.getConfigMap() != null || v.getSecret() != null || v.getEmptyDir() != null);
    for (V1Container container : pod.getContainers()) {
      var security = container.getSecurityContext();
      assertThat(security.getAllowPrivilegeEscalation()).isFalse();
      assertThat(security.getPrivileged()).isNull();
      assertThat(security.getReadOnlyRootFilesystem()).isTrue();
      assertThat(security.getCapabilities().getDrop()).containsExactly("ALL");
      assertThat(security.getCapabilities().getAdd()).isNullOrEmpty();
      assertThat(container.getPorts()).allMatch(port -> port.getHostPort() == null);
      assertThat(container.getResources().getLimits()).containsKey("memory");
    }
  }

  private static Object read(Path yaml) throws IOException {
    return new Yaml().load(Files.readString(yaml));
  }

  private static Object merge(Object base, Object overrides) {
    if (base instanceof Map<?, ?> low && overrides instanceof Map<?, ?> high) {
      Map<Object, Object> merged = new HashMap<>(low);
      high.forEach((key, value) -> merged.merge(key, value, ChartTest::merge));
      return merged;
    }
    return overrides;
  }
}
