package org.geosparqlproxy.app.http;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.geosparqlproxy.functions.relation.Relation;

/**
 * Screens a query that the proxy cannot parse, before the store sees it. With no grammar, strings
 * and comments cannot be told from the rest, so a suspect word counts wherever it stands.
 */
final class UnparsedText {
  /** Some stores run an update that is sent as a query. Lexers need no space between keywords. */
  private static final String WRITES_OR_FETCHES =
      "(?<![a-z?$])(?:true|false)?"
          + "(?:insert|delete|load|clear|drop|create|add|move|copy|modify|service)"
          + "(?:data|where|silent|graph|all|default|named|into|from|to|in){0,3}(?![a-z])";

  /** Virtuoso's pragmas that make it fetch URLs. */
  private static final String CRAWLS = "\\bget:|\\binput:grab";

  /** An escape can spell any of the others. */
  private static final String ESCAPE = "\\\\u";

  /** The store would answer these without the proxy's geometry: wrongly, and with no error. */
  private static final String SPATIAL =
      Arrays.stream(Relation.values())
          .map(Relation::localName)
          .collect(Collectors.joining("|", "geof:|function/geosparql|", ""));

  private static final Pattern SUSPECT =
      Pattern.compile(
          String.join("|", WRITES_OR_FETCHES, CRAWLS, ESCAPE, SPATIAL), Pattern.CASE_INSENSITIVE);

  private UnparsedText() {}

  /** The first word for which the text must not be forwarded. */
  static Optional<String> suspectWord(String text) {
    Matcher suspect = SUSPECT.matcher(text);
    return suspect.find() ? Optional.of(suspect.group()) : Optional.empty();
  }
}
