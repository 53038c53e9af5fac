package org.geosparqlproxy.executor.schema;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.syntax.Element;
import org.apache.jena.sparql.syntax.ElementData;
import org.apache.jena.sparql.syntax.ElementGroup;
import org.apache.jena.sparql.syntax.ElementNamedGraph;
import org.apache.jena.sparql.syntax.ElementUnion;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.geosparqlproxy.backend.Backend;
import org.geosparqlproxy.backend.Call;
import org.geosparqlproxy.backend.Dialect;
import org.geosparqlproxy.rewriter.entailment.Schema;
import org.geosparqlproxy.rewriter.syntax.RejectedException;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** Reads a dataset's whole schema in one request, so that its blank nodes stay connected. */
final class SchemaReader {
  static final int MAX_TRIPLES = 250_000;

  private static final int MAX_READS = 8;
  private static final Var SUBJECT = Var.alloc("s");
  private static final Var PREDICATE = Var.alloc("p");
  private static final Var OBJECT = Var.alloc("o");
  private static final Var GRAPH = Var.alloc("g");

  private final Backend backend;
  private final Call call;

  SchemaReader(Backend backend, Call call) {
    this.backend = backend;
    this.call = call;
  }

  Mono<Schema> read() {
    return Mono.defer(() -> read(Schema.builtIn().predicates(), 1));
  }

  /** Starts again if the schema names more predicates that state a schema. */
  private Mono<Schema> read(Set<Node> predicates, int attempt) {
    if (attempt > MAX_READS) {
      return Mono.error(refusal("nests subproperties of rdfs:subPropertyOf too deeply"));
    }
    return backend
        .select(query(predicates), call)
        .collect(Found::new, Found::add)
        .zipWith(backend.dialect())
        .publishOn(Schedulers.boundedElastic())
        .map(both -> both.getT1().schema(both.getT2()))
        .flatMap(
            schema ->
                predicates.containsAll(schema.predicates())
                    ? Mono.just(schema)
                    : read(schema.predicates(), attempt + 1));
  }

  private Query query(Set<Node> predicates) {
    boolean wholeStore = !call.hasDataset();
    List<Binding> statements =
        predicates.stream().map(predicate -> BindingFactory.binding(PREDICATE, predicate)).toList();
    List<Binding> declarations =
        List.of(
            BindingFactory.binding(PREDICATE, RDF.Nodes.type, OBJECT, RDFS.Nodes.Class),
            BindingFactory.binding(PREDICATE, RDF.Nodes.type, OBJECT, RDF.Nodes.Property));
    ElementUnion branches = new ElementUnion();
    for (ElementData wanted :
        List.of(
            new ElementData(List.of(PREDICATE), statements),
            new ElementData(List.of(PREDICATE, OBJECT), declarations))) {
      ElementGroup triple = new ElementGroup();
      triple.addTriplePattern(Triple.create(SUBJECT, PREDICATE, OBJECT));
      if (wholeStore || !call.defaultGraphs().isEmpty()) {
        branches.addElement(group(wanted, triple));
      }
      if (wholeStore || !call.namedGraphs().isEmpty()) {
        branches.addElement(group(wanted, new ElementNamedGraph(GRAPH, triple)));
      }
    }
    Query query = new Query();
    query.setQuerySelectType();
    query.addProjectVars(List.of(SUBJECT, PREDICATE, OBJECT, GRAPH));
    query.setQueryPattern(group(branches));
    return query;
  }

  private static ElementGroup group(Element... parts) {
    ElementGroup group = new ElementGroup();
    List.of(parts).forEach(group::addElement);
    return group;
  }

  private static RejectedException refusal(String reason) {
    return new RejectedException(
        RejectedException.Kind.UNSUPPORTED,
        "The store's schema "
            + reason
            + " for entailment=rdfs. Name a smaller dataset with FROM, or use entailment=none");
  }

  private static final class Found {
    private final Set<Triple> inDefaultGraph = new LinkedHashSet<>();
    private final Set<Triple> inNamedGraphs = new LinkedHashSet<>();

    /** A store is asked to walk only the part of a hierarchy that is in its default graph. */
    Schema schema(Dialect dialect) {
      return dialect.has(Dialect.Trait.UNRELIABLE_PATHS)
          ? Schema.unwalkable(
              Stream.concat(inDefaultGraph.stream(), inNamedGraphs.stream()).toList())
          : Schema.of(inDefaultGraph, inNamedGraphs);
    }

    void add(List<Binding> rows) {
      for (Binding row : rows) {
        Triple triple = Triple.create(row.get(SUBJECT), row.get(PREDICATE), row.get(OBJECT));
        (row.contains(GRAPH) ? inNamedGraphs : inDefaultGraph).add(triple);
      }
      if (inDefaultGraph.size() + inNamedGraphs.size() > MAX_TRIPLES) {
        throw refusal("has more than " + MAX_TRIPLES + " triples, which is too many");
      }
    }
  }
}
