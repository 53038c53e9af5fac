package org.geosparqlproxy.app.rehearsal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import org.springframework.core.io.ClassPathResource;

/** The queries that are rehearsed. */
final class Script {
  /** A join's time is in loops, which are compiled after a few runs. */
  private static final int JOINS = 15;

  record Line(String query, int everyNthRound) {}

  private Script() {}

  static List<Line> read() throws IOException {
    return List.of(
        line("window", 1),
        line("radius", 1),
        line("nearest", 1),
        line("plain", 1),
        line("point", 2),
        line("within", 2),
        line("count", JOINS),
        line("neighbours", JOINS),
        line("outside", JOINS));
  }

  private static Line line(String name, int everyNthRound) throws IOException {
    String query = new ClassPathResource("rehearsal/" + name + ".rq").getContentAsString(UTF_8);
    return new Line(query, everyNthRound);
  }
}
