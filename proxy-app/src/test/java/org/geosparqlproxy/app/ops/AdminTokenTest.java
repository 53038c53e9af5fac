package org.geosparqlproxy.app.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AdminTokenTest {
  private static final String SECRET = "sixteen-or-more-characters";

  @Test
  void acceptsOnlyTheWholeToken() {
    AdminToken token = new AdminToken(SECRET);

    assertThat(token.isIn(token.authorization())).isTrue();
    assertThat(token.isIn("bearer " + SECRET)).isTrue();
    assertThat(
            new String[] {null, "", "Bearer ", SECRET, "Bearer sixteen", "Bearer " + SECRET + "!"})
        .noneMatch(token::isIn);
  }

  @Test
  void aFileMayEndInALineBreak(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("token"), SECRET + "\n");

    AdminToken token = AdminToken.of(new AdminSettings(null, file.toString())).orElseThrow();

    assertThat(token.isIn("Bearer " + SECRET)).isTrue();
  }

  @Test
  void aShortTokenOrAMissingFileStopsTheStart() {
    assertThatThrownBy(() -> AdminToken.of(new AdminSettings("", null)))
        .hasMessageContaining("at least 16");
    assertThatThrownBy(() -> AdminToken.of(new AdminSettings(null, "no-such-file")))
        .hasMessageContaining("proxy.admin.token-file");
  }

  @Test
  void theSettingsDoNotPrintIt() {
    assertThat(new AdminSettings(SECRET, null).toString()).doesNotContain(SECRET);
  }
}
