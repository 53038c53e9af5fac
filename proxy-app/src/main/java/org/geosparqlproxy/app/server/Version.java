package org.geosparqlproxy.app.server;

/** The version of this build. */
public final class Version {
  private Version() {}

  public static String current() {
    return Resources.text("geosparql-proxy.version").strip();
  }
}
