package org.geosparqlproxy.rewriter.pattern;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.Table;
import org.apache.jena.sparql.algebra.op.Op1;
import org.apache.jena.sparql.algebra.op.Op2;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpDistinct;
import org.apache.jena.sparql.algebra.op.OpExtend;
import org.apache.jena.sparql.algebra.op.OpFilter;
import org.apache.jena.sparql.algebra.op.OpGraph;
import org.apache.jena.sparql.algebra.op.OpGroup;
import org.apache.jena.sparql.algebra.op.OpJoin;
import org.apache.jena.sparql.algebra.op.OpLeftJoin;
import org.apache.jena.sparql.algebra.op.OpMinus;
import org.apache.jena.sparql.algebra.op.OpNull;
import org.apache.jena.sparql.algebra.op.OpOrder;
import org.apache.jena.sparql.algebra.op.OpPath;
import org.apache.jena.sparql.algebra.op.OpProject;
import org.apache.jena.sparql.algebra.op.OpReduced;
import org.apache.jena.sparql.algebra.op.OpSequence;
import org.apache.jena.sparql.algebra.op.OpService;
import org.apache.jena.sparql.algebra.op.OpSlice;
import org.apache.jena.sparql.algebra.op.OpTable;
import org.apache.jena.sparql.algebra.op.OpTriple;
import org.apache.jena.sparql.algebra.op.OpUnion;
import org.apache.jena.sparql.core.TriplePath;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.E_LogicalNot;
import org.apache.jena.sparql.expr.E_NotExists;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunctionOp;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.aggregate.AggCountDistinct;
import org.apache.jena.sparql.path.Path;
import org.geosparqlproxy.rewriter.pattern.Pattern.Distinct;
import org.geosparqlproxy.rewriter.pattern.Pattern.Edge;
import org.geosparqlproxy.rewriter.pattern.Pattern.Extend;
import org.geosparqlproxy.rewriter.pattern.Pattern.Group;
import org.geosparqlproxy.rewriter.pattern.Pattern.InGraph;
import org.geosparqlproxy.rewriter.pattern.Pattern.LeftJoin;
import org.geosparqlproxy.rewriter.pattern.Pattern.Minus;
import org.geosparqlproxy.rewriter.pattern.Pattern.Order;
import org.geosparqlproxy.rewriter.pattern.Pattern.Project;
import org.geosparqlproxy.rewriter.pattern.Pattern.Service;
import org.geosparqlproxy.rewriter.pattern.Pattern.Slice;
import org.geosparqlproxy.rewriter.pattern.Pattern.Values;
import org.geosparqlproxy.rewriter.syntax.FreshVars;

/**
 * Reads Jena's algebra as a {@link Pattern}. Blank nodes and Jena's own variables get legal names,
 * so that any part can be written as a query of its own.
 */
public final class AlgebraReader {
  private final FreshVars fresh;
  private final Predicate<Path> splitAlternative;
  private final Map<Var, Var> legalNames = new HashMap<>();

  /** Makes a reader that turns the path alternatives that pass the test into unions. */
  public AlgebraReader(FreshVars fresh, Predicate<Path> splitAlternative) {
    this.fresh = fresh;
    this.splitAlternative = splitAlternative;
  }

  public Pattern read(Op op) {
    if (op instanceof OpBGP bgp) {
      return Patterns.join(bgp.getPattern().getList().stream().map(this::edge).toList());
    } else if (op instanceof OpTriple triple) {
      return edge(triple.getTriple());
    } else if (op instanceof OpPath path) {
      TriplePath triple = path.getTriplePath();
      return Paths.flatten(
          node(triple.getSubject()),
          triple.getPath(),
          node(triple.getObject()),
          fresh,
          splitAlternative);
    } else if (op instanceof OpTable table) {
      return table.isJoinIdentity() ? Patterns.UNIT : values(table.getTable());
    } else if (op instanceof OpNull) {
      return Patterns.UNIT; // DESCRIBE with no WHERE
    } else if (op instanceof OpService service) {
      return new Service(service.getServiceElement());
    } else if (op instanceof OpSequence sequence) {
      return Patterns.join(sequence.getElements().stream().map(this::read).toList());
    } else if (op instanceof Op2 binary) {
      return binary(binary, read(binary.getLeft()), read(binary.getRight()));
    }
    return unary((Op1) op, read(((Op1) op).getSubOp()));
  }

