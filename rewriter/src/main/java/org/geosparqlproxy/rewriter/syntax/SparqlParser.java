package org.geosparqlproxy.rewriter.syntax;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryParseException;
import org.apache.jena.query.Syntax;
import org.apache.jena.shared.JenaException;
import org.apache.jena.sparql.core.Prologue;
import org.apache.jena.sparql.lang.SyntaxVarScope;
import org.apache.jena.sparql.lang.sparql_11.ParseException;
import org.apache.jena.sparql.lang.sparql_11.SPARQLParser11;
import org.apache.jena.sparql.lang.sparql_11.SPARQLParser11Constants;
import org.apache.jena.sparql.lang.sparql_11.Token;
import org.apache.jena.sparql.modify.UpdateRequestSink;
import org.apache.jena.sparql.util.FmtUtils;
import org.apache.jena.update.UpdateRequest;
import org.geosparqlproxy.rewriter.syntax.RejectedException.Kind;

/**
 * Parses SPARQL 1.1 and checks nesting, SERVICE and LOAD targets and {@code geof:} calls. With no
 * BASE, relative IRIs stay as written. Safe to share between threads.
 */
public final class SparqlParser {
  private static final int MOST_EXPECTED_SHOWN = 8;
  private static final int LONGEST_TOKEN_SHOWN = 60;

  private final SyntaxRules rules;
  private final String declarations;

  public SparqlParser(SyntaxRules rules) {
    this.rules = rules;
    this.declarations =
        rules.prefixes().entrySet().stream()
            .map(
                prefix ->
                    "PREFIX %s: %s "
                        .formatted(prefix.getKey(), FmtUtils.stringForURI(prefix.getValue())))
            .collect(Collectors.joining());
  }

  /**
   * Parses a query.
   *
   * @throws RejectedException if it is malformed or breaks the rules
   */
  public Query query(String text) {
    ParsedQuery query = new ParsedQuery();
    query.setSyntax(Syntax.syntaxSPARQL_11);
    query.setStrict(true);
    Tokens tokens =
        parse(
            text,
            query,
            (parser, check) -> {
              parser.setQuery(query);
              parser.QueryUnit();
              SyntaxVarScope.check(query);
              query.ensureResultVars();
              check.query(query);
            });
    query.sawUnderscoreVariable(tokens.sawUnderscoreVariable());
    return query;
  }

  /**
   * Parses an update.
   *
   * @throws RejectedException if it is malformed or breaks the rules
   */
  public UpdateRequest update(String text) {
    UpdateRequest request = new UpdateRequest();
    parse(
        text,
        request,
        (parser, check) -> {
          parser.setUpdate(request, new UpdateRequestSink(request));
          parser.UpdateUnit();
          request.forEach(check::update);
        });
    return request;
  }

  /**
   * The text as a store needs it: after the predeclared prefixes, with its lines where they were.
   */
  public String withPrefixes(String text) {
    return declarations + text;
  }

  private interface Unit {
    void parse(SPARQLParser11 parser, TreeCheck check) throws ParseException;
  }

  private Tokens parse(String text, Prologue prologue, Unit unit) {
    rules.prefixes().forEach(prologue::setPrefix);
    Tokens tokens = new Tokens(text, prologue, rules.maxNesting());
    SPARQLParser11 parser =
        new SPARQLParser11(tokens) {
          @Override
          protected Query newSubQuery(Prologue outer) {
            Query query = new ParsedQuery();
            query.setSyntax(Syntax.syntaxSPARQL_11);
            return query;
          }
        };
    try {
      unit.parse(parser, new TreeCheck(rules, tokens));
      return tokens;
    } catch (ParseException e) {
      throw unexpected(e);
    } catch (QueryParseException e) {
      throw new RejectedException(
          Kind.SYNTAX, String.valueOf(e.getMessage()), e.getLine(), e.getColumn());
    } catch (JenaException e) {
      throw new RejectedException(
          Kind.SYNTAX,
          String.valueOf(e.getMessage()),
          parser.token.beginLine,
          parser.token.beginColumn);
    } catch (StackOverflowError e) {
      throw RejectedException.tooLong();
    } catch (VirtualMachineError | LinkageError e) {
      throw e;
    } catch (Error e) {
      // The lexer reports bad characters and escapes as errors.
      throw new RejectedException(
          Kind.SYNTAX,
          shorten(String.valueOf(e.getMessage()), 300),
          tokens.line(),
          tokens.column());
    }
  }

  private static RejectedException unexpected(ParseException e) {
    Token found = e.currentToken.next;
    List<String> expected =
        Arrays.stream(e.expectedTokenSequences)
            .map(kinds -> e.tokenImage[kinds[0]])
            .distinct()
            .toList();
    String message =
        "Unexpected %s at line %d, column %d"
            .formatted(
                found.kind == SPARQLParser11Constants.EOF
                    ? "end of text"
                    : "'" + shorten(found.image, LONGEST_TOKEN_SHOWN) + "'",
                found.beginLine,
                found.beginColumn);
    return new RejectedException(
        Kind.SYNTAX,
        expected.size() > MOST_EXPECTED_SHOWN
            ? message
            : message + "; expected " + String.join(" or ", expected),
        found.beginLine,
        found.beginColumn);
  }

  private static String shorten(String text, int length) {
    return text.length() <= length ? text : text.substring(0, length) + "…";
  }
}
