package org.geosparqlproxy.it.ops;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.geosparqlproxy.it.support.ProxyProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoneJarIT {
  @Test
  void theJarAnswersFromAnEmptyFolderAndLeavesNothingThere(@TempDir Path folder)
      throws IOException {
    Path jar = Files.copy(ProxyProcess.JAR, folder.resolve("proxy.jar"));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    var command =
        new ProcessBuilder(
            java, "-XX:TieredStopAtLevel=1", "-Xmx512m", "-jar", "proxy.jar", "--port=0");

    try (ProxyProcess proxy = ProxyProcess.start(command.directory(folder.toFile()))) {
      assertThat(
              proxy
                  .client()
                  .rows("ASK { ?city geo:sfWithin <http://example.org/demo/Switzerland> }"))
          .containsExactly(List.of("true"));
      assertThat(new Admin(proxy.url()).flush().code()).isEqualTo("ADMIN_DISABLED");
    }
    assertThat(folder.toFile().list()).containsExactly(jar.getFileName().toString());
  }
}