  private Pattern binary(Op2 op, Pattern left, Pattern right) {
    if (op instanceof OpJoin) {
      return Patterns.join(left, right);
    } else if (op instanceof OpUnion) {
      return Patterns.union(left, right);
    } else if (op instanceof OpMinus) {
      return new Minus(left, right, List.of());
    }
    ExprList conditions = ((OpLeftJoin) op).getExprs();
    return new LeftJoin(left, right, conditions == null ? List.of() : conditions(conditions));
  }

  private Pattern unary(Op1 op, Pattern input) {
    if (op instanceof OpFilter filter) {
      return Patterns.filter(input, conditions(filter.getExprs()));
    } else if (op instanceof OpExtend extend) {
      Pattern extended = input;
      for (Var variable : extend.getVarExprList().getVars()) {
        extended =
            new Extend(extended, legal(variable), expr(extend.getVarExprList().getExpr(variable)));
      }
      return extended;
    } else if (op instanceof OpGraph graph) {
      return new InGraph(graph.getNode(), input);
    } else if (op instanceof OpProject project) {
      return new Project(input, project.getVars().stream().map(this::legal).toList());
    } else if (op instanceof OpDistinct || op instanceof OpReduced) {
      return new Distinct(op.getSubOp() instanceof OpProject ? input : named(input));
    } else if (op instanceof OpOrder order) {
      return new Order(input, order.getConditions()).map(same -> same, this::expr);
    } else if (op instanceof OpSlice slice) {
      long limit = slice.getLength() == Query.NOLIMIT ? Long.MAX_VALUE : slice.getLength();
      return new Slice(input, Math.max(0, slice.getStart()), limit, List.of());
    }
    return group((OpGroup) op, input);
  }

  /** What {@code *} means: the variables that the user wrote. */
  private Pattern named(Pattern input) {
    return new Project(
        input, input.vars().stream().filter(variable -> !fresh.made(variable)).toList());
  }

  private Pattern group(OpGroup op, Pattern input) {
    List<Aggregate> aggregates =
        op.getAggregators().stream()
            .map(each -> new Aggregate(legal(each.getVar()), each.getAggregator()).map(this::expr))
            .toList();
    Pattern rows =
        aggregates.stream().anyMatch(each -> each.aggregator() instanceof AggCountDistinct)
            ? named(input)
            : input;
    List<Var> keys = new ArrayList<>();
    Map<Var, Var> shadowing = new LinkedHashMap<>();
    for (Var key : op.getGroupVars().getVars()) {
      Expr value = op.getGroupVars().getExpr(key);
      Var column = legal(key);
      if (value != null) {
        if (input.vars().contains(key)) {
          column = fresh.next("key");
          shadowing.put(key, column);
        }
        rows = new Extend(rows, column, expr(value));
      }
      keys.add(column);
    }
    Pattern grouped = new Group(rows, keys, aggregates);
    for (Map.Entry<Var, Var> key : shadowing.entrySet()) {
      grouped = new Extend(grouped, key.getKey(), new ExprVar(key.getValue()));
    }
    return grouped;
  }

  private static Pattern values(Table table) {
    List<Binding> rows = new ArrayList<>();
    table.rows().forEachRemaining(rows::add);
    return new Values(List.copyOf(table.getVars()), rows);
  }

  private Pattern edge(Triple triple) {
    return new Edge(
        node(triple.getSubject()), node(triple.getPredicate()), node(triple.getObject()));
  }

  private List<Expr> conditions(ExprList conditions) {
    return conditions.getList().stream()
        .map(this::expr)
        .flatMap(each -> Exprs.conjuncts(each).stream())
        .toList();
  }

  private Expr expr(Expr expr) {
    return Exprs.rewrite(
        expr,
        part -> {
          if (part instanceof ExprFunctionOp test) {
            Expr exists = new Exists(read(test.getGraphPattern()));
            return test instanceof E_NotExists ? new E_LogicalNot(exists) : exists;
          }
          return part.isVariable() ? new ExprVar(legal(part.asVar())) : part;
        });
  }

  private Node node(Node node) {
    return node.isVariable() ? legal(Var.alloc(node)) : node;
  }

  private Var legal(Var variable) {
    return variable.isNamedVar()
        ? variable
        : legalNames.computeIfAbsent(
            variable, key -> fresh.next(key.isBlankNodeVar() ? "node" : "value"));
  }
}
