package org.geosparqlproxy.backend.http;

import io.netty.channel.ConnectTimeoutException;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.UnknownHostException;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.net.ssl.SSLException;
import org.geosparqlproxy.backend.BackendException;
import org.geosparqlproxy.backend.BackendException.Kind;

/** Says what a status or a network error means. No message names the store's address. */
final class Failures {
  private static final int EXCERPT_CHARS = 400;
  private static final Pattern TIMED_OUT = Pattern.compile("(?i)timed? ?out|took too long|S1T00");

  private Failures() {}

  /** The failure for an error status, given the start of the body with its secrets removed. */
  static BackendException ofStatus(int status, String body) {
    if (status == 401 || status == 403 || status == 407) {
      return new BackendException(
          Kind.UNAUTHORIZED,
          "The store denied access (HTTP " + status + "); check the credentials and their rights");
    }
    String excerpt = excerpt(body);
    String said = "(HTTP " + status + ")" + (excerpt.isEmpty() ? "" : ": " + excerpt);
    if (status == 408 || status == 504 || (status >= 500 && TIMED_OUT.matcher(excerpt).find())) {
      return new BackendException(Kind.TIMEOUT, "The store ran out of time " + said);
    }
    return switch (status) {
      case 400, 413, 422 ->
          new BackendException(Kind.REFUSED, "The store refused the request " + said);
      case 404, 405, 415 ->
          new BackendException(
              Kind.UNAVAILABLE, "The store's URL is not an endpoint for such a request " + said);
      case 429, 503 -> new BackendException(Kind.BUSY, "The store is busy " + said);
      case 502 ->
          new BackendException(Kind.UNAVAILABLE, "The store's gateway can't reach it " + said);
      default -> new BackendException(Kind.FAILED, "The store failed " + said);
    };
  }

  /** The first paragraph, since stores go on to repeat the query or to list a stack. */
  private static String excerpt(String body) {
    String text = body.strip();
    if (text.startsWith("<")) {
      text = text.replaceAll("(?is)<(style|script).*?</\\1>|<[^>]*>", " ");
    } else {
      text = text.split("\\R\\s*\\R", 2)[0];
    }
    text = text.replaceAll("[\\s\\p{Cntrl}]+", " ").strip();
    return text.length() > EXCERPT_CHARS ? text.substring(0, EXCERPT_CHARS) + "..." : text;
  }

  /** Why no connection could be made, or empty if the failure came later. */
  static Optional<String> whyUnreachable(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof ConnectTimeoutException) {
        return Optional.of("connecting timed out");
      } else if (cause instanceof ConnectException) {
        return Optional.of("the connection was refused");
      } else if (cause instanceof UnknownHostException) {
        return Optional.of("its host name is unknown");
      } else if (cause instanceof NoRouteToHostException) {
        return Optional.of("there is no route to it");
      } else if (cause instanceof SSLException) {
        return Optional.of(
            "TLS failed; its certificate must be for its host name, and from a trusted authority");
      }
    }
    return Optional.empty();
  }
}
