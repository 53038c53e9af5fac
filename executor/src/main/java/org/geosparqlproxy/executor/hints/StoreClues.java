package org.geosparqlproxy.executor.hints;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.core.TriplePath;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.syntax.Element;
import org.apache.jena.sparql.syntax.ElementData;
import org.apache.jena.sparql.syntax.ElementGroup;
import org.apache.jena.vocabulary.RDFS;
import org.geosparqlproxy.backend.Backend;
import org.geosparqlproxy.backend.Call;
import org.geosparqlproxy.executor.report.Hint;
import org.geosparqlproxy.rewriter.QueryOptions;
import org.geosparqlproxy.rules.Geo;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Asks the store small questions about how its data is modelled. */
final class StoreClues {
  private static final Var FEATURE = Var.alloc("feature");
  private static final Var SUB = Var.alloc("sub");
  private static final Var KIND = Var.alloc("kind");
  private static final Var SUPER = Var.alloc("super");
  private static final Node INTERSECTS = NodeFactory.createURI(Geo.NAMESPACE + "sfIntersects");
  private static final int MAX_TERMS = 50;

  private final Backend backend;
  private final Rerun rerun;
  private final Query query;
  private final Call call;

  /** The questions go to the dataset of this query and call. */
  StoreClues(Backend backend, Rerun rerun, Query query, Call call) {
    this.backend = backend;
    this.rerun = rerun;
    this.query = query;
    this.call = call;
  }

  /** A sentence that names a stored subproperty or subclass of something that the query uses. */
  Mono<String> schemaExample(QueryFacts facts) {
    Set<Node> used = new LinkedHashSet<>(facts.predicates());
    if (!facts.relationEnds().isEmpty()) {
      used.addAll(Geo.DEFAULT_GEOMETRY_LINKS);
      used.add(Geo.HAS_GEOMETRY);
      used.addAll(Geo.SERIALISATIONS);
    }
    facts.constants().stream().filter(Node::isURI).forEach(used::add);
    ElementData terms = new ElementData();
    terms.add(KIND);
    terms.add(SUPER);
    for (Node term : used.stream().limit(MAX_TERMS).toList()) {
      for (Node kind : List.of(RDFS.Nodes.subPropertyOf, RDFS.Nodes.subClassOf)) {
        terms.add(Binding.builder().add(KIND, kind).add(SUPER, term).build());
      }
    }
    ElementGroup pattern = BuiltInSources.group(new TriplePath(Triple.create(SUB, KIND, SUPER)));
    pattern.getElements().add(0, terms);
    return first(pattern)
        .filter(row -> row.get(SUB).isURI())
        .map(
            row ->
                "The store has <%s> rdfs:%s <%s>."
                    .formatted(row.get(SUB), row.get(KIND).getLocalName(), row.get(SUPER)));
  }

  /** A hint for each built-in geometry source that is off, and that the data needs. */
  Flux<Hint> unreadSources(QueryOptions options) {
    return Flux.fromIterable(BuiltInSources.NAMES)
        .concatMap(
            name ->
                first(BuiltInSources.needing(name, FEATURE))
                    .map(row -> row.get(FEATURE))
                    .filterWhen(feature -> hasNoGeometry(feature, name, options))
                    .map(feature -> sourceHint(name, feature)));
  }

  /** Whatever has a geometry intersects itself. */
  private Mono<Boolean> hasNoGeometry(Node feature, String source, QueryOptions options) {
    // A blank node can't be named in another request, so any resource like it stands in.
    Node subject = feature.isURI() ? feature : FEATURE;
    Element pattern =
        BuiltInSources.group(
            new TriplePath(subject, BuiltInSources.pathOf(source), Var.alloc("value")),
            new TriplePath(Triple.create(subject, INTERSECTS, subject)));
    var deriving =
        new QueryOptions(true, options.entailment(), options.geometry(), options.pushdown());
    return rerun
        .hasRows(Queries.select(pattern, query), deriving)
        .map(found -> !found)
        .onErrorReturn(false);
  }

  private static Hint sourceHint(String name, Node feature) {
    return new Hint(
        "needs-geometry-source",
        "Resources here%s have their position in the %s vocabulary, and no GeoSPARQL geometry."
            .formatted(feature.isURI() ? ", such as <" + feature.getURI() + ">," : "", name),
        "Start the proxy with --proxy.geometry-sources.built-in=" + name + ".");
  }

  private Mono<Binding> first(Element pattern) {
    return Flux.defer(() -> backend.select(Queries.select(pattern, query), call))
        .flatMapIterable(rows -> rows)
        .next()
        .onErrorComplete();
  }
}
