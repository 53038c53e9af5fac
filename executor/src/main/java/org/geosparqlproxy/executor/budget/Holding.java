package org.geosparqlproxy.executor.budget;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.engine.binding.Binding;
import org.jspecify.annotations.Nullable;

/** The memory that one operator holds. */
public final class Holding implements AutoCloseable {
  private static final long STEP = 16 << 10;
  private static final long ROW_BYTES = 64;
  private static final long LARGE_TERM_BYTES = 1024;

  private final Memory.Account account;

  // A join repeats one polygon in many rows, which costs the heap only once.
  private final Set<Node> largeTerms = Collections.newSetFromMap(new IdentityHashMap<>());

  private long bytes;
  private long charged;

  Holding(Memory.Account account) {
    this.account = account;
  }

  /** The estimated heap of a term. */
  public static long bytesOf(@Nullable Node term) {
    if (term == null) {
      return 0;
    }
    return term.isLiteral()
        ? 112 + term.getLiteralLexicalForm().length()
        : term.isURI() ? 60 + term.getURI().length() : 112;
  }

  /**
   * Counts more bytes.
   *
   * @throws LimitException if that exceeds a budget
   */
  public synchronized void add(long more) {
    bytes += more;
    if (bytes - charged > STEP) {
      long step = bytes - charged;
      charged = bytes;
      account.change(step);
    }
  }

  public synchronized void add(@Nullable Node term) {
    long size = bytesOf(term);
    add(size > LARGE_TERM_BYTES && !largeTerms.add(term) ? 8 : size + 8);
  }

  public synchronized void add(Binding row) {
    add(ROW_BYTES);
    row.forEach((variable, term) -> add(term));
  }

  public synchronized long bytes() {
    return bytes;
  }

  /** Gives back all that it holds. It may be used again. */
  @Override
  public synchronized void close() {
    account.change(-charged);
    largeTerms.clear();
    bytes = 0;
    charged = 0;
  }
}
