package org.geosparqlproxy.executor.hints;

import java.util.Optional;
import org.apache.jena.datatypes.BaseDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.geosparqlproxy.functions.geometry.Format;
import org.geosparqlproxy.functions.geometry.Geometries;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.Ordinates;
import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.functions.literal.Literals;
import org.locationtech.jts.geom.CoordinateSequence;

/** The geometries written in a query. */
final class Constants {
  private static final int QUOTED_CHARACTERS = 200;

  private Constants() {}

  /** Empty for anything but a well-formed geometry with a position. */
  static Optional<Shape> shapeOf(Node term) {
    try {
      return Literals.isGeometry(term)
          ? Optional.of(Literals.read(term)).filter(shape -> !shape.geometry().isEmpty())
          : Optional.empty();
    } catch (GeometryException e) {
      return Optional.empty();
    }
  }

  /** The WKT literal that a literal of some other datatype spells, if it spells one. */
  static Optional<Node> asWkt(Node term) {
    if (!term.isLiteral() || Literals.isGeometry(term)) {
      return Optional.empty();
    }
    var datatype = new BaseDatatype(Format.WKT.datatype());
    Node wkt = NodeFactory.createLiteralDT(term.getLiteralLexicalForm(), datatype);
    return shapeOf(wkt).map(shape -> wkt);
  }

  /** Empty for a grid cell, which has no axes, and where the result is off the globe. */
  static Optional<Shape> withAxesSwapped(Shape shape) {
    if (shape.format() == Format.DGGS || shape.format() == Format.GEOCODE) {
      return Optional.empty();
    }
    return Optional.of(shape.with(Geometries.map(shape.geometry(), Constants::swap)))
        .filter(swapped -> shape.crs().isKnown() && !GeographicRange.isExceededBy(swapped));
  }

  private static CoordinateSequence swap(CoordinateSequence vertices) {
    double[] swapped = new double[2 * vertices.size()];
    for (int i = 0; i < vertices.size(); i++) {
      swapped[2 * i] = vertices.getY(i);
      swapped[2 * i + 1] = vertices.getX(i);
    }
    return Geometries.vertices(swapped, Ordinates.XY);
  }

  static String quote(Node literal) {
    return '"' + shorten(literal.getLiteralLexicalForm()) + '"';
  }

  static String shorten(String text) {
    return text.length() > QUOTED_CHARACTERS ? text.substring(0, QUOTED_CHARACTERS) + "..." : text;
  }
}
