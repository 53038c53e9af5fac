package org.geosparqlproxy.functions.table;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * A {@link Definition} that is being written. In examples, text in single quotes is short for a WKT
 * literal.
 */
record Row(
    String name,
    List<Parameter<?>> parameters,
    Type result,
    Function<Object[], Object> body,
    String summary) {

  private static final Pattern WKT = Pattern.compile("'([^']*)'");

  interface Ternary<A, B, C> {
    Object apply(A a, B b, C c);
  }

  interface Quaternary<A, B, C, D> {
    Object apply(A a, B b, C c, D d);
  }

  static <A> Row define(String name, Parameter<A> a, Type result, Function<A, Object> body) {
    return new Row(name, List.of(a), result, in -> body.apply(a.from(in[0])), "");
  }

  static <A, B> Row define(
      String name, Parameter<A> a, Parameter<B> b, Type result, BiFunction<A, B, Object> body) {
    return new Row(name, List.of(a, b), result, in -> body.apply(a.from(in[0]), b.from(in[1])), "");
  }

  static <A, B, C> Row define(
      String name,
      Parameter<A> a,
      Parameter<B> b,
      Parameter<C> c,
      Type result,
      Ternary<A, B, C> body) {
    return new Row(
        name,
        List.of(a, b, c),
        result,
        in -> body.apply(a.from(in[0]), b.from(in[1]), c.from(in[2])),
        "");
  }

  static <A, B, C, D> Row define(
      String name,
      Parameter<A> a,
      Parameter<B> b,
      Parameter<C> c,
      Parameter<D> d,
      Type result,
      Quaternary<A, B, C, D> body) {
    return new Row(
        name,
        List.of(a, b, c, d),
        result,
        in -> body.apply(a.from(in[0]), b.from(in[1]), c.from(in[2]), d.from(in[3])),
        "");
  }

  Row about(String text) {
    return new Row(name, parameters, result, body, text);
  }

  /** Ends the row with an example that is one call, with these arguments. */
  Definition call(String arguments, String gives) {
    return example("geof:" + name + "(" + arguments + ")", gives);
  }

  /**
   * Ends an aggregate's row with a query that evaluates an expression over values of {@code ?g}.
   */
  Definition over(String values, String expression, String gives) {
    return example(
        "SELECT (" + expression + " AS ?result) { VALUES ?g { " + values + " } }", gives);
  }

  /** Ends the row with any example. */
  Definition example(String text, String gives) {
    return new Definition(name, parameters, result, body, summary, expand(text), expand(gives));
  }

  private static String expand(String text) {
    return WKT.matcher(text).replaceAll("\"$1\"^^geo:wktLiteral");
  }
}
