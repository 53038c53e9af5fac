package org.geosparqlproxy.functions.unit;

import static org.geosparqlproxy.functions.unit.Unit.Quantity.ANGLE;
import static org.geosparqlproxy.functions.unit.Unit.Quantity.AREA;
import static org.geosparqlproxy.functions.unit.Unit.Quantity.LENGTH;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.geosparqlproxy.functions.unit.Unit.Quantity;

/** Finds units by IRI. Each IRI may be written with {@code http} or {@code https}. */
public final class Units {
  /** The namespace of QUDT's units. */
  public static final String QUDT = "http://qudt.org/vocab/unit/";

  /** The namespace of OGC's named units. */
  public static final String OGC = "http://www.opengis.net/def/uom/OGC/1.0/";

  /** The namespace in which OGC publishes EPSG's units, by code. */
  public static final String EPSG = "http://www.opengis.net/def/uom/EPSG/0/";

  private static final double INCH = 0.0254;
  private static final double FOOT = 0.3048;
  private static final double YARD = 0.9144;
  private static final double MILE = 1609.344;
  private static final double SURVEY_FOOT = 1200.0 / 3937;
  private static final double RADIAN = 180 / Math.PI;

  private static final List<Unit> ALL =
      new Listing()
          .add(LENGTH, 1, "M", "metre meter", "9001")
          .add(LENGTH, 1000, "KiloM", "kilometre kilometer", "9036")
          .add(LENGTH, 100, "HectoM", "", "")
          .add(LENGTH, 10, "DecaM", "", "")
          .add(LENGTH, 0.1, "DeciM", "", "")
          .add(LENGTH, 0.01, "CentiM", "centimetre centimeter", "1033")
          .add(LENGTH, 0.001, "MilliM", "millimetre millimeter", "1025")
          .add(LENGTH, 1e-6, "MicroM", "", "")
          .add(LENGTH, INCH, "IN", "inch", "")
          .add(LENGTH, FOOT, "FT", "foot", "9002")
          .add(LENGTH, SURVEY_FOOT, "FT_US", "surveyFootUS", "9003")
          .add(LENGTH, YARD, "YD", "yard", "9096")
          .add(LENGTH, 2 * YARD, "FATH", "", "9014")
          .add(LENGTH, 22 * YARD, "CH", "", "9097")
          .add(LENGTH, 220 * YARD, "FUR", "", "")
          .add(LENGTH, MILE, "MI", "mile statuteMile", "9093")
          .add(LENGTH, 5280 * SURVEY_FOOT, "MI_US", "", "9035")
          .add(LENGTH, 1852, "MI_N", "nauticalMile", "9030")
          .add(AREA, 1, "M2", "squareMetre squareMeter", "")
          .add(AREA, 1e6, "KiloM2", "squareKilometre squareKilometer", "")
          .add(AREA, 0.01, "DeciM2", "", "")
          .add(AREA, 1e-4, "CentiM2", "", "")
          .add(AREA, 1e-6, "MilliM2", "", "")
          .add(AREA, 100, "ARE", "", "")
          .add(AREA, 1e4, "HA", "hectare", "")
          .add(AREA, 4840 * YARD * YARD, "AC", "acre", "")
          .add(AREA, INCH * INCH, "IN2", "", "")
          .add(AREA, FOOT * FOOT, "FT2", "", "")
          .add(AREA, YARD * YARD, "YD2", "", "")
          .add(AREA, MILE * MILE, "MI2", "", "")
          .add(ANGLE, 1, "DEG", "degree", "9102 9122")
          .add(ANGLE, 1.0 / 60, "ARCMIN", "", "9103")
          .add(ANGLE, 1.0 / 3600, "ARCSEC", "", "9104")
          .add(ANGLE, RADIAN, "RAD", "radian", "9101")
          .add(ANGLE, RADIAN / 1e3, "MilliRAD", "", "")
          .add(ANGLE, RADIAN / 1e6, "MicroRAD", "microRadian", "9109")
          .add(ANGLE, 0.9, "GRAD GON", "grad", "9105 9106")
          .units();

  private static final Map<String, Unit> BY_IRI = index();

  private Units() {}

  /** Every unit, once for each of its {@code http} IRIs. */
  public static List<Unit> all() {
    return ALL;
  }

  /** The unit with this IRI, if it is known. */
  public static Optional<Unit> named(String unitIri) {
    return Optional.ofNullable(BY_IRI.get(unitIri));
  }

  /** The metres in one of this unit; empty unless it is a known unit of length. */
  public static OptionalDouble metresPer(String unitIri) {
    Unit unit = BY_IRI.get(unitIri);
    return unit != null && unit.quantity() == LENGTH
        ? OptionalDouble.of(unit.size())
        : OptionalDouble.empty();
  }

  private static Map<String, Unit> index() {
    Map<String, Unit> index = new HashMap<>();
    for (Unit unit : ALL) {
      index.put(unit.iri(), unit);
      index.put("https" + unit.iri().substring("http".length()), unit);
    }
    return Map.copyOf(index);
  }

  private static final class Listing {
    private final List<Unit> units = new ArrayList<>();

    /** Adds a unit under its local names in each namespace, which are separated by spaces. */
    Listing add(Quantity quantity, double size, String qudt, String ogc, String epsg) {
      addNames(QUDT, qudt, quantity, size);
      addNames(OGC, ogc, quantity, size);
      addNames(EPSG, epsg, quantity, size);
      return this;
    }

    private void addNames(String namespace, String names, Quantity quantity, double size) {
      for (String name : names.split(" ", -1)) {
        if (!name.isEmpty()) {
          units.add(new Unit(namespace + name, quantity, size));
        }
      }
    }

    List<Unit> units() {
      return List.copyOf(units);
    }
  }
}
