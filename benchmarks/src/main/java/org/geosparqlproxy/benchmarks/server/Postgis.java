package org.geosparqlproxy.benchmarks.server;

import java.io.IOException;
import java.io.StringReader;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geosparqlproxy.benchmarks.data.Feature;
import org.geosparqlproxy.benchmarks.workload.Answer;
import org.geosparqlproxy.benchmarks.workload.Workload;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;

/**
 * The features in PostGIS, over one open connection. Each class is a table, named in lower case,
 * with the columns {@code iri}, {@code id}, {@code name}, {@code code} and {@code g}.
 */
public final class Postgis implements Target, AutoCloseable {
  private final PostgresCluster cluster;
  private final Connection connection;

  public Postgis(List<Feature> features, Duration timeout) throws IOException {
    cluster = new PostgresCluster();
    try {
      connection = DriverManager.getConnection(cluster.url());
      execute("CREATE EXTENSION postgis");
      for (List<Feature> table :
          features.stream().collect(Collectors.groupingBy(Feature::kind)).values()) {
        load(table);
      }
      execute("VACUUM ANALYZE");
      execute("SET statement_timeout = " + timeout.toMillis());
    } catch (SQLException e) {
      cluster.close();
      throw new IOException("PostGIS could not be loaded: " + e.getMessage(), e);
    }
  }

  private void load(List<Feature> features) throws SQLException, IOException {
    PGConnection postgres = connection.unwrap(PGConnection.class);
    String table = postgres.escapeIdentifier(features.get(0).kind().toLowerCase(Locale.ROOT));
    execute("CREATE TABLE " + table + " (iri text, id text, name text, code text, g geometry)");
    String csv = features.stream().map(Postgis::csvLine).collect(Collectors.joining());
    postgres.getCopyAPI().copyIn("COPY " + table + " FROM STDIN CSV", new StringReader(csv));
    execute("CREATE INDEX ON " + table + " USING gist (g)");
    if (features.get(0).isPoint()) {
      execute("CREATE INDEX ON " + table + " USING gist ((g::geography))");
      execute("CREATE INDEX ON " + table + " (code)");
    }
  }

  private static String csvLine(Feature feature) {
    return Stream.of(
            quoted(feature.iri()),
            quoted(feature.id()),
            quoted(feature.label()),
            quoted(feature.code()),
            quoted("SRID=4326;" + feature.wkt()))
        .collect(Collectors.joining(",", "", "\n"));
  }

  private static String quoted(@Nullable String text) {
    return text == null ? "" : '"' + text.replace("\"", "\"\"") + '"';
  }

  private void execute(String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  @Override
  public Supplier<Answer> run(Workload workload) throws IOException {
    if (workload.sql() == null) {
      throw new IOException("no SQL");
    }
    try (Statement statement = connection.createStatement();
        ResultSet results = statement.executeQuery(workload.sql())) {
      int columns = results.getMetaData().getColumnCount();
      List<List<String>> rows = new ArrayList<>();
      while (results.next()) {
        List<String> row = new ArrayList<>(columns);
        for (int column = 1; column <= columns; column++) {
          row.add(Objects.requireNonNullElse(results.getString(column), ""));
        }
        rows.add(row);
      }
      return () -> new Answer(rows);
    } catch (SQLException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  @Override
  public void close() {
    cluster.close();
  }
}
