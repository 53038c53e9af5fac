package org.geosparqlproxy.functions.geometry;

import java.util.Locale;
import javax.measure.Unit;
import org.apache.sis.measure.Units;
import org.apache.sis.referencing.CRS;
import org.apache.sis.referencing.datum.DatumOrEnsemble;
import org.geosparqlproxy.functions.geometry.CrsDefinition.Kind;
import org.opengis.referencing.crs.CoordinateReferenceSystem;
import org.opengis.referencing.crs.GeodeticCRS;
import org.opengis.referencing.crs.ProjectedCRS;
import org.opengis.referencing.cs.AxisDirection;
import org.opengis.referencing.cs.CartesianCS;
import org.opengis.referencing.cs.CoordinateSystemAxis;
import org.opengis.referencing.datum.Ellipsoid;
import org.opengis.util.FactoryException;
import org.opengis.util.NoSuchIdentifierException;

/** Reads EPSG systems through Apache SIS. Only a numeric code ever reaches SIS, never an IRI. */
final class SisSystems {
  private SisSystems() {}

  static CoordinateReferenceSystem system(int code) throws FactoryException {
    return CRS.forCode("EPSG:" + code);
  }

  static CrsDefinition define(int code) throws FactoryException {
    CoordinateReferenceSystem system;
    try {
      system = system(code);
    } catch (NoSuchIdentifierException e) {
      return CrsDefinition.UNKNOWN; // no such code, or a projection method that SIS lacks
    }
    if (isGeocentric(system)) {
      return define(system, Kind.GEOCENTRIC);
    }
    int axes = system.getCoordinateSystem().getDimension();
    CoordinateReferenceSystem plane = CRS.getHorizontalComponent(system);
    if (plane instanceof ProjectedCRS) {
      return define(plane, Kind.PROJECTED).withDimension(axes);
    }
    return plane instanceof GeodeticCRS
        ? define(plane, Kind.GEOGRAPHIC).withDimension(axes)
        : CrsDefinition.UNKNOWN;
  }

  static boolean isGeocentric(CoordinateReferenceSystem system) {
    return system instanceof GeodeticCRS && system.getCoordinateSystem() instanceof CartesianCS;
  }

  private static CrsDefinition define(CoordinateReferenceSystem system, Kind kind) {
    CoordinateSystemAxis first = system.getCoordinateSystem().getAxis(0);
    CoordinateSystemAxis second = system.getCoordinateSystem().getAxis(1);
    boolean northFirst = isNorthing(first);
    Unit<?> unit = first.getUnit();
    Ellipsoid ellipsoid = DatumOrEnsemble.getEllipsoid(system).orElseThrow();
    return new CrsDefinition(
        kind,
        system.getCoordinateSystem().getDimension(),
        northFirst,
        kind == Kind.GEOGRAPHIC
            ? Units.ensureAngular(unit).getConverterTo(Units.DEGREE).convert(1.0)
            : Units.toStandardUnit(unit),
        (northFirst ? second : first).getDirection().equals(AxisDirection.WEST) ? -1 : 1,
        (northFirst ? first : second).getDirection().equals(AxisDirection.SOUTH) ? -1 : 1,
        ellipsoid.getSemiMajorAxis() * Units.toStandardUnit(ellipsoid.getAxisUnit()),
        1 / ellipsoid.getInverseFlattening());
  }

  /** In a polar system both axes point north, or both south, so only the name tells them apart. */
  private static boolean isNorthing(CoordinateSystemAxis axis) {
    return axis.getDirection().equals(AxisDirection.NORTH)
        || axis.getDirection().equals(AxisDirection.SOUTH)
        || axis.getName().getCode().toLowerCase(Locale.ROOT).startsWith("northing");
  }
}
