package org.geosparqlproxy.backend.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URLDecoder;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Facts about a store's URL, whose user and query parts may hold secrets. Works on the authority,
 * because {@link URI} finds no host in a name with an underscore, as containers often have.
 */
final class Endpoints {
  private static final Pattern LOOPBACK =
      Pattern.compile("(?i)(localhost|127(\\.\\d+){3}|\\[::1])(:\\d+)?");
  private static final Pattern RESERVED_PARAMETER =
      Pattern.compile("(?:^|&)(timeout|query|update)=");

  private Endpoints() {}

  static void check(URI url) {
    if (url.getRawAuthority() == null || !String.valueOf(url.getScheme()).matches("(?i)https?")) {
      throw new IllegalArgumentException(
          "The store's URL must start with http:// or https://, as in http://localhost:3030/ds");
    }
    Matcher reserved = RESERVED_PARAMETER.matcher(Objects.toString(url.getRawQuery(), ""));
    if (reserved.find()) {
      throw new IllegalArgumentException(
          "Remove the parameter '%s' from the store's URL: with it a store may give a wrong or partial answer as a whole one"
              .formatted(reserved.group(1)));
    }
  }

  static String printable(URI url) {
    return url.getScheme() + "://" + hostAndPort(url) + url.getRawPath();
  }

  static URI withoutUser(URI url) {
    return URI.create(printable(url) + (url.getRawQuery() == null ? "" : "?" + url.getRawQuery()));
  }

  /** What stands in the request line. */
  static String requestTarget(URI url) {
    String path = url.getRawPath().isEmpty() ? "/" : url.getRawPath();
    return url.getRawQuery() == null ? path : path + "?" + url.getRawQuery();
  }

  static Optional<Credentials> credentialsIn(URI url) {
    int at = url.getRawAuthority().lastIndexOf('@');
    if (at < 0) {
      return Optional.empty();
    }
    String[] user = url.getRawAuthority().substring(0, at).split(":", 2);
    return Optional.of(
        new Credentials.Basic(decode(user[0]), Secret.of(user.length > 1 ? decode(user[1]) : "")));
  }

  static boolean isLoopback(URI url) {
    return LOOPBACK.matcher(hostAndPort(url)).matches();
  }

  static boolean sameOrigin(URI a, URI b) {
    return b.getRawAuthority() != null && origin(a).equals(origin(b));
  }

  private static String origin(URI url) {
    return (url.getScheme() + "://" + hostAndPort(url))
        .toLowerCase(Locale.ROOT)
        .replaceFirst("^(http://.*):80$|^(https://.*):443$", "$1$2");
  }

  private static String hostAndPort(URI url) {
    String authority = Objects.toString(url.getRawAuthority(), "");
    return authority.substring(authority.lastIndexOf('@') + 1);
  }

  private static String decode(String part) {
    return URLDecoder.decode(part.replace("+", "%2B"), UTF_8);
  }
}
