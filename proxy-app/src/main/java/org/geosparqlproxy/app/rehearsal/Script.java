package org.geosparqlproxy.app.rehearsal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.core.io.ClassPathResource;

/** The queries that are rehearsed. */
final class Script {
  /** A join's time is in loops, which are compiled after a few runs. */
  private static final int JOINS = 15;

  private record Line(String query, int everyNthRound) {}

  private Script() {}

  /** The plain query has all its rounds first: it is cheap, and every other shares its path. */
  static Stream<String> queries(int rounds) throws IOException {
    List<Line> spatial =
        List.of(
            line("window", 1),
            line("radius", 1),
            line("nearest", 1),
            line("point", 2),
            line("within", 2),
            line("count", JOINS),
            line("neighbours", JOINS),
            line("outside", JOINS));
    return Stream.concat(play(List.of(line("plain", 1)), rounds), play(spatial, rounds));
  }

  private static Stream<String> play(List<Line> lines, int rounds) {
    return IntStream.range(0, rounds)
        .boxed()
        .flatMap(round -> lines.stream().filter(line -> round % line.everyNthRound() == 0))
        .map(Line::query);
  }

  private static Line line(String name, int everyNthRound) throws IOException {
    String query = new ClassPathResource("rehearsal/" + name + ".rq").getContentAsString(UTF_8);
    return new Line(query, everyNthRound);
  }
}
