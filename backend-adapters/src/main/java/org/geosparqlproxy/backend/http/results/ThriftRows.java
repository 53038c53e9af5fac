package org.geosparqlproxy.backend.http.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.jspecify.annotations.Nullable;

/**
 * Decodes RDF Thrift results: a list of variables, then one list of terms for each row, in Thrift's
 * compact protocol. Jena's reader blocks, and takes a cut stream or stray text for the end; this
 * one accepts exactly the fields that the format defines.
 */
final class ThriftRows implements RowDecoder {
  private static final String FORMAT = "RDF Thrift";

  // A field's header is its distance from the previous field's id, then its type, a nibble each.
  private static final int STOP = 0;
  private static final int STRING = 8;
  private static final int STRUCT = 12;
  private static final int FIRST_STRING = 0x18;
  private static final int FIRST_LIST = 0x19;
  private static final int NEXT_STRUCT = 0x1C;
  private static final int IRI = 0x1C;
  private static final int BLANK = 0x2C;
  private static final int LITERAL = 0x3C;
  private static final int UNDEFINED = 0x7C;
  private static final int TRIPLE = 0x9C;
  private static final int MAX_NESTING = 64;

  private final Terms terms;
  private final Consumer<Binding> sink;
  private final BindingBuilder row = Binding.builder();
  private final Incomplete incomplete = new Incomplete();
  private @Nullable List<Var> variables;
  private byte[] bytes = new byte[1 << 14];
  private int at;
  private int limit;

  /** How many bytes to hold before the unfinished row is worth another try. */
  private int needed;

  /** The bytes so far end inside a row. */
  private static final class Incomplete extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Incomplete() {
      super(null, null, false, false);
    }
  }

  ThriftRows(Terms terms, Consumer<Binding> sink) {
    this.terms = terms;
    this.sink = sink;
  }

  @Override
  public void feed(byte[] chunk) {
    if (limit + chunk.length > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(limit + chunk.length, bytes.length * 3 / 2));
    }
    System.arraycopy(chunk, 0, bytes, limit, chunk.length);
    limit += chunk.length;
    if (limit < needed) {
      return;
    }
    needed = 0;
    at = 0;
    int start = 0;
    try {
      for (; at < limit; start = at) {
        if (variables == null) {
          variables = readVariables();
        } else {
          sink.accept(readRow(variables));
        }
      }
    } catch (Incomplete e) {
      needed -= start;
      if (needed > MAX_HELD_BYTES) {
        throw Faults.tooLarge("a row");
      }
    }
    limit -= start;
    System.arraycopy(bytes, start, bytes, 0, limit);
  }

  @Override
  public void end() {
    if (variables == null || limit > 0) {
      throw Faults.cut(FORMAT);
    }
  }

  @Override
  public List<Var> variables() {
    return variables == null ? List.of() : variables;
  }

  @Override
  public Optional<Boolean> truth() {
    return Optional.empty();
  }

  private List<Var> readVariables() {
    Set<Var> names = new LinkedHashSet<>();
    for (int left = listSize(); left > 0; left--) {
      require(names.add(Var.alloc(onlyString())));
    }
    expect(STOP);
    return List.copyOf(names);
  }

  private Binding readRow(List<Var> columns) {
    require(listSize() == columns.size());
    row.reset();
    for (int i = 0; i < columns.size(); i++) {
      Node term = term(0);
      if (term != null) {
        row.add(columns.get(i), term);
      }
    }
    expect(STOP);
    return row.build();
  }

  private @Nullable Node term(int depth) {
    Node term =
        switch (next()) {
          case IRI -> NodeFactory.createURI(onlyString());
          case BLANK -> terms.blank(onlyString());
          case LITERAL -> literal();
          case TRIPLE -> triple(depth + 1);
          case UNDEFINED -> {
            expect(STOP);
            yield null;
          }
          default -> throw Faults.malformed(FORMAT);
        };
    expect(STOP);
    return term;
  }

  private Node literal() {
    expect(FIRST_STRING);
    String text = string();
    String language = null;
    String datatype = null;
    String direction = null;
    int id = 1;
    for (int header = next(); header != STOP; header = next()) {
      require((header & 0xF) == STRING);
      // A field that is out of order carries its id in full, zigzag-encoded.
      id = header >> 4 == 0 ? varint() >> 1 : id + (header >> 4);
      switch (id) {
        case 2 -> language = string();
        case 3 -> datatype = string();
        case 5 -> direction = string();
        default -> throw Faults.malformed(FORMAT);
      }
    }
    return terms.literal(text, language, direction, datatype);
  }

  private Node triple(int depth) {
    require(depth < MAX_NESTING);
    Node[] parts = new Node[3];
    for (int i = 0; i < parts.length; i++) {
      expect(NEXT_STRUCT);
      Node part = term(depth);
      if (part == null) {
        throw Faults.malformed(FORMAT);
      }
      parts[i] = part;
    }
    expect(STOP);
    return NodeFactory.createTripleTerm(parts[0], parts[1], parts[2]);
  }

  private int listSize() {
    expect(FIRST_LIST);
    int header = next();
    require((header & 0xF) == STRUCT);
    return header >> 4 == 0xF ? varint() : header >> 4;
  }

  private String onlyString() {
    expect(FIRST_STRING);
    String value = string();
    expect(STOP);
    return value;
  }

  private String string() {
    int length = varint();
    await(length);
    at += length;
    return new String(bytes, at - length, length, UTF_8);
  }

  private int varint() {
    int value = 0;
    for (int shift = 0; shift < 28; shift += 7) {
      int part = next();
      value |= (part & 0x7F) << shift;
      if (part < 0x80) {
        return value;
      }
    }
    throw Faults.tooLarge("a term");
  }

  private int next() {
    await(1);
    return bytes[at++] & 0xFF;
  }

  private void await(int count) {
    if (count > limit - at) {
      needed = at + count;
      throw incomplete;
    }
  }

  private void expect(int header) {
    require(next() == header);
  }

  private static void require(boolean wellFormed) {
    if (!wellFormed) {
      throw Faults.malformed(FORMAT);
    }
  }
}
