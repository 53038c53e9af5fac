package org.geosparqlproxy.rewriter.syntax;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * What a text may say.
 *
 * @param prefixes declared before each query and update
 * @param maxNesting the most brackets of any kind that may be open at once
 * @param allowedTargets what SERVICE and LOAD may name: a whole IRI, or one that ends in {@code /}
 *     and allows all below it
 */
public record SyntaxRules(
    Map<String, String> prefixes, int maxNesting, List<String> allowedTargets) {
  public static final SyntaxRules DEFAULTS = new SyntaxRules(Map.of(), 100, List.of());

  // What a server might read as a step out of the allowed folder.
  private static final Pattern ESCAPE = Pattern.compile("(?i)\\.\\.|%2e|%2f|%5c|%25|\\\\");

  boolean allows(String target) {
    return allowedTargets.stream()
        .anyMatch(
            allowed ->
                target.equals(allowed)
                    || (allowed.endsWith("/")
                        && target.startsWith(allowed)
                        && !ESCAPE.matcher(target.substring(allowed.length())).find()));
  }
}
