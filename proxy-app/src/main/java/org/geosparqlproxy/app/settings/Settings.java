package org.geosparqlproxy.app.settings;

import static org.springframework.core.env.StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME;
import static org.springframework.core.env.StandardEnvironment.SYSTEM_PROPERTIES_PROPERTY_SOURCE_NAME;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.web.context.reactive.StandardReactiveWebEnvironment;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MutablePropertySources;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/**
 * All settings, read and checked without starting anything. Flags win over system properties, these
 * over {@code PROXY_} variables, and these over files, of which the last wins.
 */
public final class Settings {
  private final ConfigurableEnvironment environment = new StandardReactiveWebEnvironment();
  private final List<String> ignoredVariables;
  private final List<Object> records;

  /**
   * Reads the flags, and this process's environment.
   *
   * @throws SettingsException if anything is unknown or has a bad value
   */
  public static Settings load(String... flags) {
    return load(List.of(flags), System.getenv());
  }

  /** As {@link #load(String...)}, with the given environment variables. */
  public static Settings load(List<String> flags, Map<String, String> variables) {
    return new Settings(CommandLine.parse(flags), variables, Catalog.APPLICATION);
  }

  /** The proxy's settings with none given, whatever this process was told. */
  public static ProxySettings defaults() {
    return new Binder(List.of())
        .bindOrCreate(Catalog.prefixOf(ProxySettings.class), ProxySettings.class);
  }

  /** One line of help for each flag. */
  public static String flagHelp() {
    return Arrays.stream(Flag.values())
        .map(flag -> "  %-22s %s\n".formatted(flag.synopsis(), flag.help))
        .collect(Collectors.joining());
  }

  private Settings(CommandLine commandLine, Map<String, String> allVariables, Catalog catalog) {
    Variables variables = Variables.read(allVariables, catalog);
    ignoredVariables = List.copyOf(variables.ignored());

    MutablePropertySources sources = environment.getPropertySources();
    sources.replace(
        SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME,
        new SystemEnvironmentPropertySource(
            SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME, variables.others()));
    sources.addAfter(
        SYSTEM_PROPERTIES_PROPERTY_SOURCE_NAME,
        new Source("the environment", variables.values()).checked(catalog));
    sources.addFirst(new Source("the system properties", systemProperties()).checked(catalog));
    sources.addFirst(new Source("the command line", commandLine.values()).checked(catalog));
    List<String> files = new ArrayList<>(commandLine.configFiles());
    String named = allVariables.getOrDefault(Variables.CONFIG, "");
    if (!named.isEmpty()) {
      files.add(0, named);
    }
    for (String file : files) {
      sources.addAfter(
          SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME,
          new Source(file, SettingsFile.read(Path.of(file))).checked(catalog));
    }
    ConfigurationPropertySources.attach(environment);

    records = catalog.records().stream().<Object>map(this::bind).toList();
  }

  /** The settings of the proxy itself. */
  public ProxySettings proxy() {
    return get(ProxySettings.class);
  }

  /** The values of a record that is annotated with {@link ConfigurationProperties}. */
  public <T> T get(Class<T> type) {
    return records.stream().filter(type::isInstance).map(type::cast).findFirst().orElseThrow();
  }

  /** The values of all such records. The server makes each a bean. */
  public List<Object> records() {
    return records;
  }

  /** The {@code PROXY_} variables that were taken for another program's. */
  public List<String> ignoredVariables() {
    return ignoredVariables;
  }

  /** The same settings as Spring sees them. */
  public ConfigurableEnvironment environment() {
    return environment;
  }

  private <T> T bind(Class<T> type) {
    try {
      return Binder.get(environment).bindOrCreate(Catalog.prefixOf(type), type);
    } catch (BindException e) {
      throw BadValue.explain(e);
    }
  }

  private static Map<String, String> systemProperties() {
    return System.getProperties().stringPropertyNames().stream()
        .filter(name -> name.startsWith("proxy."))
        .collect(Collectors.toMap(name -> name, name -> System.getProperty(name, "")));
  }
}
