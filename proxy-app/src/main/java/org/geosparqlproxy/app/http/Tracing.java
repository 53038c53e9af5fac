package org.geosparqlproxy.app.http;

import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;

/** The headers by which a request is followed through logs. Malformed ones are dropped. */
final class Tracing {
  static final String REQUEST_ID = "X-Request-Id";

  private static final String PARENT = "traceparent";
  private static final String STATE = "tracestate";
  private static final Pattern VALID_ID = Pattern.compile("[\\w.:=-]{1,64}");
  private static final Pattern VALID_PARENT =
      Pattern.compile("(?!ff)[0-9a-f]{2}-(?!0{32})[0-9a-f]{32}-(?!0{16})[0-9a-f]{16}-[0-9a-f]{2}");
  private static final Pattern VALID_STATE = Pattern.compile("[ -~]{1,512}");

  private Tracing() {}

  /** The id that the client or a gateway gave, or a new one. */
  static String requestId(HttpHeaders headers) {
    String given = headers.getFirst(REQUEST_ID);
    return given != null && VALID_ID.matcher(given).matches()
        ? given
        : HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
  }

  /** The W3C trace context to pass on to the store. */
  static Map<String, String> context(HttpHeaders headers) {
    String parent = headers.getFirst(PARENT);
    if (parent == null || !VALID_PARENT.matcher(parent).matches()) {
      return Map.of();
    }
    String state = String.join(",", headers.getOrEmpty(STATE));
    return VALID_STATE.matcher(state).matches()
        ? Map.of(PARENT, parent, STATE, state)
        : Map.of(PARENT, parent);
  }
}
