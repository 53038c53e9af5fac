package org.geosparqlproxy.app.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ErrorCodeTest {
  @Test
  void theManualListsEveryCodeWithItsStatus() throws IOException {
    String manual = Files.readString(Path.of(System.getProperty("project.root"), "docs/http.md"));
    assertThat(
            Pattern.compile("(?m)^\\| `([A-Z_]+)` \\| (\\d{3}) \\|")
                .matcher(manual)
                .results()
                .map(row -> row.group(1) + " " + row.group(2)))
        .containsExactlyElementsOf(
            Arrays.stream(ErrorCode.values()).map(code -> code + " " + code.status()).toList());
  }

  @Test
  void anUnforeseenFailureShowsNothingOfItself() {
    Problem problem = Problem.of(new IllegalStateException("password=hunter2"));
    assertThat(problem.code()).isEqualTo(ErrorCode.INTERNAL_ERROR);
    assertThat(problem.detail()).doesNotContain("hunter2");
  }
}
