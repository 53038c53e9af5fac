package org.geosparqlproxy.benchmarks.workload;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.jspecify.annotations.Nullable;

/**
 * A SELECT query, from {@code NAME.rq}.
 *
 * @param sql its twin for PostGIS, from {@code NAME.sql}, with the same columns in the same order
 * @param expected its answer, from {@code NAME.csv}
 */
public record Workload(
    String name, String sparql, @Nullable String sql, @Nullable Answer expected) {

  /** The workloads of a folder, by name. */
  public static List<Workload> readAll(Path folder) throws IOException {
    List<Workload> workloads = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path query : files.filter(file -> file.toString().endsWith(".rq")).sorted().toList()) {
        String name = query.getFileName().toString().replaceFirst("\\.rq$", "");
        Path sql = folder.resolve(name + ".sql");
        Path csv = folder.resolve(name + ".csv");
        workloads.add(
            new Workload(
                name,
                Files.readString(query),
                Files.exists(sql) ? Files.readString(sql) : null,
                Files.exists(csv)
                    ? Answer.parse(Files.readAllBytes(csv), ResultSetLang.RS_CSV)
                    : null));
      }
    }
    return workloads;
  }

  public boolean isOrdered() {
    return sparql.toUpperCase(Locale.ROOT).contains("ORDER BY");
  }

  /** Whether it calls a GeoSPARQL function or uses a topological predicate. */
  public boolean isSpatial() {
    return Stream.of("geof:", "geo:sf", "geo:eh", "geo:rcc8").anyMatch(sparql::contains);
  }
}
