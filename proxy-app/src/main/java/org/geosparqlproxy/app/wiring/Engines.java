package org.geosparqlproxy.app.wiring;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.shared.JenaException;
import org.geosparqlproxy.app.settings.GeometrySourceSettings;
import org.geosparqlproxy.app.settings.LimitSettings;
import org.geosparqlproxy.app.settings.ProxySettings;
import org.geosparqlproxy.app.settings.SettingsException;
import org.geosparqlproxy.backend.Backend;
import org.geosparqlproxy.executor.Engine;
import org.geosparqlproxy.executor.EngineSettings;
import org.geosparqlproxy.functions.GeoFunctions;
import org.geosparqlproxy.rewriter.syntax.RejectedException;
import org.geosparqlproxy.rewriter.syntax.SparqlParser;
import org.geosparqlproxy.rules.GeometrySource;
import org.jspecify.annotations.Nullable;
import org.springframework.util.unit.DataSize;

/** Makes the engine that the settings describe. */
public final class Engines {
  private static final String PROBE = "auto";

  private Engines() {}

  /**
   * An engine before the backend, which the caller still has to close.
   *
   * @throws SettingsException if a prefix, a geometry source or a function's name is at fault
   */
  public static Engine create(Backend backend, ProxySettings settings) {
    checkPrefixes(settings);
    EngineSettings defaults = EngineSettings.defaults();
    LimitSettings limits = settings.limits();
    List<String> functions = settings.backend().functions();
    long queryBytes = bytes(limits.queryMemory(), defaults.queryBytes());
    return new Engine(
        backend,
        new EngineSettings(
            settings.syntax(),
            sources(settings.geometrySources()),
            settings.index().maxAgeFor(settings.backend()).orElse(null),
            bytes(settings.index().memory(), defaults.indexBytes()),
            settings.query().schemaMaxAge(),
            queryBytes,
            bytes(limits.totalMemory(), Math.max(queryBytes, defaults.totalQueryBytes())),
            limits.backendRequests(),
            functionIris(functions),
            functions.contains(PROBE)));
  }

  private static long bytes(@Nullable DataSize given, long otherwise) {
    return given == null ? otherwise : given.toBytes();
  }

  /** A bad prefix would otherwise show as a syntax error in each query that passes through. */
  private static void checkPrefixes(ProxySettings settings) {
    if (settings.query().prefixes().isEmpty()) {
      return;
    }
    SparqlParser parser = new SparqlParser(settings.syntax());
    try {
      parser.query(parser.withPrefixes("ASK {}"));
    } catch (RejectedException | IllegalArgumentException | JenaException e) {
      throw new SettingsException("Bad value for proxy.query.prefixes: " + e.getMessage());
    }
  }

  private static List<GeometrySource> sources(GeometrySourceSettings settings) {
    try {
      return Stream.concat(
              settings.builtIn().stream().map(GeometrySource::builtIn),
              settings.custom().stream().map(Engines::source))
          .toList();
    } catch (IllegalArgumentException e) {
      throw new SettingsException("Bad value for proxy.geometry-sources: " + e.getMessage());
    }
  }

  private static GeometrySource source(GeometrySourceSettings.Custom custom) {
    return custom.literal() != null
        ? GeometrySource.literal(custom.name(), custom.literal())
        : GeometrySource.latLong(
            custom.name(),
            Objects.requireNonNull(custom.latitude()),
            Objects.requireNonNull(custom.longitude()));
  }

  private static Set<String> functionIris(List<String> names) {
    return names.stream()
        .filter(name -> !name.equals(PROBE))
        .map(Engines::functionIri)
        .collect(Collectors.toSet());
  }

  private static String functionIri(String name) {
    String iri =
        name.startsWith(GeoFunctions.NAMESPACE)
            ? name
            : GeoFunctions.NAMESPACE + name.replaceFirst("^geof:", "");
    if (GeoFunctions.function(iri).isEmpty()) {
      throw new SettingsException(
          "Bad value for proxy.backend.functions: " + GeoFunctions.unknown(iri));
    }
    return iri;
  }
}
