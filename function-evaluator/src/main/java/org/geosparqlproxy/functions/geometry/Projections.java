package org.geosparqlproxy.functions.geometry;

import java.sql.SQLException;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.sis.referencing.CRS;
import org.geosparqlproxy.functions.geometry.CrsDefinition.Kind;
import org.geosparqlproxy.functions.geometry.EpsgSystems.Conversion;
import org.opengis.referencing.crs.ProjectedCRS;
import org.opengis.referencing.operation.MathTransform;
import org.opengis.referencing.operation.TransformException;
import org.opengis.util.FactoryException;

/**
 * Makes the {@link Projection} of an EPSG system. Only a numeric code reaches SIS, never an IRI.
 */
final class Projections {
  private record Functions(Consumer<double[]> there, Consumer<double[]> back)
      implements Projection {
    @Override
    public void forward(double[] position) {
      there.accept(position);
    }

    @Override
    public void inverse(double[] position) {
      back.accept(position);
    }
  }

  private Projections() {}

  /** Empty if the projection's method is not implemented. */
  static Optional<Projection> of(EpsgSystem system, EpsgSystems systems) throws SQLException {
    CrsDefinition axes = system.definition();
    if (axes.kind() == Kind.GEOGRAPHIC) {
      return Optional.of(new Functions(axes::fromEastNorth, axes::toEastNorth));
    }
    if (axes.kind() == Kind.GEOCENTRIC) {
      return Optional.of(
          new Functions(axes.ellipsoid()::toGeocentric, axes.ellipsoid()::fromGeocentric));
    }
    Conversion conversion = systems.conversion(system.horizontalCode());
    CrsDefinition base = systems.read(conversion.baseCode()).definition();
    return FormulaProjection.of(conversion, system)
        .or(() -> fromSis(system.horizontalCode(), base));
  }

  private static Optional<Projection> fromSis(int code, CrsDefinition base) {
    try {
      if (!(CRS.getHorizontalComponent(CRS.forCode("EPSG:" + code))
          instanceof ProjectedCRS plane)) {
        return Optional.empty();
      }
      MathTransform forward = plane.getConversionFromBase().getMathTransform();
      Consumer<double[]> fromDegrees = base::fromEastNorth;
      return Optional.of(
          new Functions(
              fromDegrees.andThen(inPlace(forward)),
              inPlace(forward.inverse()).andThen(base::toEastNorth)));
    } catch (FactoryException | TransformException e) {
      return Optional.empty();
    }
  }

  private static Consumer<double[]> inPlace(MathTransform transform) {
    return position -> {
      try {
        transform.transform(position, 0, position, 0, 1);
      } catch (TransformException e) {
        position[0] = Double.NaN;
        position[1] = Double.NaN;
      }
    };
  }
}
