package org.geosparqlproxy.app.ops;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Optional;
import org.geosparqlproxy.app.settings.Checks;
import org.geosparqlproxy.app.settings.SettingsException;
import org.jspecify.annotations.Nullable;

/** The secret that operators and replicas share. */
final class AdminToken {
  private static final String SCHEME = "Bearer ";

  private final String token;

  AdminToken(String token) {
    Checks.require(
        token.matches("\\p{Graph}{16,}"),
        "The admin token must be at least 16 ASCII characters, with no spaces.");
    this.token = token;
  }

  static Optional<AdminToken> of(AdminSettings settings) {
    String file = settings.tokenFile();
    String text = file == null ? settings.token() : read(file);
    return Optional.ofNullable(text).map(String::strip).map(AdminToken::new);
  }

  /** The value of an {@code Authorization} header that presents this token. */
  String authorization() {
    return SCHEME + token;
  }

  /** Whether the header presents this token. The time taken says nothing of the token. */
  boolean isIn(@Nullable String authorization) {
    return authorization != null
        && authorization.regionMatches(true, 0, SCHEME, 0, SCHEME.length())
        && MessageDigest.isEqual(
            authorization.substring(SCHEME.length()).getBytes(UTF_8), token.getBytes(UTF_8));
  }

  private static String read(String file) {
    try {
      return Files.readString(Path.of(file));
    } catch (IOException e) {
      throw new SettingsException(
          "Cannot read %s, which proxy.admin.token-file names.".formatted(file));
    }
  }
}
