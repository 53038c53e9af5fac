package org.geosparqlproxy.app.ops;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SettingsReferenceTest {
  private static final Path ROOT = Path.of(System.getProperty("project.root"));
  private static final String COMMAND =
      "mvn -q test -pl proxy-app -am -Dquick -Dtest=SettingsReferenceTest"
          + " -Dsurefire.failIfNoSpecifiedTests=false -Dregenerate";
  private static final String MARK =
      "<!-- The rest is generated from the settings records by: " + COMMAND + " -->\n";

  @Test
  void theReferenceIsCurrent() throws IOException {
    Path page = ROOT.resolve("docs/settings.md");
    String written = Files.readString(page);
    assertThat(written).contains(MARK);
    String current =
        written.substring(0, written.indexOf(MARK))
            + MARK
            + SettingsReference.tables(ROOT.resolve("proxy-app/src/main/java"));

    if (Boolean.getBoolean("regenerate")) {
      Files.writeString(page, current);
    }

    assertThat(page).as("docs/settings.md is stale. Run: %s", COMMAND).hasContent(current);
  }
}
