package org.geosparqlproxy.backend;

import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import reactor.core.publisher.Flux;

/**
 * A store's answer, unparsed.
 *
 * @param status the HTTP status
 * @param headers the headers, less those about the connection and cookies; looked up in any case
 * @param body the bytes. Subscribe once, or cancel, to free the connection. It ends with a {@link
 *     BackendException} if the store's connection broke.
 */
public record RawAnswer(int status, Map<String, List<String>> headers, Flux<ByteBuffer> body) {
  public RawAnswer {
    Map<String, List<String>> anyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    anyCase.putAll(headers);
    headers = Collections.unmodifiableMap(anyCase);
  }
}
