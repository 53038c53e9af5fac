package org.geosparqlproxy.app.settings;

import java.net.URI;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.springframework.beans.BeanInstantiationException;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.origin.PropertySourceOrigin;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.util.ClassUtils;
import org.springframework.util.unit.DataSize;

/** Puts a failure to bind a setting into words for an operator. */
final class BadValue {
  private BadValue() {}

  static SettingsException explain(BindException failure) {
    String cause = String.valueOf(NestedExceptionUtils.getMostSpecificCause(failure).getMessage());
    if (failure.getCause() instanceof BeanInstantiationException) {
      return new SettingsException(cause); // a record's own check, which names the setting
    }
    ConfigurationProperty property = failure.getProperty();
    if (property == null) {
      return new SettingsException("Bad value for %s: %s".formatted(failure.getName(), cause));
    }
    Class<?> type = ClassUtils.resolvePrimitiveIfNecessary(failure.getTarget().getType().toClass());
    // A URL may hold a password.
    String value = type == URI.class ? "" : " '" + property.getValue() + "'";
    String place =
        property.getOrigin() instanceof PropertySourceOrigin origin
            ? " in " + origin.getPropertySource().getName()
            : "";
    return new SettingsException(
        "Bad value%s for %s%s: expected %s."
            .formatted(value, failure.getName(), place, expected(type)));
  }

  private static String expected(Class<?> type) {
    if (type.isEnum()) {
      return Arrays.stream(type.getEnumConstants())
          .map(constant -> constant.toString().toLowerCase(Locale.ROOT))
          .collect(Collectors.joining(" or "));
    } else if (type == Boolean.class) {
      return "true or false";
    } else if (type == Integer.class || type == Long.class) {
      return "a whole number";
    } else if (type == Duration.class) {
      return "a time such as 30s or 10m";
    } else if (type == DataSize.class) {
      return "a size such as 512KB or 64MB";
    } else if (type == URI.class) {
      return "a URL";
    }
    return "a " + type.getSimpleName().toLowerCase(Locale.ROOT);
  }
}
