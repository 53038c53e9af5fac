package org.geosparqlproxy.backend.http.results;

import org.geosparqlproxy.backend.BackendException;
import org.geosparqlproxy.backend.BackendException.Kind;

/** The ways in which a body can be wrong. No message quotes it, since it may be anything. */
final class Faults {
  private Faults() {}

  static BackendException malformed(String format) {
    return new BackendException(
        Kind.BAD_ANSWER,
        "The store's answer is not well-formed "
            + format
            + "; it may have failed or timed out while it wrote, so see its log");
  }

  static BackendException cut(String format) {
    return new BackendException(
        Kind.CUT_ANSWER, "The store's answer in " + format + " stops before its end");
  }

  static BackendException tooLarge(String what) {
    return new BackendException(
        Kind.TOO_LARGE,
        "The store sent " + what + " of over " + (Decoder.MAX_HELD_BYTES >> 20) + " MB");
  }
}
