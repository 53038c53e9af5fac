package org.geosparqlproxy.backend.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.geosparqlproxy.backend.Call;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import reactor.core.publisher.Mono;

/** Makes the {@code Authorization} header for one endpoint, and keeps secrets out of messages. */
final class Authenticator {
  private final Credentials credentials;
  private final String username;
  private final Secret secret;
  private volatile @Nullable DigestChallenge lastChallenge;

  Authenticator(Credentials credentials) {
    this.credentials = credentials;
    if (credentials instanceof Credentials.Basic basic) {
      username = basic.username();
      secret = basic.password();
    } else if (credentials instanceof Credentials.Digest digest) {
      username = digest.username();
      secret = digest.password();
    } else {
      username = "";
      secret = credentials instanceof Credentials.Bearer bearer ? bearer.token() : Secret.of("");
    }
  }

  /**
   * The header's value, or "" to send none.
   *
   * @param challenge what the store answered to this very request, if it has been sent before
   */
  Mono<String> header(Call call, URI url, @Nullable DigestChallenge challenge) {
    if (call.authorization() != null) {
      return Mono.just(call.authorization());
    }
    DigestChallenge digest = challenge == null ? lastChallenge : challenge;
    return secret
        .value()
        .map(
            value -> {
              if (digest != null) {
                return digest.answer(username, value, Endpoints.requestTarget(url));
              }
              if (credentials instanceof Credentials.Basic) {
                return "Basic " + basic(value);
              }
              return credentials instanceof Credentials.Bearer ? "Bearer " + value.strip() : "";
            });
  }

  /** The challenge in a 401 answer, if it is ours to meet. Later requests meet it unasked. */
  Optional<DigestChallenge> challenge(Call call, HttpHeaders headers) {
    if (call.authorization() != null || username.isEmpty()) {
      return Optional.empty();
    }
    Optional<DigestChallenge> challenge =
        DigestChallenge.in(headers.getOrEmpty(HttpHeaders.WWW_AUTHENTICATE));
    lastChallenge = challenge.orElse(null);
    return challenge;
  }

  /** For a store's error text, which may echo the request. */
  String redact(String text, Call call, URI url) {
    List<String> secrets = new ArrayList<>();
    secrets.add(username.isEmpty() ? "" : basic(secret.latest()));
    secrets.add(secret.latest().strip());
    secrets.add(Objects.toString(url.getRawQuery(), ""));
    secrets.add(Objects.toString(call.authorization(), "").replaceFirst("^\\S+\\s+", ""));
    String redacted = text;
    for (String hidden : secrets) {
      redacted = hidden.isEmpty() ? redacted : redacted.replace(hidden, "***");
    }
    return redacted.replaceAll("Digest username=.*", "***");
  }

  private String basic(String password) {
    return Base64.getEncoder().encodeToString((username + ":" + password).getBytes(UTF_8));
  }
}
