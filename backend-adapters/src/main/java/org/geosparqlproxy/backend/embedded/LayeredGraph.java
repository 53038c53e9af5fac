package org.geosparqlproxy.backend.embedded;

import java.util.HashSet;
import java.util.Set;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.mem2.GraphMem2;
import org.apache.jena.mem2.GraphMem2Fast;
import org.apache.jena.util.iterator.ExtendedIterator;

/**
 * A graph that is cheap to fork: a large base that never changes, and the few triples added to and
 * removed from it. Matches by term. Any number of threads may read one that nobody writes.
 */
final class LayeredGraph extends GraphBase {
  /** Each update copies the changes so far, so past this many they go into a new base. */
  private static final int MAX_CHANGES = 20_000;

  private GraphMem2 base;
  private GraphMem2 added;
  private Set<Triple> removed;
  private boolean sharesChanges;

  LayeredGraph() {
    this(new GraphMem2Fast(), new GraphMem2Fast(), new HashSet<>());
  }

  private LayeredGraph(GraphMem2 base, GraphMem2 added, Set<Triple> removed) {
    this.base = base;
    this.added = added;
    this.removed = removed;
  }

  /** A graph with the same triples, whose changes leave this one alone. */
  LayeredGraph fork() {
    LayeredGraph fork = new LayeredGraph(base, added, removed);
    fork.sharesChanges = true;
    return fork;
  }

  /** The same triples, arranged for reading. Neither graph may be written afterwards. */
  LayeredGraph settled() {
    if (added.size() + removed.size() <= MAX_CHANGES) {
      return this;
    }
    GraphMem2 merged = added;
    if (!base.isEmpty()) {
      merged = base.copy();
      removed.forEach(merged::delete);
      added.find().forEach(merged::add);
    }
    return new LayeredGraph(merged, new GraphMem2Fast(), new HashSet<>());
  }

  @Override
  public void performAdd(Triple triple) {
    ownChanges();
    if (base.contains(triple)) {
      removed.remove(triple);
    } else {
      added.add(triple);
    }
  }

  @Override
  public void performDelete(Triple triple) {
    ownChanges();
    if (base.contains(triple)) {
      removed.add(triple);
    } else {
      added.delete(triple);
    }
  }

  @Override
  public void clear() {
    base = new GraphMem2Fast();
    added = new GraphMem2Fast();
    removed = new HashSet<>();
    sharesChanges = false;
  }

  @Override
  protected ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
    ExtendedIterator<Triple> found = base.find(pattern);
    if (!removed.isEmpty()) {
      found = found.filterDrop(removed::contains);
    }
    return added.isEmpty() ? found : found.andThen(added.find(pattern));
  }

  @Override
  protected int graphBaseSize() {
    return base.size() + added.size() - removed.size();
  }

  @Override
  public boolean isEmpty() {
    return graphBaseSize() == 0;
  }

  private void ownChanges() {
    if (sharesChanges) {
      added = added.copy();
      removed = new HashSet<>(removed);
      sharesChanges = false;
    }
  }
}
