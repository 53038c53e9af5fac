package org.geosparqlproxy.functions.table;

import java.time.Instant;
import org.geosparqlproxy.functions.geometry.Crs;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.GeometryException.Reason;
import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.functions.relation.Criterion;
import org.geosparqlproxy.functions.unit.Unit;
import org.geosparqlproxy.functions.unit.Unit.Quantity;
import org.geosparqlproxy.functions.unit.Units;

/** The parameters that the table's rows share, each with the check of its argument. */
final class Parameters {
  static final Parameter<Shape> GEOM = geometry("geom");
  static final Parameter<Shape> GEOM1 = geometry("geom1");
  static final Parameter<Shape> GEOM2 = geometry("geom2");
  static final Parameter<Integer> INDEX = Parameter.of("index", Type.INTEGER, Integer.class);

  /** Any unit: one of length or angle stands for its square. */
  static final Parameter<Unit> AREA_UNIT = iri("unit").map(Parameters::unit);

  static final Parameter<Unit> LENGTH_UNIT = AREA_UNIT.checkedBy(Parameters::checkLinear);
  static final Parameter<Crs> CRS = iri("crs").map(Crs::of).checkedBy(Parameters::checkKnown);
  static final Parameter<String> PATTERN = string("pattern").checkedBy(Criterion::of);
  static final Parameter<Double> RATIO =
      number("ratio").checkedBy(Parameters::checkRatio).orElse(0.5);
  static final Parameter<Double> TOLERANCE =
      number("tolerance").checkedBy(Parameters::checkNotNegative);

  private static final int LONGEST_QUOTE = 200;

  private Parameters() {}

  static Parameter<Shape> geometry(String name) {
    return Parameter.of(name, Type.GEOMETRY, Shape.class);
  }

  static Parameter<Double> number(String name) {
    return Parameter.of(name, Type.DOUBLE, Double.class);
  }

  static Parameter<String> string(String name) {
    return Parameter.of(name, Type.STRING, String.class);
  }

  static Parameter<String> iri(String name) {
    return Parameter.of(name, Type.IRI, String.class);
  }

  static Parameter<Instant> dateTime(String name) {
    return Parameter.of(name, Type.DATE_TIME, Instant.class);
  }

  private static Unit unit(String iri) {
    return Units.named(iri)
        .orElseThrow(
            () ->
                new GeometryException(
                    Reason.UNKNOWN_UNIT,
                    "Unknown unit <%s>; use a QUDT or OGC unit, such as <%smetre>, <%sKiloM> or <%sHA>"
                        .formatted(shortened(iri), Units.OGC, Units.QUDT, Units.QUDT)));
  }

  private static void checkLinear(Unit unit) {
    if (unit.quantity() == Quantity.AREA) {
      throw new GeometryException(
          Reason.UNKNOWN_UNIT,
          "<%s> is a unit of area; use a unit of length, such as <%s>"
              .formatted(unit.iri(), Unit.METRE.iri()));
    }
  }

  private static void checkKnown(Crs crs) {
    if (!crs.isKnown()) {
      throw new GeometryException(
          Reason.UNKNOWN_CRS,
          "Unknown CRS <%s>; use an EPSG system, such as <http://www.opengis.net/def/crs/EPSG/0/3857>"
              .formatted(shortened(crs.iri())));
    }
  }

  private static void checkRatio(double ratio) {
    if (ratio < 0 || ratio > 1) {
      throw new GeometryException(
          Reason.BAD_ARGUMENT,
          ratio + " is out of range; use a ratio from 0, the tightest hull, to 1, the convex one");
    }
  }

  private static void checkNotNegative(double value) {
    if (value < 0) {
      throw new GeometryException(Reason.BAD_ARGUMENT, value + " is negative; use 0 or more");
    }
  }

  private static String shortened(String text) {
    return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
  }
}
