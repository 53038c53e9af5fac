package org.geosparqlproxy.rewriter.update;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.modify.request.QuadDataAcc;
import org.apache.jena.sparql.modify.request.UpdateDataDelete;
import org.apache.jena.sparql.modify.request.UpdateDataInsert;
import org.apache.jena.sparql.modify.request.UpdateModify;
import org.apache.jena.sparql.syntax.ElementGroup;
import org.apache.jena.update.Update;
import org.geosparqlproxy.rewriter.syntax.RejectedException;
import org.jspecify.annotations.Nullable;

/** Collects the triples that an operation deletes and inserts, one solution at a time. */
public final class GroundUpdate {
  /** Virtuoso compiles each operation to SQL, and refuses a long one. */
  private static final int QUADS_PER_OPERATION = 200;

  private static final int BYTES_PER_TERM = 32;

  private final PatternUpdate update;
  private final boolean storeAltersWkt;
  private final Set<Quad> deleted = new LinkedHashSet<>();
  private final Set<Quad> inserted = new LinkedHashSet<>();

  /** Triples with new blank nodes. Those of one solution must stay in one operation. */
  private final List<List<Quad>> minted = new ArrayList<>();

  private long bytes;

  /** Starts with no solution, which changes nothing. */
  public GroundUpdate(PatternUpdate update, boolean storeAltersWkt) {
    this.storeAltersWkt = storeAltersWkt;
    this.update = update;
  }

  /**
   * Fills in the templates. As in SPARQL Update, a triple that is illegal or has an unbound
   * variable is left out.
   *
   * @throws RejectedException if a triple needs a term that cannot be sent to the store
   */
  public void add(Binding solution) {
    for (Quad template : update.deletes()) {
      Optional<Quad> quad = fill(template, solution, blank -> blank);
      if (storeAltersWkt && quad.isPresent() && template.getObject().isVariable()) {
        StoreTerms.checkNotWkt(Var.alloc(template.getObject()), quad.get().getObject());
      }
      quad.filter(deleted::add).ifPresent(this::count);
    }
    Map<Node, Node> blanks = new HashMap<>();
    UnaryOperator<Node> mint =
        blank -> blanks.computeIfAbsent(blank, key -> NodeFactory.createBlankNode());
    List<Quad> withBlanks = new ArrayList<>();
    for (Quad template : update.inserts()) {
      boolean mints = template.getSubject().isBlank() || template.getObject().isBlank();
      fill(template, solution, mint)
          .filter(mints ? withBlanks::add : inserted::add)
          .ifPresent(this::count);
    }
    if (withBlanks.isEmpty()) {
      return;
    }
    if (minted.isEmpty() || minted.get(minted.size() - 1).size() >= QUADS_PER_OPERATION) {
      minted.add(new ArrayList<>());
    }
    minted.get(minted.size() - 1).addAll(withBlanks);
  }

  /** An estimate of the size of {@link #operations} as text. */
  public long bytes() {
    return bytes;
  }

  /** Operations with the same effect and no pattern: all deletions, then all insertions. */
  public List<Update> operations() {
    List<Update> operations = new ArrayList<>();
    operations.addAll(batches(deleted, UpdateDataDelete::new));
    operations.addAll(batches(inserted, UpdateDataInsert::new));
    for (List<Quad> quads : minted) {
      // Virtuoso takes no blank node in INSERT DATA.
      UpdateModify insert = new UpdateModify();
      quads.forEach(insert.getInsertAcc()::addQuad);
      insert.setHasInsertClause(true);
      insert.setElement(new ElementGroup());
      operations.add(insert);
    }
    return operations;
  }

  private Optional<Quad> fill(Quad template, Binding solution, UnaryOperator<Node> blanks) {
    Node graph = value(template.getGraph(), solution, blanks);
    Node subject = value(template.getSubject(), solution, blanks);
    Node predicate = value(template.getPredicate(), solution, blanks);
    Node object = value(template.getObject(), solution, blanks);
    if (graph == null || subject == null || predicate == null || object == null) {
      return Optional.empty();
    }
    if (graph.isLiteral() || subject.isLiteral() || !predicate.isURI()) {
      return Optional.empty();
    }
    for (Node node :
        List.of(
            template.getGraph(),
            template.getSubject(),
            template.getPredicate(),
            template.getObject())) {
      if (node.isVariable()) {
        StoreTerms.check(Var.alloc(node), solution.get(Var.alloc(node)));
      }
    }
    return Optional.of(Quad.create(graph, subject, predicate, object));
  }

  private static @Nullable Node value(Node node, Binding solution, UnaryOperator<Node> blanks) {
    if (node.isVariable()) {
      return solution.get(Var.alloc(node));
    }
    return node.isBlank() ? blanks.apply(node) : node;
  }

  private void count(Quad quad) {
    for (Node node :
        List.of(quad.getGraph(), quad.getSubject(), quad.getPredicate(), quad.getObject())) {
      bytes += BYTES_PER_TERM;
      if (node.isURI()) {
        bytes += node.getURI().length();
      } else if (node.isLiteral()) {
        bytes += node.getLiteralLexicalForm().length() + node.getLiteralDatatypeURI().length();
      }
    }
  }

  private static List<Update> batches(Set<Quad> quads, Function<QuadDataAcc, Update> operation) {
    List<Quad> all = new ArrayList<>(quads);
    List<Update> operations = new ArrayList<>();
    for (int start = 0; start < all.size(); start += QUADS_PER_OPERATION) {
      int end = Math.min(all.size(), start + QUADS_PER_OPERATION);
      operations.add(operation.apply(new QuadDataAcc(new ArrayList<>(all.subList(start, end)))));
    }
    return operations;
  }
}
