package org.geosparqlproxy.rewriter.syntax;

import java.util.ArrayList;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprAggregator;
import org.apache.jena.sparql.expr.ExprFunction;
import org.apache.jena.sparql.expr.ExprFunctionOp;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.modify.request.UpdateLoad;
import org.apache.jena.sparql.modify.request.UpdateModify;
import org.apache.jena.sparql.path.P_Path0;
import org.apache.jena.sparql.path.P_Path1;
import org.apache.jena.sparql.path.P_Path2;
import org.apache.jena.sparql.path.Path;
import org.apache.jena.sparql.syntax.Element;
import org.apache.jena.sparql.syntax.ElementBind;
import org.apache.jena.sparql.syntax.ElementFilter;
import org.apache.jena.sparql.syntax.ElementGroup;
import org.apache.jena.sparql.syntax.ElementMinus;
import org.apache.jena.sparql.syntax.ElementNamedGraph;
import org.apache.jena.sparql.syntax.ElementOptional;
import org.apache.jena.sparql.syntax.ElementPathBlock;
import org.apache.jena.sparql.syntax.ElementService;
import org.apache.jena.sparql.syntax.ElementSubQuery;
import org.apache.jena.sparql.syntax.ElementUnion;
import org.apache.jena.sparql.util.FmtUtils;
import org.apache.jena.update.Update;
import org.geosparqlproxy.functions.GeoFunctions;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.rewriter.syntax.RejectedException.Kind;
import org.jspecify.annotations.Nullable;

/** Walks a parsed text and refuses forbidden targets and {@code geof:} calls that can't work. */
final class TreeCheck {
  private final SyntaxRules rules;
  private final Tokens tokens;
  private int openServices;

  TreeCheck(SyntaxRules rules, Tokens tokens) {
    this.rules = rules;
    this.tokens = tokens;
  }

  void update(Update update) {
    if (update instanceof UpdateLoad load) {
      target("LOAD", NodeFactory.createURI(load.getSource()));
    } else if (update instanceof UpdateModify modify) {
      element(modify.getWherePattern());
    }
  }

  void query(Query query) {
    if (query.getQueryPattern() != null) {
      element(query.getQueryPattern());
    }
    query.getProject().getExprs().values().forEach(this::expression);
    query.getGroupBy().getExprs().values().forEach(this::expression);
    query.getHavingExprs().forEach(this::expression);
    if (query.hasOrderBy()) {
      query.getOrderBy().forEach(condition -> expression(condition.getExpression()));
    }
  }

  private void element(Element element) {
    if (element instanceof ElementGroup group) {
      group.getElements().forEach(this::element);
    } else if (element instanceof ElementUnion union) {
      union.getElements().forEach(this::element);
    } else if (element instanceof ElementOptional optional) {
      element(optional.getOptionalElement());
    } else if (element instanceof ElementMinus minus) {
      element(minus.getMinusElement());
    } else if (element instanceof ElementNamedGraph graph) {
      element(graph.getElement());
    } else if (element instanceof ElementSubQuery subquery) {
      query(subquery.getQuery());
    } else if (element instanceof ElementFilter filter) {
      expression(filter.getExpr());
    } else if (element instanceof ElementBind bind) {
      expression(bind.getExpr());
    } else if (element instanceof ElementPathBlock block) {
      block.getPattern().forEach(triple -> path(triple.getPath()));
    } else if (element instanceof ElementService service) {
      target("SERVICE", service.getServiceNode());
      openServices++;
      element(service.getElement());
      openServices--;
    }
  }

  private void path(@Nullable Path path) {
    if (path instanceof P_Path0 link) {
      refuseJava(link.getNode().getURI());
    } else if (path instanceof P_Path1 unary) {
      path(unary.getSubPath());
    } else if (path instanceof P_Path2 binary) {
      path(binary.getLeft());
      path(binary.getRight());
    }
  }

  private void expression(Expr expr) {
    if (expr instanceof ExprFunctionOp exists) {
      element(exists.getElement());
    } else if (expr instanceof ExprAggregator aggregate
        && aggregate.getAggregator().getExprList() != null) {
      ExprList arguments = aggregate.getAggregator().getExprList();
      arguments.forEach(this::expression);
      if (aggregate.getAggregator() instanceof SpatialAggregator spatial) {
        call(spatial.iri(), arguments.getList());
      }
    } else if (expr instanceof ExprFunction function) {
      function.getArgs().forEach(this::expression);
      if (function instanceof E_Function) {
        call(function.getFunctionIRI(), function.getArgs());
      }
    }
  }

  private void call(String iri, List<Expr> arguments) {
    refuseJava(iri);
    if (!iri.startsWith(GeoFunctions.NAMESPACE) || openServices > 0) {
      return;
    }
    List<@Nullable NodeValue> constants = new ArrayList<>();
    arguments.forEach(
        argument -> constants.add(argument.isConstant() ? argument.getConstant() : null));
    try {
      GeoFunctions.function(iri)
          .ifPresentOrElse(
              function -> function.check(constants),
              () ->
                  GeoFunctions.aggregate(iri)
                      .orElseThrow(
                          () -> refusal(Kind.UNKNOWN_FUNCTION, GeoFunctions.unknown(iri), iri))
                      .check(constants));
    } catch (GeometryException e) {
      throw refusal(Kind.BAD_ARGUMENT, String.valueOf(e.getMessage()), iri);
    }
  }

  private RejectedException refusal(Kind kind, String message, String iri) {
    return tokens
        .onlyUse(iri)
        .map(token -> new RejectedException(kind, message, token.beginLine, token.beginColumn))
        .orElseGet(() -> new RejectedException(kind, message));
  }

  private void target(String keyword, Node target) {
    if (!target.isURI() || !rules.allows(target.getURI())) {
      throw new RejectedException(
          Kind.FORBIDDEN_TARGET,
          "%s %s is refused: the operator has not put it on the list of allowed targets"
              .formatted(keyword, FmtUtils.stringForNode(target)));
    }
  }

  private static void refuseJava(String iri) {
    if (iri.regionMatches(true, 0, "java:", 0, "java:".length())) {
      throw new RejectedException(
          Kind.FORBIDDEN_TARGET,
          "<%s> is refused: a java: IRI would load a class in the store".formatted(iri));
    }
  }
}
