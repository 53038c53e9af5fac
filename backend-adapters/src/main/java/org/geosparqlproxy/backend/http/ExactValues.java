package org.geosparqlproxy.backend.http;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.datatypes.RDFDatatype;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.E_If;
import org.apache.jena.sparql.expr.E_IsNumeric;
import org.apache.jena.sparql.expr.E_Str;
import org.apache.jena.sparql.expr.E_StrConcat;
import org.apache.jena.sparql.expr.E_Subtract;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.jspecify.annotations.Nullable;

/**
 * Gets whole values from a store that {@linkplain Trait#ABBREVIATES_VALUES abbreviates} them. It
 * prints a double with 6 digits, but its {@code STR} gives 16. So beside each variable that may be
 * a number, the query asks for that string and for what it still lacks; their sum is exact.
 */
final class ExactValues {
  private final Map<Var, Var> digitsOf = new LinkedHashMap<>();
  private final Query query;

  ExactValues(Query original) {
    String text = original.serialize();
    for (Var variable : LiteralColumns.of(original)) {
      digitsOf.put(variable, Queries.fresh(text, "digits" + digitsOf.size() + "_"));
    }
    if (digitsOf.isEmpty()) {
      query = original;
      return;
    }
    boolean computes = original.hasGroupBy() || !original.getProject().getExprs().isEmpty();
    query = computes ? Queries.around(original) : Queries.copy(original);
    digitsOf.forEach((variable, digits) -> query.addResultVar(digits, digits(variable)));
  }

  Query query() {
    return query;
  }

  /** The row that the original query should have given. */
  Binding restore(Binding row) {
    BindingBuilder restored = Binding.builder();
    row.forEach(
        (variable, term) -> {
          if (!digitsOf.containsValue(variable)) {
            Var digits = digitsOf.get(variable);
            restored.add(variable, exact(term, digits == null ? null : row.get(digits)));
          }
        });
    return restored.build();
  }

  private static Node exact(Node term, @Nullable Node digits) {
    if (!term.isLiteral()) {
      return term;
    }
    RDFDatatype type = term.getLiteralDatatype();
    String printed = term.getLiteralLexicalForm();
    if (type.equals(XSDDatatype.XSDboolean) && printed.matches("[01]")) {
      return NodeValue.makeBoolean(printed.equals("1")).asNode();
    }
    boolean isFloat = type.equals(XSDDatatype.XSDfloat);
    if (digits == null || !(isFloat || type.equals(XSDDatatype.XSDdouble))) {
      return term;
    }
    try {
      double value =
          Arrays.stream(digits.getLiteralLexicalForm().split(" ", -1))
              .mapToDouble(Double::parseDouble)
              .reduce(0, Double::sum);
      if (value == Double.parseDouble(printed)) {
        return term;
      }
      return NodeFactory.createLiteralDT(
          isFloat ? Float.toString((float) value) : Double.toString(value), type);
    } catch (NumberFormatException e) {
      return term; // INF and NaN have no digits to lose.
    }
  }

  private static Expr digits(Var variable) {
    Expr value = new ExprVar(variable);
    Expr rounded = new E_Function(XSDDatatype.XSDdouble.getURI(), new ExprList(new E_Str(value)));
    Expr rest = new E_Str(new E_Subtract(value, rounded));
    Expr both =
        new E_StrConcat(new ExprList(List.of(new E_Str(value), NodeValue.makeString(" "), rest)));
    return new E_If(new E_IsNumeric(value), both, NodeValue.makeString(""));
  }
}
