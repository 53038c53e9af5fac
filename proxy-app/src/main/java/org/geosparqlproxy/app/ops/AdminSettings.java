package org.geosparqlproxy.app.ops;

import org.geosparqlproxy.app.settings.Checks;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;

/**
 * Who may list and flush layers.
 *
 * @param token The bearer token for /actuator/layers, which all replicas share: at least 16
 *     characters. Unset, the route is closed. Prefer token-file.
 * @param tokenFile A file that holds that token, read at start.
 */
@ConfigurationProperties("proxy.admin")
record AdminSettings(@Nullable String token, @Nullable String tokenFile) {
  AdminSettings {
    Checks.require(
        token == null || tokenFile == null,
        "Give proxy.admin.token or proxy.admin.token-file, not both.");
  }

  /** Leaves out the secret. */
  @Override
  public String toString() {
    return "AdminSettings[tokenFile=" + tokenFile + "]";
  }
}
