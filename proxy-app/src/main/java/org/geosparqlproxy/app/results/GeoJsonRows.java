package org.geosparqlproxy.app.results;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.geosparqlproxy.functions.geometry.Crs;
import org.geosparqlproxy.functions.geometry.Format;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.functions.literal.Literals;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateSequences;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;

/**
 * Rows as an RFC 7946 FeatureCollection. A row's first geometry literal is the feature's geometry,
 * in CRS84, and the other variables are its properties. A literal that cannot be placed on the
 * Earth stays a property, of a feature with a null geometry, so that no row and no value is lost.
 */
final class GeoJsonRows implements ItemWriter<Binding> {
  private final Output out;
  private final List<Var> variables;
  private String separator = "\n";

  GeoJsonRows(Output out, List<Var> variables) {
    this.out = out;
    this.variables = variables;
    out.write("{\"type\":\"FeatureCollection\",\"features\":[");
  }

  @Override
  public void write(Binding row) {
    Optional<Var> located =
        variables.stream()
            .filter(v -> row.contains(v) && Literals.isGeometry(row.get(v)))
            .findFirst();
    Optional<String> geometry = located.flatMap(variable -> geometry(row.get(variable)));
    out.write(separator + "{\"type\":\"Feature\",\"geometry\":");
    separator = ",\n";
    out.write(geometry.orElse("null"));
    out.write(",\"properties\":{");
    String comma = "";
    for (Var variable : variables) {
      if (geometry.isEmpty() || !variable.equals(located.orElseThrow())) {
        out.write(comma + "\"" + variable.getVarName() + "\":");
        comma = ",";
        property(row.get(variable));
      }
    }
    out.write("}}");
  }

  @Override
  public void end() {
    out.write("\n]}\n");
  }

  private static Optional<String> geometry(Node literal) {
    try {
      Shape shape = Literals.read(literal);
      return Optional.of(
          shape.geometry().isEmpty() ? "null" : Literals.text(rightHanded(shape.in(Crs.CRS84))));
    } catch (GeometryException e) {
      return Optional.empty();
    }
  }

  /** RFC 7946 wants shells counterclockwise and holes clockwise; spherical renderers rely on it. */
  private static Shape rightHanded(Shape shape) {
    Geometry copy = shape.geometry().copy();
    for (Object part : PolygonExtracter.getPolygons(copy)) {
      Polygon polygon = (Polygon) part;
      turn(polygon.getExteriorRing(), Orientation.COUNTERCLOCKWISE);
      for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
        turn(polygon.getInteriorRingN(i), Orientation.CLOCKWISE);
      }
    }
    return Shape.of(copy, Crs.CRS84, Format.GEOJSON);
  }

  private static void turn(LinearRing ring, int orientation) {
    CoordinateSequence points = ring.getCoordinateSequence();
    if (Orientation.isCCW(points) != (orientation == Orientation.COUNTERCLOCKWISE)) {
      CoordinateSequences.reverse(points);
    }
  }

  private void property(@Nullable Node term) {
    String bare = term == null ? "null" : numberOrBoolean(term);
    if (bare != null) {
      out.write(bare);
    } else if (term != null) {
      out.write('"');
      out.write(Terms.plainText(term), Escapes.JSON);
      out.write('"');
    }
  }

  private static @Nullable String numberOrBoolean(Node term) {
    if (!term.isLiteral() || !term.getLiteral().isWellFormed()) {
      return null;
    }
    Object value = term.getLiteralValue();
    if (value instanceof BigDecimal decimal) {
      return decimal.toPlainString();
    }
    boolean finite = value instanceof Number number && Double.isFinite(number.doubleValue());
    return finite || value instanceof Boolean ? value.toString() : null;
  }
}
