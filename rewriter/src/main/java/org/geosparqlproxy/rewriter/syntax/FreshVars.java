package org.geosparqlproxy.rewriter.syntax;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.core.Var;

/** Makes variables that a query does not use. One instance serves one query, on one thread. */
public final class FreshVars {
  private static final Pattern VARIABLE = Pattern.compile("[?$](_\\w*)");

  private final Set<String> taken = new HashSet<>();
  private final Set<Var> made = new HashSet<>();
  private final Map<String, Integer> counts = new HashMap<>();

  /** For a query with no variable whose name starts with an underscore. */
  public FreshVars() {}

  /** For the given query. */
  public FreshVars(Query query) {
    // Only the text shows every variable, wherever it stands. It is rarely needed.
    if (!(query instanceof ParsedQuery parsed) || parsed.hasUnderscoreVariable()) {
      VARIABLE.matcher(query.toString()).results().forEach(match -> taken.add(match.group(1)));
    }
  }

  /** A new variable, named after the hint, which is made of letters. */
  public Var next(String hint) {
    String name;
    do {
      name = "_" + hint + counts.merge(hint, 1, Integer::sum);
    } while (!taken.add(name));
    Var variable = Var.alloc(name);
    made.add(variable);
    return variable;
  }

  /** Whether {@link #next} gave the variable. */
  public boolean made(Var variable) {
    return made.contains(variable);
  }
}
