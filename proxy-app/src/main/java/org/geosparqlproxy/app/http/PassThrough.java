package org.geosparqlproxy.app.http;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.geosparqlproxy.backend.Backend;
import org.geosparqlproxy.backend.Call;
import org.springframework.http.HttpHeaders;
import reactor.core.publisher.Mono;

/** Sends a query to the store, and its answer back unparsed, with its status and warnings. */
record PassThrough(Backend backend) {
  /** Headers that the proxy sets itself, or that are about the store's origin rather than ours. */
  private static final Set<String> NOT_PASSED_ON =
      Set.of(
          "accept-ranges",
          "alt-svc",
          "content-length",
          "content-security-policy",
          "strict-transport-security",
          "x-content-type-options",
          "x-request-id");

  Mono<Void> answer(String query, String accept, Call call, Exchange exchange) {
    exchange.notePassedThrough();
    return backend
        .forward(query, accept, call)
        .flatMap(
            answer ->
                exchange.reply().stream(
                    answer.status(), ours -> copy(answer.headers(), ours), answer.body()));
  }

  private static void copy(Map<String, List<String>> theirs, HttpHeaders ours) {
    theirs.forEach(
        (name, values) -> {
          String lower = name.toLowerCase(Locale.ROOT);
          if (!NOT_PASSED_ON.contains(lower) && !lower.startsWith("access-control-")) {
            values.forEach(value -> ours.add(name, value));
          }
        });
  }
}
