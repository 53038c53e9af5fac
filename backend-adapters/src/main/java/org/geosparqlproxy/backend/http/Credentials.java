package org.geosparqlproxy.backend.http;

/** How the proxy proves who it is. A call's own {@code Authorization} always goes first. */
public sealed interface Credentials {
  /** The store asks for none. */
  record None() implements Credentials {}

  /** Only callers have them, so a store that refuses the proxy's own probe still counts as up. */
  record Callers() implements Credentials {}

  /** HTTP Basic, sent at once. A store that asks for Digest instead gets that. */
  record Basic(String username, Secret password) implements Credentials {}

  /** HTTP Digest only: the password itself never crosses the wire. */
  record Digest(String username, Secret password) implements Credentials {}

  /** A bearer token. */
  record Bearer(Secret token) implements Credentials {}
}
