package org.geosparqlproxy.app.rehearsal;

import org.geosparqlproxy.app.settings.Checks;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Queries on the demo data that run in the background after the start, so that the JVM compiles
 * their code before clients need it.
 *
 * @param rounds How often each of the queries runs; 0 turns the rehearsal off. It pauses for
 *     clients' queries, and never reaches the store, the index or the metrics.
 */
@ConfigurationProperties("proxy.rehearsal")
public record RehearsalSettings(@DefaultValue("300") int rounds) {
  public RehearsalSettings {
    Checks.require(rounds >= 0, "proxy.rehearsal.rounds must not be negative.");
  }
}
