package org.geosparqlproxy.functions.geometry;

import java.util.List;
import org.geosparqlproxy.functions.geometry.GeometryException.Reason;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Makes a geometry fit for overlay without losing any of the places that it covers. */
final class Repair {
  private Repair() {}

  static Geometry of(Geometry geometry) {
    try {
      return repair(geometry);
    } catch (TopologyException e) {
      throw new GeometryException(
          Reason.COMPUTATION_FAILED, "The geometry could not be repaired: " + e.getMessage());
    }
  }

  private static Geometry repair(Geometry geometry) {
    Cancellation.check();
    if (geometry.isEmpty()) {
      return geometry;
    }
    if (Geometries.isPlainCollection(geometry)) {
      Crossings.bound(geometry);
      List<Geometry> members = Geometries.members(geometry);
      members.replaceAll(Repair::repair);
      return OverlayNGRobust.union(members, Geometries.FACTORY);
    }
    if (geometry.isValid()) {
      return geometry;
    }
    Crossings.bound(geometry);
    GeometryFixer fixer = new GeometryFixer(geometry);
    fixer.setKeepCollapsed(true); // a wall seen from above is a line
    return fixer.getResult();
  }
}
