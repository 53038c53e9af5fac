package org.geosparqlproxy.app.ops;

import java.time.Duration;
import org.geosparqlproxy.app.settings.Checks;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * What is logged, and how.
 *
 * @param format Lines of text, or one JSON object a line in the Elastic Common Schema.
 * @param slowQuery A request that takes at least this long is logged with its text; 0 logs all.
 */
@ConfigurationProperties("proxy.log")
record LogSettings(@DefaultValue("text") Format format, @DefaultValue("10s") Duration slowQuery) {
  enum Format {
    TEXT,
    JSON
  }

  LogSettings {
    Checks.require(!slowQuery.isNegative(), "proxy.log.slow-query must not be negative.");
  }
}
