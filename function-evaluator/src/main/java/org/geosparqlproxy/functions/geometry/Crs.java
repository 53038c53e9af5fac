package org.geosparqlproxy.functions.geometry;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geosparqlproxy.functions.geometry.CrsDefinition.Kind;
import org.geosparqlproxy.functions.geometry.GeometryException.Reason;
import org.jspecify.annotations.Nullable;

/**
 * A coordinate reference system: an EPSG or OGC one, or any other IRI, which is <em>unknown</em>
 * and never dereferenced. All spellings of one system are equal.
 *
 * <p>The first question about a system other than WGS 84 in degrees opens the embedded EPSG
 * database, which blocks for some seconds. A 3D or compound system answers for its horizontal part.
 */
public final class Crs {
  private static final String OGC_PREFIX = "http://www.opengis.net/def/crs/OGC/";
  private static final int NO_CODE = 0;
  private static final int WGS84 = 4326;
  private static final int WGS84_3D = 4979;

  /** WGS 84, longitude first: the CRS of a literal that names none. */
  public static final Crs CRS84 = new Crs(OGC_PREFIX + "1.3/CRS84", WGS84, true);

  private static final String HTTP = "https?://(?:www\\.)?opengis\\.net/";
  private static final String URN = "urn:(?:x-)?ogc:def:crs:";

  // The standard's own examples misspell EPSG in two ways.
  private static final Pattern EPSG =
      spellings(
          "(\\d{1,9})",
          HTTP + "def/crs/EPS[SP]?G/[\\d.]+/",
          HTTP + "gml/srs/epsg\\.xml#",
          URN + "EPSG:(?:[\\d.]*:)?",
          "EPSG::?");
  private static final Pattern OGC =
      spellings(
          "(84|84h|83|27)",
          HTTP + "def/crs/OGC/[\\d.]+/CRS",
          URN + "OGC:(?:[\\d.]*:)?CRS",
          "OGC:CRS",
          "CRS:");

  private static final Cache<String, Crs> BY_SPELLING =
      Caffeine.newBuilder()
          .executor(Runnable::run)
          .maximumWeight(1 << 20)
          .weigher((String spelling, Crs crs) -> 200 + spelling.length())
          .build();

  private final String iri;
  private final int code;
  private final boolean swapped;
  private volatile @Nullable CrsDefinition definition;

  private Crs(String iri, int code, boolean swapped) {
    this.iri = iri;
    this.code = code;
    this.swapped = swapped;
  }

  private static Pattern spellings(String code, String... prefixes) {
    return Pattern.compile(
        "(?:" + String.join("|", prefixes) + ")" + code, Pattern.CASE_INSENSITIVE);
  }

  /** The system of that name, in its official axis order. Never fails and never blocks. */
  public static Crs of(String iri) {
    return iri.equals(CRS84.iri) ? CRS84 : BY_SPELLING.get(iri, Crs::parse);
  }

  private static Crs parse(String spelling) {
    Matcher epsg = EPSG.matcher(spelling);
    if (epsg.matches()) {
      int code = Integer.parseInt(epsg.group(1));
      return new Crs(epsgIri(code), code, false);
    }
    Matcher ogc = OGC.matcher(spelling);
    if (!ogc.matches()) {
      return new Crs(spelling, NO_CODE, false);
    }
    return switch (ogc.group(1).toLowerCase(Locale.ROOT)) {
      case "84h" -> new Crs(OGC_PREFIX + "0/CRS84h", WGS84_3D, true);
      case "83" -> new Crs(OGC_PREFIX + "1.3/CRS83", 4269, true);
      case "27" -> new Crs(OGC_PREFIX + "1.3/CRS27", 4267, true);
      default -> CRS84;
    };
  }

  private static String epsgIri(int code) {
    return "http://www.opengis.net/def/crs/EPSG/0/" + code;
  }

  /**
   * This system with the easting or longitude first, as legacy forms such as {@code SRID=n;} have
   * it. For EPSG:4326 that is CRS84. Where OGC has no such twin, the result keeps this IRI but is
   * not equal to this system.
   */
  public Crs eastFirst() {
    if (!isNorthFirst()) {
      return this;
    }
    return switch (code) {
      case WGS84 -> CRS84;
      case WGS84_3D -> of("CRS:84h");
      default -> {
        Crs twin = new Crs(iri, code, true);
        twin.definition = definition().eastFirst();
        yield twin;
      }
    };
  }

