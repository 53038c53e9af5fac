package org.geosparqlproxy.functions.geometry;

import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geosparqlproxy.functions.geometry.CrsDefinition.Kind;

/** Reads coordinate reference systems from the EPSG tables. */
final class EpsgSystems {
  // EPSG's codes for axis names. Directions will not do: in a polar system both axes point north.
  private static final int LATITUDE = 9901;
  private static final int NORTHING = 9907;
  private static final int WESTING = 9908;
  private static final int SOUTHING = 9909;

  private static final Map<String, Kind> KINDS =
      Map.of(
          "geographic 2D", Kind.GEOGRAPHIC,
          "geographic 3D", Kind.GEOGRAPHIC,
          "projected", Kind.PROJECTED,
          "geocentric", Kind.GEOCENTRIC);

  /** A column that is null reads as 0. */
  private record Row(
      String kind, int axes, int datum, int base, int conversion, int horizontal, int vertical) {}

  private record Axis(int name, String direction, double unit) {}

  private record Datum(Ellipsoid ellipsoid, double primeMeridian) {}

  /** How a projected system comes from its geographic one. */
  record Conversion(int baseCode, int method, Map<Integer, Double> parameters) {}

  private final EpsgTables tables;

  EpsgSystems(EpsgTables tables) {
    this.tables = tables;
  }

  /** {@link EpsgSystem#UNKNOWN} if there is no such code, or it has no position on Earth. */
  EpsgSystem read(int code) throws SQLException {
    Optional<Row> found = row(code);
    if (found.isEmpty()) {
      return EpsgSystem.UNKNOWN;
    }
    Row whole = found.get();
    int horizontalCode = whole.horizontal == 0 ? code : whole.horizontal;
    Row horizontal = row(horizontalCode).orElseThrow();
    Kind kind = KINDS.get(horizontal.kind);
    if (kind == null) {
      return EpsgSystem.UNKNOWN;
    }
    List<Axis> axes = axes(horizontal);
    int heightDatum = axes.size() > 2 ? EpsgSystem.ELLIPSOIDAL : EpsgSystem.NO_HEIGHTS;
    if (whole.vertical != 0) {
      axes.addAll(axes(row(whole.vertical).orElseThrow()));
      heightDatum = datumOf(whole.vertical);
    }
    Axis last = axes.get(axes.size() - 1);
    int datumCode = datumOf(horizontalCode);
    Datum datum = datum(datumCode);
    return new EpsgSystem(
        horizontalCode,
        new CrsDefinition(
            kind,
            axes.size(),
            List.of(LATITUDE, NORTHING, SOUTHING).contains(axes.get(0).name),
            axes.get(0).unit,
            axes.stream().anyMatch(axis -> axis.name == WESTING) ? -1 : 1,
            axes.stream().anyMatch(axis -> axis.name == SOUTHING) ? -1 : 1,
            datum.ellipsoid),
        datumCode,
        datum.primeMeridian,
        tables.areaOfSystem(code),
        heightDatum,
        axes.size() == 2 ? 1 : last.direction.equals("down") ? -last.unit : last.unit);
  }

  int datumOf(int code) throws SQLException {
    Row row = row(code).orElseThrow();
    return row.datum != 0 || row.base == 0 ? row.datum : datumOf(row.base);
  }

  /** In degrees east of Greenwich. */
  double primeMeridian(int datumCode) throws SQLException {
    return datum(datumCode).primeMeridian;
  }

  Conversion conversion(int projectedCode) throws SQLException {
    Row system = row(projectedCode).orElseThrow();
    Map<Integer, Double> parameters = tables.parameters(system.conversion);
    return tables
        .query(
            """
            SELECT coord_op_method_code FROM epsg."Coordinate_Operation"
            WHERE coord_op_code = ?""",
            row -> new Conversion(system.base, row.getInt(1), parameters),
            system.conversion)
        .get(0);
  }

  private Optional<Row> row(int code) throws SQLException {
    return tables
        .query(
            """
            SELECT coord_ref_sys_kind, coord_sys_code, datum_code, base_crs_code,
              projection_conv_code, cmpd_horizcrs_code, cmpd_vertcrs_code
            FROM epsg."Coordinate Reference System" WHERE coord_ref_sys_code = ?""",
            row ->
                new Row(
                    row.getString(1),
                    row.getInt(2),
                    row.getInt(3),
                    row.getInt(4),
                    row.getInt(5),
                    row.getInt(6),
                    row.getInt(7)),
            code)
        .stream()
        .findFirst();
  }

  private List<Axis> axes(Row system) throws SQLException {
    return tables.query(
        """
        SELECT coord_axis_name_code, coord_axis_orientation, uom_code
        FROM epsg."Coordinate Axis" WHERE coord_sys_code = ? ORDER BY coord_axis_order""",
        row -> new Axis(row.getInt(1), row.getString(2), tables.measure(1, row.getInt(3))),
        system.axes);
  }

  /** An ensemble, such as WGS 84, has its members' ellipsoid and prime meridian. */
  private Datum datum(int code) throws SQLException {
    List<Datum> own =
        tables.query(
            """
            SELECT semi_major_axis, e.uom_code, inv_flattening, semi_minor_axis,
              greenwich_longitude, p.uom_code
            FROM epsg."Datum" d
              JOIN epsg."Ellipsoid" e ON e.ellipsoid_code = d.ellipsoid_code
              JOIN epsg."Prime Meridian" p ON p.prime_meridian_code = d.prime_meridian_code
            WHERE datum_code = ?""",
            row -> {
              double major = row.getDouble(1);
              double flattening =
                  row.getDouble(3) != 0 ? 1 / row.getDouble(3) : 1 - row.getDouble(4) / major;
              return new Datum(
                  new Ellipsoid(tables.measure(major, row.getInt(2)), flattening),
                  tables.measure(row.getDouble(5), row.getInt(6)));
            },
            code);
    if (!own.isEmpty()) {
      return own.get(0);
    }
    String members =
        "SELECT datum_code FROM epsg.\"Datum Ensemble Member\" WHERE datum_ensemble_code = ?";
    return datum(tables.query(members, row -> row.getInt(1), code).get(0));
  }
}
