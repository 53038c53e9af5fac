package org.geosparqlproxy.executor.hints;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.algebra.OpVisitorBase;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpExtend;
import org.apache.jena.sparql.algebra.op.OpPath;
import org.apache.jena.sparql.algebra.op.OpTable;
import org.apache.jena.sparql.algebra.walker.Walker;
import org.apache.jena.sparql.core.TriplePath;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprVisitorBase;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.path.P_Link;
import org.apache.jena.sparql.path.P_Path0;
import org.apache.jena.sparql.path.P_Path1;
import org.apache.jena.sparql.path.P_Path2;
import org.apache.jena.sparql.path.Path;
import org.geosparqlproxy.functions.GeoFunctions;
import org.geosparqlproxy.rules.Geo;
import org.geosparqlproxy.rules.TopologyRules;

/**
 * What a query mentions, anywhere in it. Variables of one name count as one, whatever their scope.
 *
 * @param predicates the IRIs used as predicates or path steps
 * @param constants the IRIs and literals in other places
 * @param relationEnds the subjects and objects of topological predicates
 * @param literalVariables the variables that are seen to hold geometry literals
 */
record QueryFacts(
    Set<Node> predicates, Set<Node> constants, Set<Node> relationEnds, Set<Node> literalVariables) {

  static QueryFacts of(Query query) {
    QueryFacts facts =
        new QueryFacts(
            new LinkedHashSet<>(), new LinkedHashSet<>(), new LinkedHashSet<>(), new HashSet<>());
    var patterns =
        new OpVisitorBase() {
          @Override
          public void visit(OpBGP block) {
            block.getPattern().forEach(triple -> facts.add(new TriplePath(triple)));
          }

          @Override
          public void visit(OpPath path) {
            facts.add(path.getTriplePath());
          }

          @Override
          public void visit(OpExtend bind) {
            bind.getVarExprList().forEachExpr(facts::addBinding);
          }

          @Override
          public void visit(OpTable values) {
            values.getTable().rows().forEachRemaining(row -> row.forEach(facts::addValue));
          }
        };
    var expressions =
        new ExprVisitorBase() {
          @Override
          public void visit(NodeValue constant) {
            facts.constants.add(constant.asNode());
          }
        };
    Walker.walk(Algebra.compile(query), patterns, expressions);
    return facts;
  }

  /** Whether the query looks for geometries through the standard's vocabulary. */
  boolean isSpatial() {
    return predicates.stream().anyMatch(iri -> iri.getURI().startsWith(Geo.NAMESPACE));
  }

  private void add(TriplePath pattern) {
    List<Node> ends = List.of(pattern.getSubject(), pattern.getObject());
    ends.stream().filter(Node::isConcrete).forEach(constants::add);
    Path path = pattern.getPath();
    if (path == null) {
      return; // a variable predicate
    }
    List<Node> steps = steps(path).toList();
    predicates.addAll(steps);
    if (!steps.isEmpty() && TopologyRules.standard().predicates().containsAll(steps)) {
      relationEnds.addAll(ends);
    }
    if (endsInLiteral(path)) {
      literalVariables.add(pattern.getObject());
    }
  }

  private void addBinding(Var variable, Expr value) {
    if (value.isConstant()) {
      addValue(variable, value.getConstant().asNode());
    } else if (value instanceof E_Function call
        && call.getFunctionIRI().startsWith(GeoFunctions.NAMESPACE)) {
      literalVariables.add(variable);
    }
  }

  private void addValue(Var variable, Node value) {
    constants.add(value);
    if (value.isLiteral()) {
      literalVariables.add(variable);
    }
  }

  private static Stream<Node> steps(Path path) {
    if (path instanceof P_Path0 step) {
      return Stream.of(step.getNode());
    }
    if (path instanceof P_Path1 modified) {
      return steps(modified.getSubPath());
    }
    return path instanceof P_Path2 pair
        ? Stream.concat(steps(pair.getLeft()), steps(pair.getRight()))
        : Stream.empty();
  }

  private static boolean endsInLiteral(Path path) {
    if (path instanceof P_Link step) {
      return Geo.SERIALISATIONS.contains(step.getNode());
    }
    return path instanceof P_Path2 pair && endsInLiteral(pair.getRight());
  }
}
