package org.geosparqlproxy.rewriter.syntax;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.sparql.core.Prologue;
import org.apache.jena.sparql.lang.sparql_11.JavaCharStream;
import org.apache.jena.sparql.lang.sparql_11.SPARQLParser11TokenManager;
import org.apache.jena.sparql.lang.sparql_11.Token;
import org.geosparqlproxy.functions.GeoFunctions;
import org.geosparqlproxy.rewriter.syntax.RejectedException.Kind;
import org.jspecify.annotations.Nullable;

/**
 * The token stream, checked for nesting before the parser can recurse into it.
 *
 * <p>Jena's parser takes a call for an aggregate only if it is in a global registry. So {@code
 * geof:aggUnion(DISTINCT ?w)} is handed over as {@code SAMPLE(DISTINCT geof:aggUnion(?w))}, which
 * gets an aggregate's scope rules, and {@link ParsedQuery} takes the disguise off again.
 */
final class Tokens extends SPARQLParser11TokenManager {
  private final Prologue prologue;
  private final int maxNesting;
  private final Deque<Token> ready = new ArrayDeque<>();
  private final Deque<Integer> aggregateDepths = new ArrayDeque<>();
  private final Map<String, Optional<Token>> onlyUse = new HashMap<>();
  private int depth;
  private boolean underscoreVariable;

  Tokens(String text, Prologue prologue, int maxNesting) {
    super(new JavaCharStream(new StringReader(text), 1, 1, 512));
    input_stream.setTabSize(1);
    this.prologue = prologue;
    this.maxNesting = maxNesting;
  }

  /** Where a {@code geof:} IRI stands, if in just one place. */
  Optional<Token> onlyUse(String iri) {
    return onlyUse.getOrDefault(iri, Optional.empty());
  }

  boolean sawUnderscoreVariable() {
    return underscoreVariable;
  }

  int line() {
    return input_stream.getEndLine();
  }

  int column() {
    return input_stream.getEndColumn();
  }

  @Override
  public Token getNextToken() {
    if (ready.isEmpty()) {
      offer(super.getNextToken());
    }
    return ready.remove();
  }

  private void offer(Token token) {
    String iri = iriOf(token);
    if (iri != null && iri.startsWith(GeoFunctions.NAMESPACE)) {
      onlyUse.merge(iri, Optional.of(token), (first, second) -> Optional.empty());
      if (GeoFunctions.aggregate(iri).isPresent()) {
        disguiseAggregate(token);
        return;
      }
    }
    ready.add(token);
    switch (token.kind) {
      case LPAREN, LBRACE, LBRACKET -> open(token);
      case RPAREN, RBRACE, RBRACKET -> close(token);
      case VAR1, VAR2 -> underscoreVariable |= token.image.charAt(1) == '_';
      default -> {}
    }
  }

  private void disguiseAggregate(Token name) {
    Token bracket = super.getNextToken();
    if (bracket.kind != LPAREN) {
      ready.add(name);
      offer(bracket);
      return;
    }
    ready.add(at(name, SAMPLE, name.image));
    ready.add(at(name, LPAREN, "("));
    Token first = super.getNextToken();
    if (first.kind == DISTINCT) {
      ready.add(first);
      first = super.getNextToken();
    }
    ready.add(name);
    aggregateDepths.push(depth);
    offer(bracket);
    offer(first);
  }

  private void open(Token token) {
    if (++depth > maxNesting) {
      throw new RejectedException(
          Kind.TOO_DEEP,
          "Brackets are nested more than %d deep; flatten the query or raise the nesting limit"
              .formatted(maxNesting),
          token.beginLine,
          token.beginColumn);
    }
  }

  private void close(Token token) {
    depth--;
    if (!aggregateDepths.isEmpty() && aggregateDepths.getFirst() == depth) {
      aggregateDepths.pop();
      ready.add(at(token, RPAREN, ")"));
    }
  }

  private @Nullable String iriOf(Token token) {
    return switch (token.kind) {
      case IRIref -> {
        String iri = token.image.substring(1, token.image.length() - 1);
        boolean relativeName =
            prologue.getBaseURI() != null && iri.chars().allMatch(Character::isLetterOrDigit);
        yield relativeName ? prologue.getBase().resolve(iri).str() : iri;
      }
      case PNAME_LN, PNAME_NS -> prologue.expandPrefixedName(token.image);
      default -> null;
    };
  }

  private static Token at(Token place, int kind, String image) {
    Token token = new Token(kind, image);
    token.beginLine = place.beginLine;
    token.beginColumn = place.beginColumn;
    token.endLine = place.endLine;
    token.endColumn = place.endColumn;
    return token;
  }
}
