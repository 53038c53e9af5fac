package org.geosparqlproxy.executor.hints;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.core.TriplePath;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.path.P_Alt;
import org.apache.jena.sparql.path.P_Inverse;
import org.apache.jena.sparql.path.P_Link;
import org.apache.jena.sparql.path.P_Seq;
import org.apache.jena.sparql.path.Path;
import org.apache.jena.sparql.syntax.Element;
import org.apache.jena.sparql.syntax.ElementData;
import org.apache.jena.sparql.syntax.ElementPathBlock;
import org.apache.jena.sparql.syntax.syntaxtransform.ElementTransformCopyBase;
import org.apache.jena.sparql.syntax.syntaxtransform.ExprTransformApplyElementTransform;
import org.apache.jena.sparql.syntax.syntaxtransform.QueryTransformOps;

/** Makes variants of a query. The original is never changed. */
final class Queries {
  private Queries() {}

  /** False for the queries whose answer is not empty just when nothing matches. */
  static boolean rowsAreSolutions(Query query) {
    return query.isSelectType() && (!query.hasAggregators() || !query.getGroupBy().isEmpty());
  }

  /** {@code SELECT *} over the query's pattern, values and dataset. */
  static Query solutionsOf(Query query) {
    Query solutions = select(query.getQueryPattern(), query);
    if (query.hasValues()) {
      solutions.setValuesDataBlock(query.getValuesVariables(), query.getValuesData());
    }
    return solutions;
  }

  /** The first solution of a pattern, in another query's dataset. */
  static Query select(Element pattern, Query datasetOf) {
    Query query = new Query();
    query.setQuerySelectType();
    query.setQueryPattern(pattern);
    query.setQueryResultStar(true);
    query.setLimit(1);
    datasetOf.getGraphURIs().forEach(query::addGraphURI);
    datasetOf.getNamedGraphURIs().forEach(query::addNamedGraphURI);
    return query;
  }

  /** The query with some terms replaced, in triples, paths, expressions and VALUES. */
  static Query replacing(Query query, Map<Node, Node> replacements) {
    Replacement elements = new Replacement(replacements);
    var expressions =
        new ExprTransformApplyElementTransform(elements) {
          @Override
          public Expr transform(NodeValue constant) {
            Node replacement = replacements.get(constant.asNode());
            return replacement == null ? constant : NodeValue.makeNode(replacement);
          }
        };
    Query changed = QueryTransformOps.transform(query, elements, expressions);
    // Jena's transform overwrites every HAVING condition with the first.
    changed.getHavingExprs().clear();
    changed.getHavingExprs().addAll(query.getHavingExprs());
    return changed;
  }

  private static final class Replacement extends ElementTransformCopyBase {
    private final Map<Node, Node> replacements;

    Replacement(Map<Node, Node> replacements) {
      this.replacements = replacements;
    }

    @Override
    public Element transform(ElementPathBlock block) {
      ElementPathBlock changed = new ElementPathBlock();
      for (TriplePath step : block.getPattern()) {
        Node subject = replace(step.getSubject());
        Node object = replace(step.getObject());
        changed.addTriplePath(
            step.isTriple()
                ? new TriplePath(Triple.create(subject, replace(step.getPredicate()), object))
                : new TriplePath(subject, replace(step.getPath()), object));
      }
      return changed;
    }

    @Override
    public Element transform(ElementData values) {
      List<Binding> rows = new ArrayList<>();
      for (Binding row : values.getRows()) {
        BindingBuilder changed = Binding.builder();
        row.forEach((variable, value) -> changed.add(variable, replace(value)));
        rows.add(changed.build());
      }
      return new ElementData(values.getVars(), rows);
    }

    private Node replace(Node term) {
      return replacements.getOrDefault(term, term);
    }

    /** Repeated steps are left alone: no edit concerns a property that chains. */
    private Path replace(Path path) {
      if (path instanceof P_Link link) {
        return new P_Link(replace(link.getNode()));
      }
      if (path instanceof P_Inverse inverse) {
        return new P_Inverse(replace(inverse.getSubPath()));
      }
      if (path instanceof P_Seq steps) {
        return new P_Seq(replace(steps.getLeft()), replace(steps.getRight()));
      }
      if (path instanceof P_Alt either) {
        return new P_Alt(replace(either.getLeft()), replace(either.getRight()));
      }
      return path;
    }
  }
}
