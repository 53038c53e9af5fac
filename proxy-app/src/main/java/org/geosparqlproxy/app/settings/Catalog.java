package org.geosparqlproxy.app.settings;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.boot.context.annotation.ImportCandidates;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.util.ClassUtils;

/**
 * Every setting there is, read from the application's {@link ConfigurationProperties} records. That
 * annotation's file in {@code META-INF/spring} lists them, as a search would slow the start.
 */
final class Catalog {
  static final Catalog APPLICATION = new Catalog(listed());

  private final List<Class<?>> records;
  private final List<Setting> settings = new ArrayList<>();

  private Catalog(List<Class<?>> records) {
    this.records = records;
    for (Class<?> type : records) {
      add(List.of(prefixOf(type).split("\\.", -1)), ResolvableType.forClass(type));
    }
  }

  static String prefixOf(Class<?> type) {
    return Objects.requireNonNull(
            AnnotationUtils.findAnnotation(type, ConfigurationProperties.class))
        .prefix();
  }

  List<Class<?>> records() {
    return records;
  }

  Stream<Setting> groups() {
    return settings.stream().filter(Setting::isGroup);
  }

  Stream<Setting> leaves() {
    return settings.stream().filter(setting -> !setting.isGroup());
  }

  /** The setting or group of that name. */
  Optional<Setting> named(String name) {
    ConfigurationPropertyName parsed = ConfigurationPropertyName.adapt(name, '.');
    return settings.stream().filter(setting -> setting.isNamed(parsed)).findFirst();
  }

  private void add(List<String> path, ResolvableType type) {
    Class<?> raw = type.toClass();
    settings.add(new Setting(path, raw));
    if (raw.isRecord()) {
      for (RecordComponent component : raw.getRecordComponents()) {
        add(
            below(path, DataObjectPropertyName.toDashedForm(component.getName())),
            ResolvableType.forType(component.getGenericType()));
      }
    } else if (Collection.class.isAssignableFrom(raw)) {
      add(below(path, Setting.INDEX), type.getGeneric(0));
    } else if (Map.class.isAssignableFrom(raw)) {
      add(below(path, Setting.KEY), type.getGeneric(1));
    }
  }

  private static List<String> below(List<String> path, String part) {
    return Stream.concat(path.stream(), Stream.of(part)).toList();
  }

  private static List<Class<?>> listed() {
    ClassLoader loader = Catalog.class.getClassLoader();
    return ImportCandidates.load(ConfigurationProperties.class, loader).getCandidates().stream()
        .<Class<?>>map(name -> ClassUtils.resolveClassName(name, loader))
        .toList();
  }
}
