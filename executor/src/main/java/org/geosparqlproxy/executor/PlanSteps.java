package org.geosparqlproxy.executor;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.query.Query;
import org.apache.jena.shared.PrefixMapping;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.serializer.SerializationContext;
import org.apache.jena.sparql.util.ExprUtils;
import org.apache.jena.sparql.util.FmtUtils;
import org.geosparqlproxy.executor.fetch.Store;
import org.geosparqlproxy.executor.operators.Meters;
import org.geosparqlproxy.executor.report.Step;
import org.geosparqlproxy.functions.GeoFunctions;
import org.geosparqlproxy.functions.index.Condition;
import org.geosparqlproxy.rewriter.optimise.SpatialTest;
import org.geosparqlproxy.rewriter.plan.JoinKind;
import org.geosparqlproxy.rewriter.plan.Match;
import org.geosparqlproxy.rewriter.plan.Plan;
import org.geosparqlproxy.rewriter.plan.Requests;
import org.geosparqlproxy.rules.Geo;
import org.jspecify.annotations.Nullable;

/** Describes a plan for people, with its figures if it has run. */
final class PlanSteps implements Plan.Visitor<PlanSteps.Label> {
  private static final int LONGEST_EXPRESSION = 300;

  record Label(String operator, String detail) {}

  private final Store store;
  private final PrefixMapping prefixes;
  private final @Nullable Meters meters;

  PlanSteps(Query query, Store store, @Nullable Meters meters) {
    this.store = store;
    this.meters = meters;
    this.prefixes =
        PrefixMapping.Factory.create()
            .setNsPrefix("geo", Geo.NAMESPACE)
            .setNsPrefix("geof", GeoFunctions.NAMESPACE)
            .setNsPrefixes(query.getPrefixMapping());
  }

  Step of(Plan plan) {
    Label label = plan.accept(this);
    List<Step> inputs = plan.inputs().stream().map(this::of).toList();
    if (meters == null) {
      return new Step(label.operator(), label.detail(), null, null, null, inputs);
    }
    Meters.Meter meter = meters.of(plan);
    return new Step(
        label.operator(),
        label.detail(),
        meter.rows().sum(),
        millis(meter.nanos().sum()),
        meter.requests().sum(),
        inputs);
  }

  static double millis(long nanos) {
    return Math.round(nanos / 1e4) / 100.0;
  }

  /** The request as it is sent, with those of the query's prefixes that it uses. */
  String text(Plan.Fetch fetch) {
    Query request = store.withDataset(Requests.streamed(fetch));
    String inFull = request.toString();
    prefixes
        .getNsPrefixMap()
        .forEach(
            (prefix, namespace) -> {
              if (inFull.contains("<" + namespace)) {
                request.setPrefix(prefix, namespace);
              }
            });
    return request.toString();
  }

  @Override
  public Label fetch(Plan.Fetch fetch) {
    return new Label("fetch", text(fetch));
  }

  @Override
  public Label values(Plan.Values values) {
    return values.vars().isEmpty() && values.rows().size() == 1
        ? new Label("constant", "")
        : new Label(
            "values", "%d rows of %s".formatted(values.rows().size(), names(values.vars())));
  }

  @Override
  public Label filter(Plan.Filter filter) {
    return new Label("filter", show(filter.conditions(), " && "));
  }

  @Override
  public Label extend(Plan.Extend extend) {
    return new Label(
        "bind",
        IntStream.range(0, extend.values().size())
            .mapToObj(i -> show(extend.values().get(i)) + " AS " + extend.variables().get(i))
            .collect(Collectors.joining(", ")));
  }

  @Override
  public Label project(Plan.Project project) {
    return new Label("project", names(project.vars()));
  }

  @Override
  public Label distinct(Plan.Distinct distinct) {
    return new Label("distinct", names(distinct.vars()));
  }

  @Override
  public Label order(Plan.Order order) {
    String keys =
        order.keys().stream()
            .map(
                key ->
                    (key.getDirection() == Query.ORDER_DESCENDING ? "DESC " : "")
                        + show(key.getExpression()))
            .collect(Collectors.joining(", "));
    return new Label(
        "order", order.limit() == Long.MAX_VALUE ? keys : keys + ", first " + order.limit());
  }

  @Override
  public Label slice(Plan.Slice slice) {
    return new Label(
        "slice",
        "OFFSET "
            + slice.offset()
            + (slice.limit() == Long.MAX_VALUE ? "" : " LIMIT " + slice.limit()));
  }

  @Override
  public Label group(Plan.Group group) {
    SerializationContext context = new SerializationContext(prefixes);
    String aggregates =
        group.aggregates().stream()
            .map(each -> each.aggregator().asSparqlExpr(context) + " AS " + each.variable())
            .collect(Collectors.joining(", "));
    return new Label(
        "group",
        (aggregates + (group.keys().isEmpty() ? "" : " by " + names(group.keys()))).strip());
  }

  @Override
  public Label union(Plan.Union union) {
    return new Label("union", "");
  }

  @Override
  public Label join(Plan.Join join) {
    Match match = join.match();
    Match.Link link = match.link();
    List<String> details = new ArrayList<>();
    if (link != null && link.test() instanceof SpatialTest.Topological topological) {
      String name =
          topological.condition() instanceof Condition.Holds holds
              ? holds.relation().localName()
              : "relate";
      details.add(
          "geof:%s(%s)"
              .formatted(name, show(List.of(topological.first(), topological.second()), ", ")));
    } else if (link != null) {
      details.add(show(link.condition()));
    }
    if (!match.shared().isEmpty()) {
      details.add("on " + names(match.shared()));
    }
    match.conditions().forEach(condition -> details.add(show(condition)));
    String method = link != null ? "spatial" : match.keys().isEmpty() ? "loop" : "hash";
    String kind =
        join.kind() instanceof JoinKind.Simple simple
            ? simple.name().toLowerCase(Locale.ROOT)
            : join.kind() instanceof JoinKind.Mark ? "mark" : "minus";
    return new Label("%s %s join".formatted(method, kind), String.join("; ", details));
  }

  @Override
  public Label nearest(Plan.Nearest nearest) {
    return new Label("nearest", "%d to %s".formatted(nearest.count(), show(nearest.probe())));
  }

  @Override
  public Label closure(Plan.Closure closure) {
    return new Label(
        "path",
        "from %s to %s"
            .formatted(
                FmtUtils.stringForNode(closure.subject(), prefixes),
                FmtUtils.stringForNode(closure.object(), prefixes)));
  }

  @Override
  public Label existsPerRow(Plan.ExistsPerRow exists) {
    return new Label("exists", "AS " + exists.mark());
  }

  @Override
  public Label outerRow(Plan.OuterRow row) {
    return new Label("outer row", names(row.vars()));
  }

  @Override
  public Label shared(Plan.Shared shared) {
    return new Label("computed once", "");
  }

  private static String names(Collection<Var> variables) {
    return variables.stream().map(Var::toString).collect(Collectors.joining(" "));
  }

  private String show(List<Expr> exprs, String separator) {
    return exprs.stream().map(this::show).collect(Collectors.joining(separator));
  }

  private String show(Expr expr) {
    String text = ExprUtils.fmtSPARQL(new ExprList(expr), new SerializationContext(prefixes));
    return text.length() <= LONGEST_EXPRESSION ? text : text.substring(0, LONGEST_EXPRESSION) + "…";
  }
}
