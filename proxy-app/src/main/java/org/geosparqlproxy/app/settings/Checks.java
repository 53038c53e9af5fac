package org.geosparqlproxy.app.settings;

import java.net.URI;
import java.time.Duration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.util.unit.DataSize;

/** The checks that the settings records share. An unset value passes each of them. */
public final class Checks {
  private Checks() {}

  public static void require(boolean condition, String message) {
    if (!condition) {
      throw new SettingsException(message);
    }
  }

  public static void positive(String name, @Nullable Integer value) {
    require(value == null || value > 0, name + " must be more than 0.");
  }

  public static void positive(String name, @Nullable Duration value) {
    require(value == null || value.toMillis() > 0, name + " must be more than 0.");
  }

  public static void positive(String name, @Nullable DataSize value) {
    require(value == null || value.toBytes() > 0, name + " must be more than 0.");
  }

  public static void port(String name, @Nullable Integer value) {
    require(value == null || (value >= 0 && value <= 65_535), name + " must be from 0 to 65535.");
  }

  public static void httpUrl(String name, @Nullable URI url) {
    if (url == null) {
      return;
    }
    String scheme = String.valueOf(url.getScheme()).toLowerCase(Locale.ROOT);
    require(
        (scheme.equals("http") || scheme.equals("https")) && url.getRawAuthority() != null,
        name + " must be a URL that starts with http:// or https://.");
    require(!url.getRawAuthority().contains("@"), name + " must not hold a name or a password.");
  }
}
