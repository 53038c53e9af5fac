package org.geosparqlproxy.app.cli.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.geosparqlproxy.app.cli.survey.Report.Advice;
import org.geosparqlproxy.app.settings.GeometrySourceSettings.Custom;
import org.geosparqlproxy.app.settings.ProxySettings;
import org.geosparqlproxy.executor.hints.BuiltInSources;
import org.geosparqlproxy.rewriter.QueryOptions.Entailment;
import org.geosparqlproxy.rewriter.QueryOptions.GeometryChoice;
import org.geosparqlproxy.rules.Geo;

/** Works out the settings that a store's data needs, and that are not in force. */
final class Advisor {
  /** From here on, fetching a layer for each query takes longer than people like to wait. */
  private static final long WORTH_AN_INDEX = 10_000;

  private final Store store;
  private final ProxySettings settings;

  Advisor(Store store, ProxySettings settings) {
    this.store = store;
    this.settings = settings;
  }

  /** The other properties hold geometry literals, and are no serialisation properties. */
  List<Advice> advise(Set<Node> otherProperties, long geometries) {
    return Stream.of(
            geometries == 0 ? namedGraphs() : Stream.<Advice>empty(),
            anyGeometry().stream(),
            entailment().stream(),
            builtInSources().stream(),
            customSources(otherProperties).stream(),
            index(geometries).stream())
        .flatMap(advice -> advice)
        .toList();
  }

  private Stream<Advice> namedGraphs() {
    return store.graphsWithGeometries().stream()
        .map(
            graph ->
                new Advice(
                    "--graph=" + graph,
                    "This named graph has geometries, and the default graph has none. Check it with"
                        + " this flag, and query it with GRAPH or FROM."));
  }

  private Optional<Advice> anyGeometry() {
    if (settings.query().geometry() == GeometryChoice.ANY) {
      return Optional.empty();
    }
    return store
        .count(
            "?node any:hasGeometry []"
                + " FILTER NOT EXISTS { ?node any:hasDefaultGeometry [] }"
                + " FILTER NOT EXISTS { ?node any:defaultGeometry [] }")
        .map(
            features ->
                new Advice(
                    "--proxy.query.geometry=any",
                    ("Topological predicates miss the features that have no default geometry: %d,"
                            + " such as %s.")
                        .formatted(features.count(), features.example())));
  }

  private Optional<Advice> entailment() {
    if (settings.query().entailment() == Entailment.RDFS) {
      return Optional.empty();
    }
    return Stream.concat(
            store.subPropertiesOf(Geo.HAS_GEOMETRY).stream(), store.serialisations().stream())
        .filter(property -> !property.getURI().startsWith(Geo.NAMESPACE))
        .filter(store::uses)
        .findFirst()
        .map(
            property ->
                new Advice(
                    "--proxy.query.entailment=rdfs",
                    "The data reaches geometries through its own subproperties, such as %s."
                        .formatted(Store.name(property))));
  }

  private Optional<Advice> builtInSources() {
    List<String> names = new ArrayList<>(settings.geometrySources().builtIn());
    List<String> needs = new ArrayList<>();
    for (String name : BuiltInSources.NAMES) {
      if (!names.contains(name)) {
        store
            .count(BuiltInSources.needing(name, Var.alloc("node")))
            .ifPresent(
                found -> {
                  names.add(name);
                  needs.add("%d in %s, such as %s".formatted(found.count(), name, found.example()));
                });
      }
    }
    return needs.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Advice(
                "--proxy.geometry-sources.built-in=" + String.join(",", names),
                "Resources have a position only in another vocabulary: %s."
                    .formatted(String.join("; ", needs))));
  }

  private List<Advice> customSources(Set<Node> properties) {
    List<Custom> custom = settings.geometrySources().custom();
    // A path as text names each of its properties in full.
    String read =
        Stream.concat(
                BuiltInSources.NAMES.stream().map(name -> BuiltInSources.pathOf(name).toString()),
                custom.stream().map(Custom::literal))
            .collect(Collectors.joining(" "));
    List<Advice> advice = new ArrayList<>();
    for (Node property : properties) {
      if (!read.contains(Store.name(property))) {
        advice.add(
            new Advice(
                "'--proxy.geometry-sources.custom[%d].literal=%s'"
                    .formatted(
                        custom.size() + advice.size(), Store.name(property).replace("'", "'\\''")),
                "This property holds geometry literals, which topological predicates don't see."));
      }
    }
    return advice;
  }

  private Optional<Advice> index(long geometries) {
    return geometries < WORTH_AN_INDEX || settings.index().maxAgeFor(settings.backend()).isPresent()
        ? Optional.empty()
        : Optional.of(
            new Advice(
                "--index=10m",
                "With this many geometries, keeping them in memory saves fetching them for each"
                    + " query. Changes that bypass the proxy then show up to 10 minutes late."));
  }
}
