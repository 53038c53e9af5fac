package org.geosparqlproxy.functions.literal;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.GeometryException.Reason;

/** The versions of GML that can be written. */
enum GmlVersion {
  V2("http://www.opengis.net/gml"),
  V3_1("http://www.opengis.net/gml"),
  V3_2("http://www.opengis.net/gml/3.2");

  private static final Pattern PROFILE =
      Pattern.compile(
          "(?:(?:https?://www\\.opengis\\.net/)?gml[ /_-]?)?v?([23])(?:\\.?(\\d)(?:\\.\\d)?)?");

  private final String namespace;

  GmlVersion(String namespace) {
    this.namespace = namespace;
  }

  String namespace() {
    return namespace;
  }

  /** Reads a version such as {@code 3.2}, {@code 3.1.1} or {@code GML2}. */
  static GmlVersion named(String profile) {
    Matcher version = PROFILE.matcher(profile.strip().toLowerCase(Locale.ROOT));
    if (version.matches()) {
      String minor = version.group(2);
      if (version.group(1).equals("2")) {
        return V2;
      }
      if (minor == null || minor.equals("2") || minor.equals("3")) {
        return V3_2; // 3.3 only adds elements
      }
      if (minor.equals("0") || minor.equals("1")) {
        return V3_1;
      }
    }
    throw new GeometryException(
        Reason.BAD_ARGUMENT,
        "Unknown GML profile " + Cursor.quote(profile) + "; use \"3.2\", \"3.1\" or \"2\"");
  }
}
