package org.geosparqlproxy.executor.eval;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.sparql.expr.E_Regex;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunctionN;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.RegexEngine;
import org.geosparqlproxy.functions.geometry.Cancellation;
import org.jspecify.annotations.Nullable;

/** REGEX or REPLACE that a time-out can stop, however much its pattern backtracks. */
final class StoppableRegex extends ExprFunctionN {
  private record Compiled(String pattern, String flags, Pattern regex) {}

  private final ExprFunctionN call;
  private volatile @Nullable Compiled last;

  StoppableRegex(ExprFunctionN call) {
    super(call.getFunctionSymbol().getSymbol(), new ExprList(call.getArgs()));
    this.call = call;
  }

  @Override
  public NodeValue eval(List<NodeValue> values) {
    int flagsAt = call instanceof E_Regex ? 2 : 3;
    Matcher matcher =
        regex(
                values.get(1).asString(),
                values.size() > flagsAt ? values.get(flagsAt).asString() : "")
            .matcher(new Text(values.get(0).asString()));
    // A trial run. Once it has ended, Jena's own, which knows the rules for the arguments, will
    // too.
    boolean more = matcher.find();
    while (more && !(call instanceof E_Regex)) {
      more = matcher.find();
    }
    return call.eval(values);
  }

  private Pattern regex(String pattern, String flags) {
    Compiled known = last;
    if (known == null || !known.pattern().equals(pattern) || !known.flags().equals(flags)) {
      known = new Compiled(pattern, flags, RegexEngine.makePattern("regex", pattern, flags));
      last = known;
    }
    return known.regex();
  }

  @Override
  public Expr copy(ExprList arguments) {
    return new StoppableRegex((ExprFunctionN) call.copy(arguments));
  }

  private record Text(String text) implements CharSequence {
    @Override
    public char charAt(int index) {
      Cancellation.check();
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
