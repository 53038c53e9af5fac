package org.geosparqlproxy.functions.index;

import java.util.List;
import org.geosparqlproxy.functions.distance.Ruler;
import org.geosparqlproxy.functions.geometry.Crs;
import org.geosparqlproxy.functions.geometry.Format;
import org.geosparqlproxy.functions.geometry.Geometries;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.functions.prepared.Box;
import org.geosparqlproxy.functions.relation.Criterion;
import org.locationtech.jts.geom.Envelope;

/** Where a point has to be if it is to meet a condition with a probe. */
public final class Reach {
  private static final int WGS84 = 4326;
  private static final Shape ANY_POINT = Shape.of(Geometries.point(0, 0), Crs.CRS84, Format.WKT);

  private Reach() {}

  /**
   * Boxes outside which no CRS84 point meets the condition. There are several if a distance wraps
   * round the globe, and none if nothing can be said.
   *
   * @param probeIs which of the condition's arguments the probe is
   */
  public static List<Envelope> inCrs84(Shape probe, Argument probeIs, Condition condition) {
    // A first argument's edges are straight in its own CRS, and can bulge out of any box in
    // another.
    if (probe.geometry().isEmpty()
        || (probeIs == Argument.FIRST && probe.crs().epsgCode() != WGS84)) {
      return List.of();
    }
    try {
      Envelope extent =
          Shape.inOnePlane(ANY_POINT, probe).second().geometry().getEnvelopeInternal();
      Criterion criterion = Search.criterionOf(condition);
      if (criterion != null) {
        return criterion.needsContact() ? List.of(extent) : List.of();
      }
      double metres = ((Condition.Within) condition).metres();
      Ruler ruler = Ruler.of(Crs.CRS84);
      ruler.requireInRange(Box.of(extent));
      return ruler.around(Box.of(extent), metres > 0 ? metres : 0).stream()
          .map(box -> new Envelope(box.minX(), box.maxX(), box.minY(), box.maxY()))
          .toList();
    } catch (GeometryException e) {
      return List.of(); // the test of each pair will report it
    }
  }
}
