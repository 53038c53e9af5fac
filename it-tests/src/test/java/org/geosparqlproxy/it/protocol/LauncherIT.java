package org.geosparqlproxy.it.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import org.geosparqlproxy.it.support.Eventually;
import org.geosparqlproxy.it.support.Proxy;
import org.geosparqlproxy.it.support.ProxyProcess;
import org.geosparqlproxy.it.support.Tools;
import org.geosparqlproxy.it.support.Tools.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The script and the jar, as a person meets them. */
class LauncherIT {
  @TempDir Path folder;

  private static Run jar(String... arguments) throws IOException {
    return Tools.run(ProxyProcess.command(List.of(), List.of(arguments)));
  }

  @Test
  void theCommandThatItPrintsWorksAndATakenPortIsOneLine() throws IOException {
    Tools.require("curl", "curl", "--version");
    try (ProxyProcess proxy = Proxy.startJar(List.of())) {
      Eventually.holds(() -> assertThat(proxy.output()).endsWith("'\n\n"));
      String command = proxy.output().substring(proxy.output().indexOf("curl "));
      assertThat(Tools.output("sh", "-c", command)).contains("name\r\n", "Bern");

      int port = proxy.url().getPort();
      assertThat(jar("--port=" + port))
          .isEqualTo(
              new Run(
                  2,
                  "geosparql-proxy: Port %d is in use. Choose another with --port=N.\n"
                      .formatted(port)));
    }
  }

  @Test
  void anUnknownFlagIsOneLine() throws IOException {
    assertThat(jar("--bakend=x"))
        .isEqualTo(
            new Run(
                2,
                "geosparql-proxy: Unknown flag --bakend. Did you mean --backend? See --help.\n"));
    assertThat(jar("--help").output()).contains("--backend=URL", "--index=MAX_AGE");
  }

  /** In a copy of the layout, with a Maven that only puts the real jar in its place. */
  @Test
  void theScriptBuildsOnlyWhatIsMissingOrStaleFromAnyFolder() throws IOException {
    Path project = Files.createDirectories(folder.resolve("my project/bin")).getParent();
    Path script =
        Files.copy(
            ProxyProcess.PROJECT.resolve("bin/geosparql-proxy"),
            project.resolve("bin/run"),
            StandardCopyOption.COPY_ATTRIBUTES);
    Path source =
        Files.createFile(
            Files.createDirectories(project.resolve("rules/src/main")).resolve("A.java"));
    Path maven =
        Files.writeString(
            folder.resolve("mvn"),
            "#!/bin/sh\necho \"mvn $*\"\ncp '%s' proxy-app/target/\n"
                .formatted(ProxyProcess.JAR.toAbsolutePath()));
    Files.setPosixFilePermissions(maven, PosixFilePermissions.fromString("rwx------"));
    ProcessBuilder launch =
        new ProcessBuilder(
                Files.createSymbolicLink(folder.resolve("link"), script).toString(), "--version")
            .directory(folder.toFile());
    launch.environment().merge("PATH", folder.toString(), (path, first) -> first + ":" + path);
    launch.environment().put("JAVA_OPTS", "-Xmx64m -showversion");

    assertThat(Tools.run(launch).output())
        .contains("-Dquick", "Runtime Environment")
        .containsPattern("geosparql-proxy \\d+\\.\\d+");
    assertThat(Tools.run(launch).output()).doesNotContain("mvn");
    Files.setLastModifiedTime(source, FileTime.from(Instant.now()));
    assertThat(Tools.run(launch).output()).contains("mvn");
  }
}
