package org.geosparqlproxy.rewriter.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpProject;
import org.apache.jena.vocabulary.RDFS;
import org.geosparqlproxy.functions.GeoFunctions;
import org.geosparqlproxy.rewriter.ExpandedQuery;
import org.geosparqlproxy.rewriter.QueryOptions;
import org.geosparqlproxy.rewriter.entailment.Schema;
import org.geosparqlproxy.rewriter.pattern.Pattern.InGraph;
import org.geosparqlproxy.rewriter.pattern.Patterns;
import org.geosparqlproxy.rewriter.syntax.SparqlParser;
import org.geosparqlproxy.rewriter.syntax.SyntaxRules;
import org.geosparqlproxy.rules.Geo;
import org.geosparqlproxy.rules.TopologyRules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shape of plans, as their operators in brackets. */
class PlannerTest {
  private static final SparqlParser PARSER =
      new SparqlParser(
          new SyntaxRules(
              Map.of("", "urn:", "geo", Geo.NAMESPACE, "geof", GeoFunctions.NAMESPACE),
              100,
              List.of()));

  private static Plan plan(String query, Set<String> storeFunctions) {
    return new ExpandedQuery(
            PARSER.query(query.replace("HERE", "\"POINT(1 2)\"^^geo:wktLiteral")),
            QueryOptions.DEFAULTS,
            Schema.builtIn(),
            List.of())
        .plan(true, storeFunctions, TopologyRules.standard().predicates(), true);
  }

  private static String shape(Plan plan) {
    String name =
        plan instanceof Plan.Join join
            ? (join.match().link() == null ? "hash-" : "spatial-") + join.kind()
            : plan.getClass().getSimpleName();
    String inputs = plan.inputs().stream().map(PlannerTest::shape).collect(Collectors.joining(" "));
    return name.toLowerCase(Locale.ROOT) + (inputs.isEmpty() ? "" : "(" + inputs + ")");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      value = {
        "SELECT ?a ?b { ?a a :A . ?b a :B . ?a geo:sfWithin ?b } | distinct(spatial-inner(fetch fetch))",
        "SELECT * { ?a a :A ; :name ?n ; geo:sfWithin :x } | hash-inner(distinct(spatial-inner(fetch fetch)) fetch)",
        "SELECT ?a { ?a :at ?w FILTER(geof:sfWithin(?w, HERE) && ?a != :x) } | spatial-inner(values fetch)",
        "SELECT ?a { ?a :at ?w BIND(HERE AS ?h) BIND(geof:metricDistance(?w, ?h) AS ?d) FILTER(5 > ?d) } | spatial-inner(values fetch)",
        "SELECT ?a ?n { ?a :at ?w OPTIONAL { ?a :name ?n } FILTER(geof:sfWithin(?w, HERE)) } | hash-left(spatial-inner(values fetch) fetch)",
        "SELECT ?a { ?a :at ?w } ORDER BY geof:metricDistance(?w, HERE) LIMIT 3 | slice(project(order(nearest(fetch))))",
        "SELECT ?a { ?a :at ?w } ORDER BY DESC(geof:metricDistance(?w, HERE)) LIMIT 3 | slice(project(order(fetch)))",
        "SELECT ?a { ?a :at ?w OPTIONAL { ?b :at ?v FILTER(geof:sfWithin(?w, ?v)) } } | spatial-left(fetch fetch)",
        "SELECT ?a { ?a :at ?w FILTER EXISTS { ?b :at ?v FILTER(geof:metricDistance(?w, ?v) < 9) } } | project(spatial-semi(fetch fetch))",
        "SELECT ?a { ?a :at ?w FILTER NOT EXISTS { ?b :at ?v . ?c :p 1 FILTER(geof:sfWithin(?w, ?v)) } } | project(spatial-anti(fetch hash-inner(fetch fetch)))",
        "SELECT ?a { ?a :at ?w ; :code ?c . ?b :at ?v ; :code ?c FILTER(geof:sfWithin(?w, ?v)) } | spatial-inner(fetch fetch)",
        "SELECT ?a { GRAPH ?g { ?a :at ?w . ?b :at ?v } FILTER(geof:sfWithin(?w, ?v)) } | spatial-inner(fetch fetch)",
        "SELECT ?a { ?a :at ?w . ?b :at ?v BIND(geof:metricBuffer(?v, 5) AS ?z) FILTER(geof:sfWithin(?w, ?z)) } | spatial-inner(extend(fetch) fetch)",
        "SELECT ?a { ?a :at ?w . ?b :at ?v FILTER(geof:sfWithin(?w, ?v) || geof:sfOverlaps(?w, ?v)) } | spatial-inner(fetch fetch)",
        "SELECT ?a { ?a :at ?w . ?b :at ?v FILTER(geof:sfWithin(?w, ?v) || geof:sfDisjoint(?w, ?v)) } | hash-inner(fetch fetch)",
        "SELECT ?a { ?a :from ?w ; :to ?v FILTER(geof:sfWithin(?w, ?v)) } | project(filter(fetch))",
        "SELECT (:vendor(?n) AS ?x) { ?a :at ?w ; :name ?n FILTER(geof:isEmpty(?w)) } | project(filter(fetch))",
      })
  void plans(String query, String expected) {
    assertThat(shape(plan(query, Set.of()))).isEqualTo(expected);
  }

