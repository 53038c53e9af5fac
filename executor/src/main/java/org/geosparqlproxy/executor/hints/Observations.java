package org.geosparqlproxy.executor.hints;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.geosparqlproxy.executor.report.Hint;
import org.geosparqlproxy.executor.report.Skipped;
import org.geosparqlproxy.functions.geometry.Crs;

/** The hints that follow from what the query met as it ran, whether or not it had rows. */
final class Observations {
  /** The EPSG codes of Web Mercator, old and new, and of World Mercator. */
  private static final Set<Integer> MERCATOR = Set.of(3857, 3785, 900913, 3395);

  private Observations() {}

  static List<Hint> skipped(List<Skipped> skipped) {
    return skipped.stream()
        .map(
            values ->
                new Hint(
                    "skipped-" + values.reason(),
                    "%s skipped, such as %s: %s"
                        .formatted(
                            values.count() == 1 ? "1 value was" : values.count() + " values were",
                            Constants.shorten(values.example()),
                            values.message()),
                    fixFor(values.reason())))
        .toList();
  }

  private static String fixFor(String reason) {
    return switch (reason) {
      case "not-a-geometry" ->
          "Give each literal its datatype, as in \"POINT(1 2)\"^^geo:wktLiteral, or add it in the"
              + " query with STRDT(STR(?text), geo:wktLiteral). Pass a function the literal, not"
              + " its feature: ?feature geo:hasDefaultGeometry/geo:asWKT ?literal.";
      case "malformed" -> "Correct those literals. \"geosparql-proxy check\" finds them.";
      case "unknown-crs" ->
          "Name an EPSG system in those literals, or compare them only with literals in the same"
              + " CRS.";
      case "out-of-range", "transform-failed" ->
          "Check that those literals name the CRS that they are in, and follow its axis order:"
              + " CRS84 has longitude first, EPSG:4326 latitude first.";
      case "unknown-unit" -> "Use an OGC or QUDT unit, such as uom:metre.";
      case "wrong-type" -> "Keep to the types that the function takes, with geof:geometryType.";
      case "too-large" -> "Simplify or split those geometries.";
      default -> "Correct those values, or filter them out before the function is called.";
    };
  }

  static Optional<Hint> mercator(Set<Crs> measuredIn) {
    return measuredIn.stream()
        .filter(crs -> MERCATOR.contains(crs.epsgCode()))
        .findFirst()
        .map(
            crs ->
                new Hint(
                    "mercator-measure",
                    ("Measures in %s are planar, and Mercator stretches the map: at 60 degrees of"
                            + " latitude, lengths are twice too large and areas four times.")
                        .formatted(crs),
                    "For true measures, pass geof:transform(?geometry, %s) as the first argument."
                        .formatted(Crs.CRS84)));
  }
}