  /** False only for a result of {@link #eastFirst} whose IRI alone would mean the other order. */
  public boolean hasOfficialAxisOrder() {
    return !swapped || iri.startsWith(OGC_PREFIX);
  }

  Crs official() {
    return hasOfficialAxisOrder() ? this : of(iri);
  }

  /** The {@code http://www.opengis.net/def/crs/} form, or an unknown system's IRI as written. */
  public String iri() {
    return iri;
  }

  /** The EPSG code of this system, or of its north-first twin; 0 if it has none. */
  public int epsgCode() {
    return code;
  }

  /** Whether this is a geographic, projected or geocentric system of the EPSG database. */
  public boolean isKnown() {
    return definition().kind() != Kind.UNKNOWN;
  }

  /** Whether coordinates are angles. False for an unknown system. */
  public boolean isGeographic() {
    return definition().kind() == Kind.GEOGRAPHIC;
  }

  /** Whether coordinates are lengths in a plane. False for an unknown or geocentric system. */
  public boolean isProjected() {
    return definition().kind() == Kind.PROJECTED;
  }

  /** The number of axes, with any vertical one. 2 for an unknown system. */
  public int dimension() {
    return definition().dimension();
  }

  /** Whether the latitude or northing comes first. False for an unknown system. */
  public boolean isNorthFirst() {
    return definition().northFirst();
  }

  /** The longitude or easting, in this system's unit, of a position as written. */
  public double easting(double first, double second) {
    CrsDefinition axes = definition();
    return axes.eastSign() * (axes.northFirst() ? second : first);
  }

  /** The latitude or northing, in this system's unit, of a position as written. */
  public double northing(double first, double second) {
    CrsDefinition axes = definition();
    return axes.northSign() * (axes.northFirst() ? first : second);
  }

  /** The length of a coordinate unit. Throws {@link GeometryException} unless projected. */
  public double metresPerUnit() {
    return require(Kind.PROJECTED).unit();
  }

  /** The angle of a coordinate unit. Throws {@link GeometryException} unless geographic. */
  public double degreesPerUnit() {
    return require(Kind.GEOGRAPHIC).unit();
  }

  /** The ellipsoid's equatorial radius in metres. Throws {@link GeometryException} if unknown. */
  public double semiMajorAxis() {
    return known().ellipsoid().semiMajorAxis();
  }

  /** The ellipsoid's flattening. Throws {@link GeometryException} if unknown. */
  public double flattening() {
    return known().ellipsoid().flattening();
  }

  boolean isWgs84() {
    return code == WGS84 || code == WGS84_3D;
  }

  /** Whether the first two coordinates are in the opposite order to EPSG's. */
  boolean isSwapped() {
    return swapped;
  }

  private CrsDefinition require(Kind kind) {
    CrsDefinition known = known();
    if (known.kind() != kind) {
      throw new GeometryException(
          Reason.BAD_ARGUMENT,
          "<%s> is a %s CRS, and this needs a %s one; use geof:transform first"
              .formatted(
                  iri,
                  known.kind().name().toLowerCase(Locale.ROOT),
                  kind.name().toLowerCase(Locale.ROOT)));
    }
    return known;
  }

  CrsDefinition known() {
    if (!isKnown()) {
      throw new GeometryException(
          Reason.UNKNOWN_CRS,
          "Unknown CRS <%s>; use CRS84 or an EPSG system that has a position on Earth, such as <%s>"
              .formatted(iri.length() > 200 ? iri.substring(0, 200) + "..." : iri, epsgIri(WGS84)));
    }
    return definition();
  }

  private CrsDefinition definition() {
    CrsDefinition known = definition;
    if (known == null) {
      if (code == NO_CODE) {
        known = CrsDefinition.UNKNOWN;
      } else {
        known =
            isWgs84() ? CrsDefinition.wgs84(code == WGS84 ? 2 : 3) : EpsgDatabase.definition(code);
      }
      known = swapped ? known.eastFirst() : known;
      definition = known;
    }
    return known;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Crs crs
        && code == crs.code
        && swapped == crs.swapped
        && iri.equals(crs.iri);
  }

  @Override
  public int hashCode() {
    return iri.hashCode();
  }

  @Override
  public String toString() {
    return "<" + iri + ">";
  }
}
