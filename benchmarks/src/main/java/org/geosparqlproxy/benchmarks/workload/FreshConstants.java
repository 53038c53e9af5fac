package org.geosparqlproxy.benchmarks.workload;

import java.util.Locale;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Moves a workload's geometry constants and changes its radius, so that no cache has seen it. */
public final class FreshConstants {
  private static final Pattern WKT =
      Pattern.compile("(POINT|LINESTRING|POLYGON) ?\\([-\\d., ()]+\\)");
  private static final Pattern POSITION = Pattern.compile("(-?[\\d.]+) (-?[\\d.]+)");
  private static final Pattern RADIUS = Pattern.compile("\\) *<=? *(\\d{3,})\\b");

  /** In degrees. Small, so that answers stay about as large as the original's. */
  private static final double MAX_SHIFT = 0.25;

  private FreshConstants() {}

  public static boolean appliesTo(Workload workload) {
    return WKT.matcher(workload.sparql()).find();
  }

  /** A variant, whose SPARQL and SQL are changed alike. It has no expected answer. */
  public static Workload of(Workload workload, SplittableRandom random) {
    double east = random.nextDouble(-MAX_SHIFT, MAX_SHIFT);
    double north = random.nextDouble(-MAX_SHIFT, MAX_SHIFT);
    String sparql = shifted(workload.sparql(), east, north);
    String sql = workload.sql() == null ? null : shifted(workload.sql(), east, north);
    Matcher radius = RADIUS.matcher(sparql);
    if (radius.find()) {
      String old = "(?<![\\d.])" + radius.group(1) + "(?![\\d.])";
      String fresh =
          Long.toString(Math.round(Long.parseLong(radius.group(1)) * random.nextDouble(0.8, 1.2)));
      sparql = sparql.replaceAll(old, fresh);
      sql = sql == null ? null : sql.replaceAll(old, fresh);
    }
    return new Workload(workload.name(), sparql, sql, null);
  }

  private static String shifted(String query, double east, double north) {
    return WKT.matcher(query)
        .replaceAll(
            wkt ->
                POSITION
                    .matcher(wkt.group())
                    .replaceAll(
                        position ->
                            String.format(
                                Locale.ROOT,
                                "%.8f %.8f",
                                Double.parseDouble(position.group(1)) + east,
                                Double.parseDouble(position.group(2)) + north)));
  }

  /** The first geometry constant of a workload that this {@linkplain #appliesTo applies to}. */
  public static String firstGeometry(Workload workload) {
    return WKT.matcher(workload.sparql()).results().findFirst().orElseThrow().group();
  }
}
