package org.geosparqlproxy.app.cli.survey;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.shared.PrefixMapping;
import org.apache.jena.sparql.core.TriplePath;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.path.Path;
import org.apache.jena.sparql.path.PathFactory;
import org.apache.jena.sparql.syntax.Element;
import org.apache.jena.sparql.syntax.ElementPathBlock;
import org.apache.jena.sparql.syntax.syntaxtransform.ElementTransformCopyBase;
import org.apache.jena.sparql.syntax.syntaxtransform.QueryTransformOps;
import org.apache.jena.sparql.util.FmtUtils;
import org.apache.jena.vocabulary.RDFS;
import org.geosparqlproxy.backend.Backend;
import org.geosparqlproxy.backend.Call;
import org.geosparqlproxy.executor.schema.SchemaCache;
import org.geosparqlproxy.functions.literal.Literals;
import org.geosparqlproxy.rewriter.entailment.Schema;
import org.geosparqlproxy.rules.Geo;

/**
 * The survey's questions to a store. A pattern is constant text, in which {@code any:hasGeometry}
 * and {@code any:hasSerialization} stand for that property and all its subproperties.
 */
final class Store {
  private static final String ANY = "urn:x-any:";
  private static final String PREFIXES =
      "PREFIX geo: <%s> PREFIX rdfs: <%s> PREFIX any: <%s> "
          .formatted(Geo.NAMESPACE, RDFS.uri, ANY);
  private static final String COUNT =
      "SELECT (COUNT(DISTINCT ?node) AS ?count) (SAMPLE(?node) AS ?example) ";
  private static final String IS_GEOMETRY =
      Literals.datatypes().stream()
          .sorted()
          .collect(Collectors.joining(">, <", "FILTER(isLiteral(?o) && DATATYPE(?o) IN (<", ">))"));
  private static final Node HAS_SERIALIZATION =
      NodeFactory.createURI(Geo.NAMESPACE + "hasSerialization");

  /** How many distinct nodes match a pattern, and one of them. */
  record Matches(long count, String example) {}

  private final Backend backend;
  private final Call call;
  private final Schema schema;

  Store(Backend backend, Call call) {
    this.backend = backend;
    this.call = call;
    this.schema =
        new SchemaCache(backend, Duration.ofMinutes(1))
            .get(call, List.of(), List.of())
            .blockOptional()
            .orElseThrow();
  }

  /** Every property from a geometry to its literal. */
  Set<Node> serialisations() {
    return subPropertiesOf(HAS_SERIALIZATION);
  }

  /** Includes the property itself, and is in a fixed order. */
  Set<Node> subPropertiesOf(Node property) {
    Set<Node> sorted = new TreeSet<>(Comparator.comparing(Node::getURI));
    schema.subPropertiesOf(property).stream().filter(Node::isURI).forEach(sorted::add);
    return sorted;
  }

  /** Scans all triples. */
  List<Node> propertiesWithGeometries() {
    return column("SELECT DISTINCT ?p { ?s ?p ?o " + IS_GEOMETRY + " } ORDER BY ?p");
  }

  /** A few named graphs that hold geometries; none if graphs are being surveyed already. */
  List<Node> graphsWithGeometries() {
    return call.hasDataset()
        ? List.of()
        : column("SELECT DISTINCT ?g { GRAPH ?g { ?s any:hasSerialization ?o } } LIMIT 3");
  }

  /** Streams each subject and value of a property to the calling thread. */
  void forEachValue(Node property, boolean onlyGeometries, BiConsumer<Node, Node> action) {
    Query query = parse("SELECT ?s ?o { ?s ?p ?o " + (onlyGeometries ? IS_GEOMETRY : "") + " }");
    Query bound = QueryTransformOps.replaceVars(query, Map.of(Var.alloc("p"), property));
    for (List<Binding> batch : backend.select(bound, call).toIterable(1)) {
      batch.forEach(row -> action.accept(row.get("s"), row.get("o")));
    }
  }

  /** The values of {@code ?node} in a pattern; empty if there are none. */
  Optional<Matches> count(String pattern) {
    return count(parse(COUNT + "{" + pattern + "}"));
  }

  Optional<Matches> count(Element pattern) {
    Query query = parse(COUNT + "{}");
    query.setQueryPattern(pattern);
    return count(query);
  }

  /** Whether any triple has this predicate. */
  boolean uses(Node property) {
    Query query = parse("ASK { ?s ?p ?o }");
    Query bound = QueryTransformOps.replaceVars(query, Map.of(Var.alloc("p"), property));
    return backend.ask(bound, call).blockOptional().orElseThrow();
  }

  static String name(Node node) {
    return node.isBlank() ? "a blank node" : FmtUtils.stringForNode(node, (PrefixMapping) null);
  }

  private Optional<Matches> count(Query query) {
    return rows(query).stream()
        .filter(row -> row.contains("example"))
        .findFirst()
        .map(
            row ->
                new Matches(
                    Long.parseLong(row.get("count").getLiteralLexicalForm()),
                    name(row.get("example"))));
  }

  private List<Node> column(String text) {
    Query query = parse(text);
    return rows(query).stream().map(row -> row.get(query.getProjectVars().get(0))).toList();
  }

  private List<Binding> rows(Query query) {
    return backend.select(query, call).flatMapIterable(batch -> batch).toStream().toList();
  }

  private Query parse(String text) {
    var expand =
        new ElementTransformCopyBase() {
          @Override
          public Element transform(ElementPathBlock block) {
            ElementPathBlock expanded = new ElementPathBlock();
            block.getPattern().forEach(step -> expanded.addTriplePath(withSubProperties(step)));
            return expanded;
          }
        };
    return QueryTransformOps.transform(QueryFactory.create(PREFIXES + text), expand);
  }

  private TriplePath withSubProperties(TriplePath step) {
    Node predicate = step.getPredicate();
    if (predicate == null || !predicate.isURI() || !predicate.getURI().startsWith(ANY)) {
      return step;
    }
    Node property = NodeFactory.createURI(predicate.getURI().replace(ANY, Geo.NAMESPACE));
    Path any =
        subPropertiesOf(property).stream()
            .map(PathFactory::pathLink)
            .reduce(PathFactory::pathAlt)
            .orElseThrow();
    return new TriplePath(step.getSubject(), any, step.getObject());
  }
}
