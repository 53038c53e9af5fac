package org.geosparqlproxy.app.workbench;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geosparqlproxy.app.settings.SettingsException;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The query page at the proxy's root.
 *
 * @param enabled Whether the workbench is served.
 * @param tileUrl A URL template for base map tiles, such as https://tiles.example/{z}/{x}/{y}.png.
 *     Unset, the map shows a built-in outline of the world and the page contacts no other host.
 * @param tileAttribution The credit to show for those tiles, as plain text.
 */
@ConfigurationProperties("proxy.workbench")
public record WorkbenchSettings(
    @DefaultValue("true") boolean enabled,
    @DefaultValue("") String tileUrl,
    @DefaultValue("") String tileAttribution) {

  private static final Pattern TILES =
      Pattern.compile("(https?://(?:\\{s}\\.)?[\\w.-]+(?::\\d+)?)/\\S*\\{z}\\S*");

  public WorkbenchSettings {
    if (!tileUrl.isEmpty() && !TILES.matcher(tileUrl).matches()) {
      throw new SettingsException(
          "proxy.workbench.tile-url must be a template such as"
              + " https://tiles.example/{z}/{x}/{y}.png.");
    }
  }

  /** The tile server, as a source of a Content-Security-Policy. */
  Optional<String> tileOrigin() {
    Matcher url = TILES.matcher(tileUrl);
    return url.matches() ? Optional.of(url.group(1).replace("{s}", "*")) : Optional.empty();
  }
}
