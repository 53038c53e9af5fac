package org.geosparqlproxy.app.settings;

import java.util.List;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Which web pages may query. None from another origin may update.
 *
 * @param allowedOrigins The origins whose pages may read answers, such as https://maps.example.org,
 *     or * for all. An empty list allows none.
 */
public record CorsSettings(@DefaultValue("*") List<String> allowedOrigins) {
  public CorsSettings {
    for (String origin : allowedOrigins) {
      Checks.require(
          origin.matches("\\*|[a-z][a-z0-9+.-]*://[^/*\\s]+"),
          "Bad value '%s' for proxy.cors.allowed-origins: expected *, or an origin with no path, such as https://maps.example.org."
              .formatted(origin));
    }
  }
}
