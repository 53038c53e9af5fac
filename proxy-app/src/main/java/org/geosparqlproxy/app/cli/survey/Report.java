package org.geosparqlproxy.app.cli.survey;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * What a survey found.
 *
 * @param extent of all geometries that have a position on Earth, in CRS84
 * @param advice the settings that the data needs, and that are not in force
 */
public record Report(
    List<Group> geometries, @Nullable Extent extent, List<Finding> problems, List<Advice> advice) {

  /** The readable literals of one format and CRS. The extent is in that CRS and its axis order. */
  public record Group(String format, String crs, long count, @Nullable Extent extent) {}

  /** A bounding box. */
  public record Extent(double minX, double minY, double maxX, double maxY) {
    static @Nullable Extent of(Envelope box) {
      return box.isNull()
          ? null
          : new Extent(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
    }
  }

  /** One kind of problem, how often it occurs, and up to three places. */
  public record Finding(String code, String description, long count, List<String> examples) {}

  /** Flags to add, and why. */
  public record Advice(String flags, String reason) {}
}
