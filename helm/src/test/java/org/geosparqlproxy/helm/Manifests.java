package org.geosparqlproxy.helm;

import com.google.gson.Gson;
import com.marcnuri.helm.Helm;
import com.marcnuri.helm.TemplateCommand;
import io.kubernetes.client.common.KubernetesObject;
import io.kubernetes.client.openapi.JSON;
import io.kubernetes.client.openapi.models.V1ConfigMap;
import io.kubernetes.client.openapi.models.V1Deployment;
import io.kubernetes.client.openapi.models.V1Ingress;
import io.kubernetes.client.openapi.models.V1NetworkPolicy;
import io.kubernetes.client.openapi.models.V1Pod;
import io.kubernetes.client.openapi.models.V1PodDisruptionBudget;
import io.kubernetes.client.openapi.models.V1PodTemplateSpec;
import io.kubernetes.client.openapi.models.V1Secret;
import io.kubernetes.client.openapi.models.V1Service;
import io.kubernetes.client.openapi.models.V1ServiceAccount;
import io.kubernetes.client.openapi.models.V2HorizontalPodAutoscaler;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;

/** What Helm renders, read into Kubernetes' own model classes, which refuse unknown fields. */
final class Manifests {
  static final Path ROOT = Path.of(System.getProperty("project.root"));
  static final Path CHART = ROOT.resolve("helm");
  static final Path EVERYTHING = CHART.resolve("src/test/resources/everything.yaml");

  private static final Path UNHOOKED = withoutHooks();
  private static final Gson MODELS = JSON.getGson();
  private static final Map<String, Class<? extends KubernetesObject>> KINDS =
      Map.of(
          "v1/ConfigMap", V1ConfigMap.class,
          "v1/Pod", V1Pod.class,
          "v1/Secret", V1Secret.class,
          "v1/Service", V1Service.class,
          "v1/ServiceAccount", V1ServiceAccount.class,
          "apps/v1/Deployment", V1Deployment.class,
          "autoscaling/v2/HorizontalPodAutoscaler", V2HorizontalPodAutoscaler.class,
          "networking.k8s.io/v1/Ingress", V1Ingress.class,
          "networking.k8s.io/v1/NetworkPolicy", V1NetworkPolicy.class,
          "policy/v1/PodDisruptionBudget", V1PodDisruptionBudget.class);

  private final List<KubernetesObject> objects = new ArrayList<>();
  private final List<Map<?, ?>> customResources = new ArrayList<>();

  Manifests(String yaml) {
    LoaderOptions options = new LoaderOptions();
    options.setAllowDuplicateKeys(false);
    for (Object document : new Yaml(options).loadAll(yaml)) {
      if (document instanceof Map<?, ?> fields) {
        var type = KINDS.get(fields.get("apiVersion") + "/" + fields.get("kind"));
        if (type == null) {
          customResources.add(fields);
        } else {
          objects.add(MODELS.fromJson(new Gson().toJson(fields), type));
        }
      }
    }
  }

  static TemplateCommand defaults() {
    return new Helm(UNHOOKED).template().withName("geo").withNamespace("maps");
  }

  static TemplateCommand everything() {
    return defaults().withValuesFile(EVERYTHING);
  }

  static Manifests of(TemplateCommand template) {
    return new Manifests(template.call());
  }

  /** Copies the chart into a new folder under {@code target}. */
  static Path copyOfChart() throws IOException {
    Path copy = Files.createTempDirectory(CHART.resolve("target"), "chart");
    try (Stream<Path> templates = Files.walk(CHART.resolve("templates"))) {
      for (Path file : templates.toList()) {
        Files.copy(file, copy.resolve(CHART.relativize(file)));
      }
    }
    for (String file : List.of("Chart.yaml", "values.yaml", "values.schema.json")) {
      Files.copy(CHART.resolve(file), copy.resolve(file));
    }
    return copy;
  }

  /** helm-java leaves hooks out of what it returns, so the test pod renders as a plain object. */
  private static Path withoutHooks() {
    try {
      Path copy = copyOfChart();
      Path pod = copy.resolve("templates/tests/spatial-query.yaml");
      Files.writeString(pod, Files.readString(pod).replace("helm.sh/hook: test", "was-hook: test"));
      return copy;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  List<String> kinds() {
    return objects.stream().map(KubernetesObject::getKind).toList();
  }

  List<Map<?, ?>> customResources() {
    return customResources;
  }

  <T> List<T> all(Class<T> type) {
    return objects.stream().filter(type::isInstance).map(type::cast).toList();
  }

  <T> T only(Class<T> type) {
    List<T> found = all(type);
    if (found.size() != 1) {
      throw new AssertionError(found.size() + " objects of " + type.getSimpleName());
    }
    return found.get(0);
  }

  <T extends KubernetesObject> T named(Class<T> type, String name) {
    return all(type).stream()
        .filter(object -> name.equals(object.getMetadata().getName()))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No " + type.getSimpleName() + " " + name));
  }

  V1PodTemplateSpec pod() {
    return only(V1Deployment.class).getSpec().getTemplate();
  }

  String settings() {
    return only(V1ConfigMap.class).getData().get("proxy.yaml");
  }
}
