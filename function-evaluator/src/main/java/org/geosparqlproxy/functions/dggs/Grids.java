package org.geosparqlproxy.functions.dggs;

import java.util.Optional;

/** The grids that are built in. */
public final class Grids {
  private static final Grid AUSPIX = new AusPix();
  private static final Grid H3 = new H3Grid();

  private Grids() {}

  /** The grid of that IRI, by {@code http} or {@code https}. */
  public static Optional<Grid> named(String iri) {
    return switch (iri.replaceFirst("^http:", "https:").replaceFirst("/$", "")) {
      case AusPix.IRI -> Optional.of(AUSPIX);
      case H3Grid.IRI, "https://h3geo.org" -> Optional.of(H3);
      default -> Optional.empty();
    };
  }

  /** The IRIs, for messages. */
  public static String choices() {
    return "<" + AusPix.IRI + "> or <" + H3Grid.IRI + ">";
  }
}
