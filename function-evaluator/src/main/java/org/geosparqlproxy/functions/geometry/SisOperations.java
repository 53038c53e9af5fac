package org.geosparqlproxy.functions.geometry;

import java.util.Optional;
import org.apache.sis.measure.Units;
import org.apache.sis.referencing.CRS;
import org.apache.sis.referencing.CommonCRS;
import org.apache.sis.referencing.datum.DatumOrEnsemble;
import org.apache.sis.referencing.operation.transform.MathTransforms;
import org.apache.sis.util.Utilities;
import org.geosparqlproxy.functions.geometry.GeometryException.Reason;
import org.jspecify.annotations.Nullable;
import org.opengis.referencing.crs.CompoundCRS;
import org.opengis.referencing.crs.CoordinateReferenceSystem;
import org.opengis.referencing.crs.VerticalCRS;
import org.opengis.referencing.cs.AxisDirection;
import org.opengis.referencing.cs.CoordinateSystemAxis;
import org.opengis.referencing.operation.CoordinateOperation;
import org.opengis.referencing.operation.MathTransform;
import org.opengis.referencing.operation.NoninvertibleTransformException;
import org.opengis.util.FactoryException;

/**
 * Chooses the transformation between two EPSG systems. A pair has one, whatever the geometry, so
 * neighbours keep their shared vertices; and the way back is its inverse, so round trips close.
 */
final class SisOperations {
  /** What SIS reports, in metres, when it knows no datum shift and leaves it out. */
  private static final double SHIFT_OMITTED = 3000;

  private SisOperations() {}

  /** A pair that cannot be transformed gives an operation that says why, so that it is cached. */
  static Operation find(int sourceCode, int targetCode, boolean withHeights) {
    String route = "from EPSG:%d to EPSG:%d".formatted(sourceCode, targetCode);
    try {
      CoordinateReferenceSystem source = SisSystems.system(sourceCode);
      CoordinateReferenceSystem target = SisSystems.system(targetCode);
      boolean geocentric = SisSystems.isGeocentric(source) || SisSystems.isGeocentric(target);
      boolean heights = withHeights && isThreeDimensional(source) && isThreeDimensional(target);
      boolean gravityRelated = source instanceof CompoundCRS || target instanceof CompoundCRS;
      double heightScale = heights && gravityRelated ? heightScale(source, target) : 1;
      if (Double.isNaN(heightScale)) {
        return refusal(
            route, "their heights have different datums, and no geoid model is built in");
      }
      if (geocentric || (heights && !gravityRelated)) {
        source = withHeight(source);
        target = withHeight(target);
      } else {
        source = CRS.getHorizontalComponent(source);
        target = CRS.getHorizontalComponent(target);
      }
      boolean forwards = rank(sourceCode) > rank(targetCode);
      Optional<MathTransform> found = forwards ? between(source, target) : between(target, source);
      if (found.isEmpty()) {
        return refusal(
            route, "the EPSG database has no datum shift between them that works offline");
      }
      MathTransform transform = forwards ? found.get() : found.get().inverse();
      return new CheckedTransform(route, transform, SisSystems.define(sourceCode), heightScale);
    } catch (FactoryException | NoninvertibleTransformException e) {
      return refusal(route, String.valueOf(e.getMessage()));
    }
  }

  /** EPSG defines its shifts towards WGS 84, so that is the direction to search in. */
  private static int rank(int code) {
    return code == 4326 || code == 4979 ? 0 : code;
  }

  private static Optional<MathTransform> between(
      CoordinateReferenceSystem source, CoordinateReferenceSystem target) throws FactoryException {
    Optional<MathTransform> direct = direct(source, target);
    if (direct.isPresent()) {
      return direct;
    }
    CoordinateReferenceSystem hub =
        isThreeDimensional(source) ? CommonCRS.WGS84.geographic3D() : CommonCRS.WGS84.geographic();
    CoordinateOperation there = CRS.findOperation(source, hub, null);
    CoordinateOperation back = CRS.findOperation(hub, target, null);
    boolean usable =
        (!omitsShift(there) || isSatelliteDatum(source))
            && (!omitsShift(back) || isSatelliteDatum(target));
    return usable
        ? Optional.of(MathTransforms.concatenate(there.getMathTransform(), back.getMathTransform()))
        : Optional.empty();
  }

  private static Optional<MathTransform> direct(
      CoordinateReferenceSystem source, CoordinateReferenceSystem target) throws FactoryException {
    try {
      CoordinateOperation direct = CRS.findOperation(source, target, null);
      return omitsShift(direct) ? Optional.empty() : Optional.of(direct.getMathTransform());
    } catch (IllegalArgumentException e) {
      return Optional.empty(); // how SIS says that the two areas of use do not meet
    }
  }

  private static boolean omitsShift(CoordinateOperation operation) {
    return CRS.getLinearAccuracy(operation) >= SHIFT_OMITTED;
  }

  /** A datum on the GRS 80 ellipsoid with no published shift is within about 2 m of WGS 84. */
  private static boolean isSatelliteDatum(CoordinateReferenceSystem system) {
    return DatumOrEnsemble.getEllipsoid(system).orElseThrow().getSemiMajorAxis()
        == CrsDefinition.WGS84.semiMajorAxis();
  }

  private static boolean isThreeDimensional(CoordinateReferenceSystem system) {
    return system.getCoordinateSystem().getDimension() > 2;
  }

  private static CoordinateReferenceSystem withHeight(CoordinateReferenceSystem system)
      throws FactoryException {
    return isThreeDimensional(system)
        ? system
        : CRS.compound(system, CommonCRS.Vertical.ELLIPSOIDAL.crs());
  }

  /** The factor between heights over one vertical datum; NaN if the datums differ. */
  private static double heightScale(
      CoordinateReferenceSystem source, CoordinateReferenceSystem target) {
    @Nullable VerticalCRS from = CRS.getVerticalComponent(source, false);
    @Nullable VerticalCRS to = CRS.getVerticalComponent(target, false);
    if (from == null
        || to == null
        || !Utilities.equalsIgnoreMetadata(DatumOrEnsemble.of(from), DatumOrEnsemble.of(to))) {
      return Double.NaN;
    }
    return metresUp(from) / metresUp(to);
  }

  private static double metresUp(VerticalCRS system) {
    CoordinateSystemAxis axis = system.getCoordinateSystem().getAxis(0);
    return Units.toStandardUnit(axis.getUnit())
        * (axis.getDirection().equals(AxisDirection.DOWN) ? -1 : 1);
  }

  private static Operation refusal(String route, String why) {
    String message = "Cannot transform " + route + ": " + why;
    return positions -> {
      throw new GeometryException(Reason.TRANSFORM_FAILED, message);
    };
  }
}
