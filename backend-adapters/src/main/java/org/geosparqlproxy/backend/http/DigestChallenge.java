package org.geosparqlproxy.backend.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geosparqlproxy.backend.BackendException;
import org.geosparqlproxy.backend.BackendException.Kind;

/** A store's demand for HTTP Digest authentication (RFC 7616), which can be answered many times. */
final class DigestChallenge {
  private static final Pattern SCHEME = Pattern.compile("(?i)(?:^|,)\\s*Digest\\s");
  private static final Pattern PARAMETER =
      Pattern.compile("([\\w-]+)\\s*=\\s*(?:\"((?:[^\"\\\\]++|\\\\.)*+)\"|([^\\s,]*))");
  private static final Map<String, String> HASHES =
      Map.of("MD5", "MD5", "SHA-256", "SHA-256", "SHA-512-256", "SHA-512/256");

  private final Map<String, String> parameters;
  private final String hashName;
  private final AtomicInteger uses = new AtomicInteger();

  private DigestChallenge(Map<String, String> parameters, String hashName) {
    this.parameters = parameters;
    this.hashName = hashName;
  }

  /** The first challenge among {@code WWW-Authenticate} values that can be answered. */
  static Optional<DigestChallenge> in(List<String> headers) {
    for (String header : headers) {
      Matcher scheme = SCHEME.matcher(header);
      if (!scheme.find()) {
        continue;
      }
      Map<String, String> parameters = new HashMap<>();
      Matcher found = PARAMETER.matcher(header.substring(scheme.end()));
      while (found.find()) {
        parameters.putIfAbsent(
            found.group(1).toLowerCase(Locale.ROOT),
            found.group(2) == null ? found.group(3) : found.group(2).replaceAll("\\\\(.)", "$1"));
      }
      String hashName = HASHES.get(algorithm(parameters).replace("-SESS", ""));
      if (hashName != null && parameters.containsKey("nonce")) {
        return Optional.of(new DigestChallenge(parameters, hashName));
      }
    }
    return Optional.empty();
  }

  /** The {@code Authorization} value for one POST. */
  String answer(String username, String password, String target) {
    return answer(
        username, password, "POST", target, UUID.randomUUID().toString().replace("-", ""));
  }

  String answer(String username, String password, String method, String target, String ownNonce) {
    String realm = parameters.getOrDefault("realm", "");
    String nonce = parameters.getOrDefault("nonce", "");
    String identity = hash(username, realm, password);
    if (algorithm(parameters).endsWith("-SESS")) {
      identity = hash(identity, nonce, ownNonce);
    }
    String request = hash(method, target);
    List<String> fields = new ArrayList<>();
    fields.add(quoted("username", username));
    fields.add(quoted("realm", realm));
    fields.add(quoted("nonce", nonce));
    fields.add(quoted("uri", target));
    fields.add("algorithm=" + parameters.getOrDefault("algorithm", "MD5"));
    if (parameters.containsKey("qop")) {
      String count = "%08x".formatted(uses.incrementAndGet());
      fields.add("qop=auth, nc=" + count);
      fields.add(quoted("cnonce", ownNonce));
      fields.add(quoted("response", hash(identity, nonce, count, ownNonce, "auth", request)));
    } else {
      fields.add(quoted("response", hash(identity, nonce, request)));
    }
    String opaque = parameters.get("opaque");
    if (opaque != null) {
      fields.add(quoted("opaque", opaque));
    }
    return "Digest " + String.join(", ", fields);
  }

  private static String algorithm(Map<String, String> parameters) {
    return parameters.getOrDefault("algorithm", "MD5").toUpperCase(Locale.ROOT);
  }

  private static String quoted(String name, String value) {
    return name + "=\"" + value.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
  }

  private String hash(String... parts) {
    try {
      byte[] text = String.join(":", parts).getBytes(UTF_8);
      return HexFormat.of().formatHex(MessageDigest.getInstance(hashName).digest(text));
    } catch (NoSuchAlgorithmException e) {
      throw new BackendException(
          Kind.UNAUTHORIZED, "The store asks for " + hashName + ", which this Java lacks", e);
    }
  }
}
