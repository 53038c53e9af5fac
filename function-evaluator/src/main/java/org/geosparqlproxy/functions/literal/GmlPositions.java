package org.geosparqlproxy.functions.literal;

import static org.geosparqlproxy.functions.geometry.Geometries.FACTORY;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.geosparqlproxy.functions.geometry.Crs;
import org.geosparqlproxy.functions.geometry.Format;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.Ordinates;
import org.geosparqlproxy.functions.geometry.Shape;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;

/** Reads the positions inside GML elements, in the CRS of the whole literal. */
final class GmlPositions {
  private static final Set<String> METADATA =
      Set.of("name", "description", "descriptionReference", "identifier", "metaDataProperty");

  private final Crs crs;

  /** The literal's CRS is the first that it names. */
  GmlPositions(XmlElement root) {
    this.crs = Objects.requireNonNullElse(firstCrs(root), Crs.CRS84);
  }

  Crs crs() {
    return crs;
  }

  private static @Nullable Crs firstCrs(XmlElement element) {
    Crs found = named(element.attribute("srsName"));
    for (int i = 0; found == null && i < element.children().size(); i++) {
      found = firstCrs(element.children().get(i));
    }
    return found;
  }

  private static @Nullable Crs named(@Nullable String srsName) {
    if (srsName == null || srsName.isBlank()) {
      return null;
    }
    Crs named = Crs.of(asIri(srsName.strip()));
    String lower = srsName.strip().toLowerCase(Locale.ROOT);
    boolean legacy = lower.startsWith("epsg:") || lower.contains("/gml/srs/epsg.xml#");
    return legacy ? named.eastFirst() : named;
  }

  /** A local name such as "site grid" must still fit between the angle brackets of WKT. */
  private static String asIri(String name) {
    if (Cursor.isIri(name)) {
      return name;
    }
    StringBuilder iri = new StringBuilder();
    name.chars()
        .mapToObj(
            c ->
                Cursor.isIri(Character.toString(c)) ? Character.toString(c) : "%%%02X".formatted(c))
        .forEach(iri::append);
    return iri.toString();
  }

  /** The child elements, less those that only describe the geometry. */
  static List<XmlElement> content(XmlElement element) {
    return element.elementsOnly().stream()
        .filter(child -> !METADATA.contains(child.name()))
        .toList();
  }

  static GeometryException outsideProfile(XmlElement element) {
    return element.error(element + " is outside the supported GML profile, or out of place");
  }

  /** Every position in a point, a line, a ring or an envelope. */
  CoordinateSequence of(XmlElement geometry) {
    Tuples all = new Tuples(Double.NaN);
    for (XmlElement child : content(geometry)) {
      if (child.attribute("href") != null) {
        throw child.error(child + " refers to a point elsewhere; write it in place");
      }
      switch (child.name()) {
        case "pointProperty", "pointRep", "Point" -> all.addAll(of(child), 0);
        default -> all.addAll(inLiteralCrs(child, asWritten(child)), 0);
      }
    }
    return all.take();
  }

  private CoordinateSequence asWritten(XmlElement element) {
    return switch (element.name()) {
      case "pos", "lowerCorner", "upperCorner" -> position(element, numbers(element));
      case "posList" -> positionList(element);
      case "coordinates" -> coordinates(element);
      case "coord" -> coord(element);
      default -> throw outsideProfile(element);
    };
  }

  private CoordinateSequence inLiteralCrs(XmlElement element, CoordinateSequence vertices) {
    Crs own = crsOf(element);
    if (own.equals(crs)) {
      return vertices;
    }
    Geometry carrier =
        vertices.size() == 1 ? FACTORY.createPoint(vertices) : FACTORY.createLineString(vertices);
    Geometry moved = Shape.of(carrier, own, Format.GML).in(crs).geometry();
    return moved instanceof Point point
        ? point.getCoordinateSequence()
        : ((LineString) moved).getCoordinateSequence();
  }

  private Crs crsOf(XmlElement element) {
    return Objects.requireNonNullElse(named(element.inherited("srsName")), crs);
  }

  private static Doubles numbers(XmlElement element) {
    Doubles numbers = new Doubles();
    for (Cursor in = new Cursor("GML " + element, element.text()); !in.atEnd(); ) {
      numbers.add(in.number());
    }
    return numbers;
  }

  private static CoordinateSequence position(XmlElement element, Doubles numbers) {
    if (numbers.size() == 1 || numbers.size() > 3) {
      throw element.error("a position has two or three numbers, not " + numbers.size());
    }
    return numbers.take(Ordinates.of(numbers.size() == 3, false));
  }

  private CoordinateSequence positionList(XmlElement element) {
    Doubles numbers = numbers(element);
    int dimension = dimension(element, numbers.size());
    if (numbers.size() % dimension != 0) {
      throw element.error(
          "%d numbers are not positions of %d each; check srsDimension"
              .formatted(numbers.size(), dimension));
    }
    return numbers.take(Ordinates.of(dimension == 3, false));
  }

  private int dimension(XmlElement posList, int numbers) {
    String stated = posList.inherited("srsDimension");
    if (stated == null) {
      stated = posList.attribute("dimension"); // its name in GML 3.0
    }
    if (stated != null) {
      return switch (stated.strip()) {
        case "2" -> 2;
        case "3" -> 3;
        default -> throw posList.error("srsDimension must be 2 or 3");
      };
    }
    String count = posList.attribute("count");
    if (count != null) {
      return count.strip().equals(Integer.toString(numbers / 3)) && numbers % 3 == 0 ? 3 : 2;
    }
    return crsOf(posList).dimension();
  }

  private static CoordinateSequence coordinates(XmlElement element) {
    char decimal = separator(element, "decimal", '.');
    char within = separator(element, "cs", ',');
    char between = separator(element, "ts", ' ');
    char[] text = element.text().toCharArray();
    for (int i = 0; i < text.length; i++) {
      char c = text[i];
      text[i] = c == decimal ? '.' : c == within ? ',' : c == between ? ' ' : c;
    }
    // With a space as the separator of numbers, a space may also pad the separator of tuples.
    String usual = within == ' ' ? new String(text).replaceAll(",? ,?", " ") : new String(text);
    Tuples tuples = new Tuples(Double.NaN);
    tuples.addCommaSeparated(new Cursor("GML " + element, usual));
    return tuples.take();
  }

  private static char separator(XmlElement element, String attribute, char usual) {
    String stated = element.attribute(attribute);
    if (stated != null && stated.length() != 1) {
      throw element.error("the attribute " + attribute + " must be one character");
    }
    return stated == null ? usual : stated.charAt(0);
  }

  private static CoordinateSequence coord(XmlElement element) {
    Doubles numbers = new Doubles();
    for (XmlElement axis : element.elementsOnly()) {
      if (axis.name().length() != 1 || "XYZ".indexOf(axis.name()) != numbers.size()) {
        throw axis.error("expected <X>, <Y> and perhaps <Z>, in that order");
      }
      Cursor in = new Cursor("GML " + axis, axis.text());
      numbers.add(in.number());
      in.expectEnd();
    }
    return position(element, numbers);
  }
}
