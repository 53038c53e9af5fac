package org.geosparqlproxy.helm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.kubernetes.client.openapi.models.V1ConfigMap;
import io.kubernetes.client.openapi.models.V1Container;
import io.kubernetes.client.openapi.models.V1EnvVar;
import io.kubernetes.client.openapi.models.V1Probe;
import io.kubernetes.client.openapi.models.V1Secret;
import io.kubernetes.client.openapi.models.V1Volume;
import io.kubernetes.client.openapi.models.V1VolumeMount;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Does the kubelet's work in a folder: mounts the rendered pod's volumes, and runs the real jar
 * with its working directory, arguments and environment, and nothing else.
 */
final class LocalPod implements AutoCloseable {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  final V1Container container;

  private final Manifests manifests;
  private final Map<String, Map<String, String>> secrets;
  private final Path root;
  private final Process process;

  LocalPod(Manifests manifests, Map<String, Map<String, String>> existingSecrets, Path root)
      throws IOException {
    this.manifests = manifests;
    this.root = root;
    container = manifests.pod().getSpec().getContainers().get(0);
    secrets = new HashMap<>(existingSecrets);
    for (V1Secret secret : manifests.all(V1Secret.class)) {
      Map<String, String> data = new HashMap<>();
      secret.getData().forEach((key, bytes) -> data.put(key, new String(bytes, UTF_8)));
      secrets.put(secret.getMetadata().getName(), data);
    }
    for (V1VolumeMount mount : container.getVolumeMounts()) {
      mount(mount);
    }

    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-Xmx512m"));
    // The cluster's DNS: the names that a test gives, and no others.
    command.add("-Djdk.net.hosts.file=" + root.resolve("hosts"));
    command.add("-jar");
    command.add(Manifests.ROOT.resolve("proxy-app/target/geosparql-proxy.jar").toString());
    command.addAll(container.getArgs());
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().clear();
    builder.environment().put("PROXY_REHEARSAL_ROUNDS", "0");
    for (V1EnvVar variable : container.getEnv()) {
      builder.environment().put(variable.getName(), valueOf(variable));
    }
    process =
        builder
            .directory(inside(container.getWorkingDir()).toFile())
            .redirectErrorStream(true)
            .redirectOutput(root.resolve("log").toFile())
            .start();
  }

  void awaitSuccess(V1Probe probe) {
    await()
        .atMost(Duration.ofMinutes(3))
        .failFast(() -> assertThat(process.isAlive()).as(log()).isTrue())
        .ignoreExceptionsInstanceOf(IOException.class)
        .until(() -> status(probe) == 200);
  }

  int status(V1Probe probe) throws IOException, InterruptedException {
    var get = probe.getHttpGet();
    return status(request(get.getPort().getStrValue(), get.getPath()));
  }

  int status(HttpRequest.Builder request) throws IOException, InterruptedException {
    return HTTP.send(request.build(), BodyHandlers.discarding()).statusCode();
  }

  HttpRequest.Builder request(String portName, String path) {
    return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port(portName) + path));
  }

  int port(String name) {
    return container.getPorts().stream()
        .filter(port -> name.equals(port.getName()))
        .findFirst()
        .orElseThrow()
        .getContainerPort();
  }

  String log() throws IOException {
    return Files.readString(root.resolve("log"));
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  private void mount(V1VolumeMount mount) throws IOException {
    V1Volume volume =
        manifests.pod().getSpec().getVolumes().stream()
            .filter(candidate -> candidate.getName().equals(mount.getName()))
            .findFirst()
            .orElseThrow();
    Map<String, String> files = Map.of();
    if (volume.getConfigMap() != null) {
      files = manifests.named(V1ConfigMap.class, volume.getConfigMap().getName()).getData();
    } else if (volume.getSecret() != null) {
      files = secrets.get(volume.getSecret().getSecretName());
    }
    Path folder = Files.createDirectories(inside(mount.getMountPath()));
    for (var file : files.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
  }

  private String valueOf(V1EnvVar variable) {
    if (variable.getValueFrom() == null) {
      return variable.getValue();
    }
    var reference = variable.getValueFrom().getSecretKeyRef();
    return secrets.get(reference.getName()).get(reference.getKey());
  }

  private Path inside(String absolutePath) {
    return root.resolve(absolutePath.substring(1));
  }
}