  @Test
  void aStoresOwnFunctionsGoToItAndTheOthersStay() {
    Plan plan =
        plan(
            "SELECT ?a { ?a :at ?w FILTER(geof:sfWithin(?w, HERE) && geof:isSimple(?w)) }",
            Set.of(GeoFunctions.NAMESPACE + "sfWithin"));
    assertThat(Requests.streamed(Requests.in(plan).get(0)).toString())
        .contains("sfWithin")
        .doesNotContain("isSimple");
  }

  @Test
  void aVendorFunctionOfALocalValueIsRefused() {
    assertThatThrownBy(
            () -> plan("SELECT ?a { ?a :at ?w FILTER(:vendor(geof:metricArea(?w))) }", Set.of()))
        .hasMessageContaining("Only the store can evaluate <urn:vendor>");
  }

  @Test
  void aMagicPredicateKeepsItsListInOneBlock() {
    Plan plan =
        plan("SELECT ?a { ?a :search ('word' 10) ; :at ?w FILTER(geof:isSimple(?w)) }", Set.of());
    assertThat(
            Algebra.compile(
                QueryFactory.create(Requests.streamed(Requests.in(plan).get(0)).toString())))
        .isInstanceOfSatisfying(
            OpProject.class,
            select -> assertThat(((OpBGP) select.getSubOp()).getPattern().size()).isEqualTo(6));
  }

  @Test
  void noRequestHasASubqueryInsideAVariableGraph() {
    Plan plan =
        plan("SELECT ?g ?a { GRAPH ?g { ?a :in [ :name 'x' ] ; geo:sfWithin HERE } }", Set.of());
    assertThat(Requests.in(plan))
        .flatMap(fetch -> Patterns.nodes(fetch.pattern()))
        .filteredOn(InGraph.class::isInstance)
        .isNotEmpty()
        .flatMap(Patterns::nodes)
        .noneMatch(Patterns::isSubquery);
  }

  @Test
  void anExistsThatStandsAloneIsNotSent() {
    assertThat(shape(plan("SELECT * { FILTER EXISTS { :a :p :b } }", Set.of())))
        .isEqualTo("hash-semi(values fetch)");
  }

  @Test
  void aVariableClassIsRefusedWhereTheStoreCannotFollowBlankClasses() {
    Schema schema =
        Schema.unwalkable(
            List.of(
                Triple.create(
                    NodeFactory.createURI("urn:A"),
                    RDFS.Nodes.subClassOf,
                    NodeFactory.createBlankNode())));
    QueryOptions rdfs =
        new QueryOptions(
            true,
            QueryOptions.Entailment.RDFS,
            QueryOptions.GeometryChoice.DEFAULT,
            QueryOptions.Pushdown.ALL);
    assertThat(
            new ExpandedQuery(PARSER.query("ASK { ?s a geo:Feature }"), rdfs, schema, List.of())
                .needsProxy())
        .isTrue();
    assertThatThrownBy(
            () -> new ExpandedQuery(PARSER.query("ASK { ?s a ?class }"), rdfs, schema, List.of()))
        .hasMessageContaining("blank nodes");
  }

  @Test
  void layersDoNotDependOnNamesOrConstants() {
    List<Object> layers =
        Stream.of(
                "SELECT ?a { ?a :at ?w FILTER(geof:sfWithin(?w, HERE)) }",
                "SELECT ?x { ?x :at ?y FILTER(geof:metricDistance(\"POINT(5 5)\"^^geo:wktLiteral, ?y) < 7) }")
            .map(
                query ->
                    LayerForm.of(Requests.in(plan(query, Set.of())).get(0))
                        .orElseThrow()
                        .identity())
            .toList();
    assertThat(layers.get(0)).isEqualTo(layers.get(1));
  }

  @Test
  void layersWithOtherRowsOrColumnsAreToldApart() {
    assertThat(
            Stream.of(
                    "?a { ?a :at ?w ; :p ?b",
                    "?b { ?a :at ?w ; :p ?b",
                    "?a { ?a :at ?w ; :p ?a",
                    "?a { ?a :at ?w ; :p 1",
                    "?a { ?a :at ?w ; :p 01",
                    "?a { ?a :at ?w ; :p 1 ; :q 1",
                    "?a { ?a :at ?w { ?a :p 1 } UNION { ?a :q 1 }",
                    "?a { ?a :at ?w { SELECT ?a { ?a :p ?b } }",
                    "?a { ?a :at ?w { SELECT DISTINCT ?a { ?a :p ?b } }",
                    "?a { ?a :at ?w ; :p ?b FILTER(?b > 1)",
                    "?a { ?a :at ?w ; :p ?b FILTER(?b > 2)")
                .map("SELECT %s FILTER(geof:sfWithin(?w, HERE)) }"::formatted)
                .map(query -> Requests.in(plan(query, Set.of())).get(0))
                .map(fetch -> LayerForm.of(fetch).orElseThrow().identity()))
        .doesNotHaveDuplicates();
  }
}
