package org.geosparqlproxy.backend.http;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Keeps updates out of {@code query=}, where Virtuoso would run them. The text may be in a vendor's
 * syntax, so only its prologue is read, in each way that a store might read it.
 */
final class QueryForm {
  private static final String TOKENS =
      "(?<prefix>(?i:PREFIX))|(?i:BASE|VERSION)\\b|(?i:DEFINE)\\s++[\\w-]++:[\\w-]++"
          + "|[\\s,\\d\\uFEFF]++|<[^<>\\s]*+>|\"[^\"\\\\\\r\\n]*+\"|'[^'\\\\\\r\\n]*+'|";
  private static final Pattern PREFIX_NAME = Pattern.compile("[^\\s:<#\"'{]*+:");

  /** Stores differ in whether a lone carriage return ends a comment. */
  private static final List<Pattern> PROLOGUE_TOKENS =
      List.of(Pattern.compile(TOKENS + "#[^\\r\\n]*+"), Pattern.compile(TOKENS + "#[^\\n]*+"));

  private static final Pattern FORM = Pattern.compile("(?i)SELECT|ASK|CONSTRUCT|DESCRIBE|\\z");
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u|U0000)(\\p{XDigit}{4})");

  private QueryForm() {}

  static boolean isQuery(String text) {
    String unescaped =
        ESCAPE
            .matcher(text)
            .replaceAll(
                escape ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(escape.group(1), 16))));
    return PROLOGUE_TOKENS.stream()
        .allMatch(tokens -> startsAsQuery(text, tokens) && startsAsQuery(unescaped, tokens));
  }

  private static boolean startsAsQuery(String text, Pattern tokens) {
    Matcher token = tokens.matcher(text);
    Matcher name = PREFIX_NAME.matcher(text);
    int at = 0;
    boolean nameIsDue = false;
    while (true) {
      if (nameIsDue && name.region(at, text.length()).lookingAt()) {
        nameIsDue = false;
        at = name.end();
      } else if (token.region(at, text.length()).lookingAt()) {
        nameIsDue |= token.group("prefix") != null;
        at = token.end();
      } else {
        return FORM.matcher(text).region(at, text.length()).lookingAt();
      }
    }
  }
}
