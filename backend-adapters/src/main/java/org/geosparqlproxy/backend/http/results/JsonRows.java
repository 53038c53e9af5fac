package org.geosparqlproxy.backend.http.results;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.geosparqlproxy.backend.BackendException;
import org.geosparqlproxy.backend.BackendException.Kind;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.async.ByteArrayFeeder;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Decodes SPARQL JSON results with Jackson's non-blocking parser. Members come in any order. */
final class JsonRows implements RowDecoder {
  private static final String FORMAT = "SPARQL JSON";
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(MAX_HELD_BYTES).build())
          .build();

  /** The kinds of object and array in a document. */
  private enum Place {
    OUTSIDE,
    DOCUMENT,
    HEAD,
    VARIABLES,
    RESULTS,
    ROWS,
    ROW,
    TERM,
    TRIPLE,
    IGNORED
  }

  /** An open object or array, with what has been read of it if it is a term. */
  private static final class Frame {
    final Place place;
    String member = "";
    @Nullable String type;
    @Nullable String value;
    @Nullable String language;
    @Nullable String direction;
    @Nullable String datatype;
    @Nullable Map<String, Node> parts;

    Frame(Place place) {
      this.place = place;
    }
  }

  private final JsonParser parser =
      JSON.createNonBlockingByteArrayParser(ObjectReadContext.empty());
  private final ByteArrayFeeder feeder = (ByteArrayFeeder) parser.nonBlockingInputFeeder();
  private final Terms terms;
  private final Consumer<Binding> sink;
  private final BindingBuilder row = Binding.builder();
  private final List<Var> variables = new ArrayList<>();
  private final Map<String, Var> byName = new HashMap<>();
  private final Deque<Frame> enclosing = new ArrayDeque<>();
  private Frame frame = new Frame(Place.OUTSIDE);
  private Optional<Boolean> truth = Optional.empty();
  private boolean hasRows;
  private boolean closed;
  private long bytesSinceRow;

  JsonRows(Terms terms, Consumer<Binding> sink) {
    this.terms = terms;
    this.sink = sink;
  }

  @Override
  public void feed(byte[] chunk) {
    bytesSinceRow += chunk.length;
    if (bytesSinceRow > MAX_HELD_BYTES) {
      throw Faults.tooLarge("a row");
    }
    try {
      feeder.feedInput(chunk, 0, chunk.length);
      readTokens();
    } catch (JacksonException | IllegalArgumentException e) {
      throw Faults.malformed(FORMAT);
    }
  }

  @Override
  public void end() {
    if (!closed) {
      throw Faults.cut(FORMAT);
    }
    try {
      feeder.endOfInput();
      readTokens();
      parser.close();
    } catch (JacksonException e) {
      throw Faults.malformed(FORMAT);
    }
    require(hasRows != truth.isPresent());
  }

  @Override
  public List<Var> variables() {
    return variables;
  }

  @Override
  public Optional<Boolean> truth() {
    return truth;
  }

  private void readTokens() {
    for (JsonToken token = parser.nextToken();
        token != null && token != JsonToken.NOT_AVAILABLE;
        token = parser.nextToken()) {
      require(!closed);
      switch (token) {
        case PROPERTY_NAME -> frame.member = parser.currentName();
        case START_OBJECT -> enter(placeOfObject());
        case START_ARRAY -> enter(placeOfArray());
        case END_OBJECT, END_ARRAY -> leave();
        default -> scalar(token);
      }
    }
  }

  private Place placeOfObject() {
    return switch (frame.place) {
      case OUTSIDE -> Place.DOCUMENT;
      case DOCUMENT ->
          frame.member.equals("head") ? Place.HEAD : ifMember("results", Place.RESULTS);
      case ROWS -> Place.ROW;
      case ROW, TRIPLE -> Place.TERM;
      case TERM -> ifMember("value", Place.TRIPLE);
      default -> Place.IGNORED;
    };
  }

  private Place placeOfArray() {
    return switch (frame.place) {
      case HEAD -> ifMember("vars", Place.VARIABLES);
      case RESULTS -> ifMember("bindings", Place.ROWS);
      case OUTSIDE, ROWS, ROW, TRIPLE -> throw Faults.malformed(FORMAT);
      default -> Place.IGNORED;
    };
  }

  private Place ifMember(String name, Place place) {
    return frame.member.equals(name) ? place : Place.IGNORED;
  }

  private void enter(Place place) {
    requireNoErrorReport();
    enclosing.push(frame);
    frame = new Frame(place);
    if (place == Place.TRIPLE) {
      frame.parts = new HashMap<>();
    }
  }

  private void leave() {
    Frame left = frame;
    frame = enclosing.pop();
    switch (left.place) {
      case DOCUMENT -> closed = true;
      case ROWS -> hasRows = true;
      case TRIPLE -> frame.parts = left.parts;
      case ROW -> {
        sink.accept(row.build());
        row.reset();
        bytesSinceRow = 0;
      }
      case TERM -> {
        if (frame.parts != null) {
          frame.parts.put(frame.member, term(left));
        } else {
          row.add(variable(frame.member), term(left));
        }
      }
      default -> {}
    }
  }

  private void scalar(JsonToken token) {
    switch (frame.place) {
      case TERM -> {
        String text = token == JsonToken.VALUE_NULL ? null : parser.getString();
        switch (frame.member) {
          case "type" -> frame.type = text;
          case "value" -> frame.value = text;
          case "datatype" -> frame.datatype = text;
          case "xml:lang" -> frame.language = text;
          case "its:dir" -> frame.direction = text;
          default -> {}
        }
      }
      case VARIABLES -> {
        Var variable = Var.alloc(parser.getString());
        variables.add(variable);
        byName.put(variable.getVarName(), variable);
      }
      case DOCUMENT -> {
        if (token != JsonToken.VALUE_NULL) {
          requireNoErrorReport();
        }
        if (frame.member.equals("boolean")) {
          require(token.isBoolean());
          truth = Optional.of(token == JsonToken.VALUE_TRUE);
        }
      }
      case ROW -> require(token == JsonToken.VALUE_NULL);
      case OUTSIDE, ROWS, TRIPLE -> throw Faults.malformed(FORMAT);
      default -> {}
    }
  }

  /** A store that fails in mid-answer may close the rows neatly, and then add its error. */
  private void requireNoErrorReport() {
    if (frame.place == Place.DOCUMENT
        && (frame.member.equals("error") || frame.member.equals("exception"))) {
      throw new BackendException(
          Kind.FAILED, "The store's answer holds an error report; see its log");
    }
  }

  private Var variable(String name) {
    Var declared = byName.get(name);
    return declared == null ? Var.alloc(name) : declared;
  }

  private Node term(Frame read) {
    if (read.parts != null) {
      Node subject = read.parts.get("subject");
      Node predicate = read.parts.get("predicate");
      Node object = read.parts.get("object");
      require(subject != null && predicate != null && object != null);
      return NodeFactory.createTripleTerm(subject, predicate, object);
    }
    if (read.type == null || read.value == null) {
      throw Faults.malformed(FORMAT);
    }
    return switch (read.type) {
      case "uri" -> NodeFactory.createURI(read.value);
      case "bnode" -> terms.blank(read.value);
      case "literal", "typed-literal" ->
          terms.literal(read.value, read.language, read.direction, read.datatype);
      default -> throw Faults.malformed(FORMAT);
    };
  }

  private static void require(boolean wellFormed) {
    if (!wellFormed) {
      throw Faults.malformed(FORMAT);
    }
  }
}
