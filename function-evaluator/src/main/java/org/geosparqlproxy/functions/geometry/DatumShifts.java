package org.geosparqlproxy.functions.geometry;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.geosparqlproxy.functions.geometry.DatumShift.Regional;

/**
 * Finds the published shifts that lead from a datum to WGS 84 and need no grid file. SIS's own
 * search is not used: it fails when the best shift has a method that SIS lacks, as for the Irish
 * Grid, and gives one shift for a whole continent.
 */
final class DatumShifts {
  private static final int MAX_STEPS = 3;
  private static final double UNSTATED_ACCURACY = 1000;

  private record Step(
      int operation, int method, int from, int to, double accuracy, boolean reversed) {}

  private record Route(List<Step> steps, Area area) {
    double accuracy() {
      return steps.stream().mapToDouble(Step::accuracy).sum();
    }
  }

  private final EpsgTables tables;
  private final EpsgSystems systems;
  private final Map<Integer, List<Step>> stepsFrom = new HashMap<>();

  DatumShifts(EpsgTables tables, EpsgSystems systems) throws SQLException {
    this.tables = tables;
    this.systems = systems;
    List<Step> published =
        tables.query(
            """
            SELECT coord_op_code, coord_op_method_code, source_crs_code, target_crs_code,
              COALESCE(coord_op_accuracy, -1)
            FROM epsg."Coordinate_Operation" WHERE source_crs_code IS NOT NULL AND NOT deprecated""",
            row ->
                new Step(
                    row.getInt(1),
                    row.getInt(2),
                    row.getInt(3),
                    row.getInt(4),
                    row.getDouble(5),
                    false));
    published.removeIf(step -> !Helmert.isMethod(step.method));
    Set<Integer> superseded = superseded(published);
    for (Step step : published) {
      if (!superseded.contains(step.operation)) {
        int from = systems.datumOf(step.from);
        int to = systems.datumOf(step.to);
        double accuracy = step.accuracy < 0 ? UNSTATED_ACCURACY : step.accuracy;
        add(new Step(step.operation, step.method, from, to, accuracy, false));
        add(new Step(step.operation, step.method, to, from, accuracy, true));
      }
    }
  }

  /** Those that gave way to another usable shift between the same two systems. */
  private Set<Integer> superseded(List<Step> usable) throws SQLException {
    Map<Integer, List<Integer>> ends =
        usable.stream()
            .collect(Collectors.toMap(Step::operation, step -> List.of(step.from, step.to)));
    return tables
        .query(
            """
            SELECT object_code, superseded_by FROM epsg."Supersession"
            WHERE object_table_name = 'Coordinate_Operation'""",
            row -> Map.entry(row.getInt(1), row.getInt(2)))
        .stream()
        .filter(
            pair -> ends.getOrDefault(pair.getKey(), List.of()).equals(ends.get(pair.getValue())))
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }

  private void add(Step step) {
    stepsFrom.computeIfAbsent(step.from, datum -> new ArrayList<>()).add(step);
  }

  /** The shifts with the fewest steps that serve the system's area; empty if there are none. */
  Optional<DatumShift> find(EpsgSystem system) throws SQLException {
    List<Route> routes = new ArrayList<>();
    for (int steps = 0; steps <= MAX_STEPS && routes.isEmpty(); steps++) {
      extend(new Route(List.of(), Area.WORLD), system.datum(), steps, system.area(), routes);
    }
    Ellipsoid ellipsoid = system.definition().ellipsoid();
    if (routes.isEmpty()) {
      // A datum on such an ellipsoid was fixed by satellites, within about 2 m of WGS 84.
      if (ellipsoid.semiMajorAxis() != Ellipsoid.WGS84.semiMajorAxis()) {
        return Optional.empty();
      }
      routes.add(new Route(List.of(), Area.WORLD));
    }
    routes.sort(
        Comparator.comparingDouble(Route::accuracy)
            .thenComparingDouble(route -> -route.area.size()));
    List<Regional> bestFirst = new ArrayList<>();
    for (Route route : routes) {
      Helmert helmert = helmert(route);
      bestFirst.add(new Regional(route.area, helmert, helmert.inverse()));
    }
    Regional widest =
        bestFirst.stream()
            .max(
                Comparator.comparingDouble(
                    shift -> shift.area().intersection(system.area()).size()))
            .orElseThrow();
    return Optional.of(new DatumShift(ellipsoid, List.copyOf(bestFirst), widest));
  }

  private void extend(Route route, int datum, int stepsLeft, Area served, List<Route> found) {
    if (datum == EpsgSystem.WGS84_DATUM) {
      found.add(route);
      return;
    }
    if (stepsLeft == 0) {
      return;
    }
    for (Step step : stepsFrom.getOrDefault(datum, List.of())) {
      Area area = route.area.intersection(tables.areaOfOperation(step.operation));
      if (area.intersection(served).size() > 0) {
        List<Step> steps = new ArrayList<>(route.steps);
        steps.add(step);
        extend(new Route(steps, area), step.to, stepsLeft - 1, served, found);
      }
    }
  }

  private Helmert helmert(Route route) throws SQLException {
    Helmert whole = Helmert.NONE;
    for (Step step : route.steps) {
      double meridianStep = systems.primeMeridian(step.from) - systems.primeMeridian(step.to);
      Helmert one =
          Helmert.of(
              step.method,
              tables.parameters(step.operation),
              step.reversed ? -meridianStep : meridianStep);
      whole = whole.then(step.reversed ? one.inverse() : one);
    }
    return whole;
  }
}
