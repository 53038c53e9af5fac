package org.geosparqlproxy.app.settings;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationStyle;
import org.springframework.util.unit.DataSize;

/**
 * The spatial layers kept in memory.
 *
 * @param maxAge How long a layer may be used before it is fetched again, such as 10m, or "off".
 *     Unset, the index is off for a remote store and on for the embedded one.
 * @param memory The heap that all layers together may take. Unset, it is 30% of the heap.
 * @param warmQueries Queries to run at start and after each flush, so that their layers are loaded
 *     before a client asks.
 * @param warmFiles Files that each hold one such query.
 */
public record IndexSettings(
    @Nullable String maxAge,
    @Nullable DataSize memory,
    @DefaultValue List<String> warmQueries,
    @DefaultValue List<String> warmFiles) {

  /** Only updates through the proxy change the embedded store, and those empty the index. */
  private static final Duration EMBEDDED_MAX_AGE = Duration.ofDays(1);

  public IndexSettings {
    if (maxAge != null) {
      Checks.positive("proxy.index.max-age", parse(maxAge).orElse(null));
    }
    Checks.positive("proxy.index.memory", memory);
  }

  /** The maximum age in force before the given store; empty if the index is off. */
  public Optional<Duration> maxAgeFor(BackendSettings backend) {
    if (maxAge != null) {
      return parse(maxAge);
    }
    return backend.url() == null ? Optional.of(EMBEDDED_MAX_AGE) : Optional.empty();
  }

  private static Optional<Duration> parse(String maxAge) {
    // YAML reads a bare off as false.
    if (maxAge.equalsIgnoreCase("off") || maxAge.equals("false")) {
      return Optional.empty();
    }
    String problem =
        "Bad value '%s' for --index (proxy.index.max-age): expected off, or a time such as 10m."
            .formatted(maxAge);
    Checks.require(!maxAge.matches("\\d+"), problem);
    try {
      return Optional.of(DurationStyle.detectAndParse(maxAge));
    } catch (IllegalArgumentException e) {
      throw new SettingsException(problem);
    }
  }
}
