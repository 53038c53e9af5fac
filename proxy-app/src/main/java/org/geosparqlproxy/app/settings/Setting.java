package org.geosparqlproxy.app.settings;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName.Form;

/**
 * One thing that can be set, and the ways to spell it.
 *
 * @param path its dashed name's parts, among which {@link #INDEX} and {@link #KEY} are wildcards
 * @param type what its value becomes
 */
record Setting(List<String> path, Class<?> type) {
  /** Stands for a position in a list. */
  static final String INDEX = "0";

  /** Stands, at the end of a path, for a map's key. */
  static final String KEY = "*";

  String name() {
    return String.join(".", path).replace("." + INDEX, "[0]");
  }

  String variable() {
    return String.join("_", path).replace('-', '_').toUpperCase(Locale.ROOT);
  }

  /** Whether this only holds other settings. */
  boolean isGroup() {
    return type.isRecord();
  }

  /** Whether a flag or a file's key names this setting, in any of Spring's relaxed spellings. */
  boolean isNamed(ConfigurationPropertyName name) {
    int length = name.getNumberOfElements();
    for (int i = 0; i < Math.min(length, path.size()); i++) {
      String part = path.get(i);
      if (part.equals(KEY)) {
        return true;
      }
      boolean same =
          part.equals(INDEX)
              ? name.isNumericIndex(i)
              : part.replace("-", "").equals(name.getElement(i, Form.UNIFORM));
      if (!same) {
        return false;
      }
    }
    return length == path.size();
  }

  /** This setting's full name, with index and key filled in, if the variable sets it. */
  Optional<String> nameFor(String variable) {
    List<String> groups =
        path.stream()
            .map(
                part ->
                    switch (part) {
                      case INDEX -> "(\\d+)";
                      case KEY -> "(.+)";
                      default -> "(" + part.replace("-", "_?") + ")";
                    })
            .toList();
    Matcher matcher =
        Pattern.compile(String.join("_", groups)).matcher(variable.toLowerCase(Locale.ROOT));
    if (!matcher.matches()) {
      return Optional.empty();
    }
    StringBuilder name = new StringBuilder(path.get(0));
    for (int i = 1; i < path.size(); i++) {
      String part = path.get(i);
      boolean wildcard = part.equals(INDEX) || part.equals(KEY);
      name.append(wildcard ? "[" + matcher.group(i + 1) + "]" : "." + part);
    }
    return Optional.of(name.toString());
  }
}
