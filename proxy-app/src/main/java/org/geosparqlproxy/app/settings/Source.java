package org.geosparqlproxy.app.settings;

import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.springframework.core.env.MapPropertySource;

/**
 * Settings from one place.
 *
 * @param place where they come from, as it reads after "in"
 * @param values the settings by name, as they were written
 */
record Source(String place, Map<String, String> values) {
  /** Spring Boot's own settings, which are let through unchecked. */
  private static final Pattern FRAMEWORK = Pattern.compile("(spring|server|logging)\\..+");

  private static final Pattern BARE_NUMBER = Pattern.compile("[1-9]\\d*");

  /** The values that set something; fails at the first name that is no setting. */
  MapPropertySource checked(Catalog catalog) {
    Map<String, Object> checked = new LinkedHashMap<>();
    values.forEach(
        (name, value) -> {
          if (FRAMEWORK.matcher(name).matches() || sets(name, value, catalog)) {
            checked.put(name, value);
          }
        });
    return new MapPropertySource(place, checked);
  }

  private boolean sets(String name, String value, Catalog catalog) {
    Setting setting = catalog.named(name).orElseThrow(() -> unknown(name, catalog));
    if (value.isEmpty() || value.equals("{}")) {
      // Templates leave blanks for "not set". Only a list can be set to nothing.
      return Collection.class.isAssignableFrom(setting.type());
    }
    if (setting.isGroup()) {
      throw unknown(name, catalog);
    }
    if (setting.type() == Duration.class && BARE_NUMBER.matcher(value).matches()) {
      throw new SettingsException(
          "%s in %s needs a unit, such as %ss or %sm.".formatted(name, place, value, value));
    }
    return true;
  }

  private SettingsException unknown(String name, Catalog catalog) {
    List<String> known = catalog.leaves().map(Setting::name).toList();
    String rooted = name.startsWith("proxy.") ? name : "proxy." + name;
    return new SettingsException(
        "Unknown setting %s in %s.%s docs/settings.md lists them all."
            .formatted(name, place, Spelling.suggestion(rooted, known)));
  }
}
