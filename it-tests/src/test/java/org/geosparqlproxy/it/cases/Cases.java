package org.geosparqlproxy.it.cases;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geosparqlproxy.it.support.SparqlClient;
import org.junit.jupiter.api.DynamicTest;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** Reads the cases in the resources {@code cases/*.toml}. A new case needs no Java. */
public final class Cases {
  private static final double DEFAULT_TOLERANCE = 1e-9;

  private Cases() {}

  public static List<Case> all() {
    try {
      List<Case> cases = new ArrayList<>();
      for (Resource file :
          new PathMatchingResourcePatternResolver().getResources("classpath:cases/*.toml")) {
        cases.addAll(read(file));
      }
      return cases;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A test for each case, which erases the store behind the client. */
  public static Stream<DynamicTest> tests(SparqlClient client) {
    return all().stream().map(c -> dynamicTest(c.file() + ": " + c.name(), () -> c.run(client)));
  }

  private static List<Case> read(Resource file) throws IOException {
    try (InputStream text = file.getInputStream()) {
      TomlParseResult toml = Toml.parse(text);
      if (toml.hasErrors()) {
        throw new IllegalArgumentException(file.getFilename() + ": " + toml.errors());
      }
      TomlArray cases = toml.getArray("case");
      String name = file.getFilename().replace(".toml", "");
      return IntStream.range(0, cases.size()).mapToObj(i -> of(name, cases.getTable(i))).toList();
    }
  }

  private static Case of(String file, TomlTable table) {
    Map<String, String> params = new HashMap<>();
    table.getTableOrEmpty("params").toMap().forEach((k, v) -> params.put(k, v.toString()));
    return new Case(
        file,
        table.getString("name"),
        table.getString("why"),
        table.getString("data", () -> ""),
        table.getString("update", () -> ""),
        table.getString("query"),
        params,
        table.getArrayOrEmpty("rows").toList().stream()
            .map(row -> ((TomlArray) row).toList().stream().map(String::valueOf).toList())
            .toList(),
        table.get("tolerance") instanceof Number given ? given.doubleValue() : DEFAULT_TOLERANCE,
        (int) table.getLong("status", () -> 200),
        table.getString("message", () -> ""));
  }
}
