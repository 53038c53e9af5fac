package org.geosparqlproxy.functions.geometry;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import javax.sql.DataSource;
import org.apache.sis.setup.InstallationResources;

/** The tables of the EPSG dataset that Apache SIS embeds, read straight from its jar. */
final class EpsgTables {
  private static final String EMBEDDED = "Embedded";
  private static final int SEXAGESIMAL = 9110;

  /** The value of pi in EPSG's unit factors. */
  private static final double EPSG_PI = 3.14159265358979;

  @FunctionalInterface
  interface RowReader<T> {
    T read(ResultSet row) throws SQLException;
  }

  private final Connection connection;
  private final Map<Integer, Double> unitFactors = new HashMap<>();
  private final Map<Integer, Area> systemAreas = new HashMap<>();
  private final Map<Integer, Area> operationAreas = new HashMap<>();

  private EpsgTables(Connection connection) throws SQLException {
    this.connection = connection;
    for (Map.Entry<Integer, Double> unit :
        query(
            "SELECT uom_code, unit_of_meas_type, factor_b, factor_c FROM epsg.\"Unit of Measure\"",
            row ->
                Map.entry(
                    row.getInt(1), factor(row.getString(2), row.getDouble(3), row.getDouble(4))))) {
      unitFactors.put(unit.getKey(), unit.getValue());
    }
    readAreas();
  }

  static EpsgTables open() throws IOException, SQLException {
    for (InstallationResources resources : ServiceLoader.load(InstallationResources.class)) {
      if (resources.getAuthorities().contains(EMBEDDED)
          && resources.getResource(EMBEDDED, 0) instanceof DataSource database) {
        return new EpsgTables(database.getConnection());
      }
    }
    throw new IOException("org.apache.sis.non-free:sis-embedded-data is not on the class path");
  }

  private static double factor(String type, double numerator, double denominator) {
    if (!type.equals("angle")) {
      return numerator / denominator;
    }
    if (denominator == 0) {
      return 1; // some way of writing degrees
    }
    return numerator == 1
        ? Math.toDegrees(1 / denominator)
        : numerator / EPSG_PI * 180 / denominator;
  }

  <T> List<T> query(String sql, RowReader<T> reader, int... codes) throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      for (int i = 0; i < codes.length; i++) {
        statement.setInt(i + 1, codes[i]);
      }
      List<T> rows = new ArrayList<>();
      try (ResultSet row = statement.executeQuery()) {
        while (row.next()) {
          rows.add(reader.read(row));
        }
      }
      return rows;
    }
  }

  /** A value in metres, degrees or as a plain ratio. */
  double measure(double value, int unit) {
    if (unit != SEXAGESIMAL) {
      return value * unitFactors.getOrDefault(unit, Double.NaN);
    }
    BigDecimal packed = BigDecimal.valueOf(value); // DD.MMSSsss
    BigDecimal degrees = packed.setScale(0, RoundingMode.DOWN);
    BigDecimal rest = packed.subtract(degrees).movePointRight(2);
    BigDecimal minutes = rest.setScale(0, RoundingMode.DOWN);
    return degrees.doubleValue()
        + minutes.doubleValue() / 60
        + rest.subtract(minutes).doubleValue() / 36;
  }

  /** An operation's parameters by their EPSG codes, each as a {@link #measure}. */
  Map<Integer, Double> parameters(int operation) throws SQLException {
    Map<Integer, Double> parameters = new HashMap<>();
    query(
            """
            SELECT parameter_code, parameter_value, uom_code
            FROM epsg."Coordinate_Operation Parameter Value" WHERE coord_op_code = ?""",
            row -> Map.entry(row.getInt(1), measure(row.getDouble(2), row.getInt(3))),
            operation)
        .forEach(parameter -> parameters.put(parameter.getKey(), parameter.getValue()));
    return parameters;
  }

  /** Where a system is used; everywhere if the dataset does not say. */
  Area areaOfSystem(int code) {
    return systemAreas.getOrDefault(code, Area.WORLD);
  }

  Area areaOfOperation(int code) {
    return operationAreas.getOrDefault(code, Area.WORLD);
  }

  /** Read in one pass, because this table has no index on the code. */
  private void readAreas() throws SQLException {
    record Usage(String table, int code, Area area) {}
    List<Usage> usages =
        query(
            """
            SELECT object_table_name, object_code, bbox_west_bound_lon, bbox_east_bound_lon,
              bbox_south_bound_lat, bbox_north_bound_lat
            FROM epsg."Usage" u JOIN epsg."Extent" e ON e.extent_code = u.extent_code
            WHERE object_table_name <> 'Datum' AND bbox_west_bound_lon IS NOT NULL""",
            row ->
                new Usage(
                    row.getString(1),
                    row.getInt(2),
                    Area.of(
                        row.getDouble(3), row.getDouble(4), row.getDouble(5), row.getDouble(6))));
    for (Usage usage : usages) {
      (usage.table.equals("Coordinate_Operation") ? operationAreas : systemAreas)
          .merge(usage.code, usage.area, Area::plus);
    }
  }
}
