package org.geosparqlproxy.it.ops;

import java.net.URI;
import java.util.Arrays;
import org.geosparqlproxy.it.support.Reply;
import org.geosparqlproxy.it.support.SparqlClient;

/** An operator at one replica's management port. */
record Admin(URI root) {
  static final String TOKEN = "a-token-for-the-tests";

  Reply layers() {
    return client().get();
  }

  Reply flush() {
    return SparqlClient.send(client().request().DELETE().build());
  }

  String metrics() {
    return new SparqlClient(root.resolve("actuator/prometheus")).get().successful().body();
  }

  /** The sum of the samples whose line starts with the name and holds every label. */
  double metric(String name, String... labels) {
    return metrics()
        .lines()
        .filter(line -> line.startsWith(name + " ") || line.startsWith(name + "{"))
        .filter(line -> Arrays.stream(labels).allMatch(line::contains))
        .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
        .sum();
  }

  private SparqlClient client() {
    return new SparqlClient(root.resolve("actuator/layers"))
        .header("Authorization", "Bearer " + TOKEN);
  }
}
