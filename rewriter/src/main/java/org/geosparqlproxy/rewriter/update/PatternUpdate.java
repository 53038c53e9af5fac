package org.geosparqlproxy.rewriter.update;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.modify.request.UpdateDeleteWhere;
import org.apache.jena.sparql.modify.request.UpdateModify;
import org.apache.jena.sparql.syntax.Element;
import org.apache.jena.sparql.syntax.ElementGroup;
import org.apache.jena.sparql.syntax.ElementNamedGraph;
import org.apache.jena.sparql.syntax.ElementPathBlock;
import org.apache.jena.update.Update;
import org.geosparqlproxy.rewriter.syntax.RejectedException;
import org.jspecify.annotations.Nullable;

/** A DELETE or INSERT with a WHERE clause, taken apart. */
public final class PatternUpdate {
  private final Query select;
  private final List<Quad> deletes;
  private final List<Quad> inserts;
  private final boolean solvable;

  private PatternUpdate(Query select, List<Quad> deletes, List<Quad> inserts, boolean solvable) {
    this.select = select;
    this.deletes = deletes;
    this.inserts = inserts;
    this.solvable = solvable;
  }

  /** The parts of an operation, or nothing if derived and inferred triples cannot affect it. */
  public static Optional<PatternUpdate> of(Update operation, @Nullable String base) {
    if (operation instanceof UpdateModify modify) {
      return Optional.of(of(modify, base));
    }
    // With a single triple, the further matches are triples that aren't there to be deleted.
    if (operation instanceof UpdateDeleteWhere delete && delete.getQuads().size() > 1) {
      List<Quad> quads = delete.getQuads();
      return Optional.of(
          new PatternUpdate(select(pattern(quads), quads.stream(), base), quads, List.of(), true));
    }
    return Optional.empty();
  }

  private static PatternUpdate of(UpdateModify modify, @Nullable String base) {
    Node with = modify.getWithIRI();
    List<Quad> deletes = inGraph(with, modify.getDeleteQuads());
    List<Quad> inserts = inGraph(with, modify.getInsertQuads());
    Element where = modify.getWherePattern();
    Query select = select(where, Stream.concat(deletes.stream(), inserts.stream()), base);
    modify.getUsing().forEach(graph -> select.addGraphURI(graph.getURI()));
    modify.getUsingNamed().forEach(graph -> select.addNamedGraphURI(graph.getURI()));
    if (with == null || select.hasDatasetDescription()) {
      return new PatternUpdate(select, deletes, inserts, true);
    }
    // WITH changes the default graph and keeps the named ones, for which a query has no word.
    // GRAPH says the same unless the graph is missing, and FROM unless GRAPH has a variable.
    Op pattern = Algebra.compile(where);
    if (PatternReads.needsTriple(pattern)) {
      ElementGroup group = new ElementGroup();
      group.addElement(new ElementNamedGraph(with, where));
      select.setQueryPattern(group);
      return new PatternUpdate(select, deletes, inserts, true);
    }
    Set<Node> graphs = PatternReads.of(pattern).graphs();
    select.addGraphURI(with.getURI());
    graphs.stream().filter(Node::isURI).forEach(graph -> select.addNamedGraphURI(graph.getURI()));
    return new PatternUpdate(select, deletes, inserts, graphs.stream().allMatch(Node::isURI));
  }

  /** The query for the solutions, in the dataset that WITH and USING describe. */
  public Query select() {
    return select;
  }

  /**
   * Checks that {@link #select} has exactly the solutions of the WHERE clause.
   *
   * @throws RejectedException if no query has them
   */
  public void checkSolvable() {
    if (!solvable) {
      throw new RejectedException(
          RejectedException.Kind.UNSUPPORTED,
          "Nothing was changed: the proxy cannot solve this pattern under WITH, because it has GRAPH"
              + " with a variable. Drop WITH, and write GRAPH <name> where you meant its graph");
    }
  }

  /** The DELETE template, with WITH's graph filled in. */
  List<Quad> deletes() {
    return deletes;
  }

  /** The INSERT template, with WITH's graph filled in. */
  List<Quad> inserts() {
    return inserts;
  }

  private static Query select(Element where, Stream<Quad> templates, @Nullable String base) {
    Set<Var> variables = new LinkedHashSet<>();
    templates
        .flatMap(q -> Stream.of(q.getGraph(), q.getSubject(), q.getPredicate(), q.getObject()))
        .filter(Node::isVariable)
        .forEach(node -> variables.add(Var.alloc(node)));
    Query query = new Query();
    query.setQuerySelectType();
    query.setQueryPattern(where);
    query.setQueryResultStar(variables.isEmpty());
    query.addProjectVars(variables);
    if (base != null) {
      query.setBaseURI(base);
    }
    query.ensureResultVars();
    return query;
  }

  private static List<Quad> inGraph(@Nullable Node graph, List<Quad> template) {
    return template.stream()
        .map(
            quad ->
                graph != null && quad.isDefaultGraph() ? Quad.create(graph, quad.asTriple()) : quad)
        .toList();
  }

  /** Neighbouring triples of one graph share a block, where the planner can relate them. */
  private static Element pattern(List<Quad> quads) {
    ElementGroup pattern = new ElementGroup();
    ElementPathBlock block = new ElementPathBlock();
    Node graph = null;
    for (Quad quad : quads) {
      if (!quad.getGraph().equals(graph)) {
        graph = quad.getGraph();
        block = new ElementPathBlock();
        ElementGroup group = new ElementGroup();
        group.addElement(block);
        pattern.addElement(quad.isDefaultGraph() ? group : new ElementNamedGraph(graph, group));
      }
      block.addTriple(quad.asTriple());
    }
    return pattern;
  }
}
