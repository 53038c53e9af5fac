package org.geosparqlproxy.backend.http;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.geosparqlproxy.backend.BackendException;
import org.geosparqlproxy.backend.BackendException.Kind;
import org.geosparqlproxy.backend.http.results.RowDecoder;
import org.geosparqlproxy.backend.http.results.Terms;
import org.geosparqlproxy.backend.stream.Batcher;
import reactor.core.publisher.Mono;

/**
 * The answer to an ASK query or a probe, read whole.
 *
 * @param truth the boolean, if the answer is one
 * @param variables the columns, if it is a table
 * @param firstRow the table's first row, if it has one
 */
record SmallAnswer(Optional<Boolean> truth, List<Var> variables, Optional<Binding> firstRow) {
  private static final Var ASK_COLUMN = Var.alloc("__ASK_RETVAL");

  static Mono<SmallAnswer> read(Reply reply, Duration patience) {
    Batcher<Binding> batcher = Batcher.ofRows();
    RowDecoder decoder =
        RowDecoder.of(reply.mediaType(), new Terms(false), batcher::add)
            .filter(unused -> !reply.mediaType().equals(RowDecoder.THRIFT))
            .orElseThrow(reply::rejectFormat);
    return Decoding.of(reply.body(), decoder, batcher, patience)
        .reduce(
            Optional.<Binding>empty(), (first, batch) -> first.or(() -> Optional.of(batch.get(0))))
        .map(first -> new SmallAnswer(decoder.truth(), decoder.variables(), first));
  }

  /**
   * The answer to an ASK query, also from a store that {@linkplain Trait#ASK_AS_ROWS gives rows}.
   */
  boolean asBoolean() {
    if (truth.isPresent()) {
      return truth.get();
    }
    if (!variables.equals(List.of(ASK_COLUMN))) {
      throw new BackendException(Kind.BAD_ANSWER, "The store answered an ASK query with a table");
    }
    return literal(ASK_COLUMN)
        .filter(term -> term.getLiteralLexicalForm().matches("1|true"))
        .isPresent();
  }

  Optional<Node> literal(Var variable) {
    return firstRow.map(row -> row.get(variable)).filter(Node::isLiteral);
  }
}
