package org.geosparqlproxy.executor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.util.ExprUtils;
import org.geosparqlproxy.executor.budget.LimitException;
import org.geosparqlproxy.executor.eval.Evaluator;
import org.geosparqlproxy.executor.eval.Observed;
import org.geosparqlproxy.executor.eval.Shapes;
import org.geosparqlproxy.rewriter.QueryOptions;
import org.geosparqlproxy.rules.GeometrySource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import reactor.core.Disposable;
import reactor.core.publisher.Flux;

/** What generated queries don't reach: sources, paths of no length, limits, the other forms. */
class EngineTest {
  private static final String ZONE =
      ":zone geo:hasDefaultGeometry [ geo:asWKT 'POLYGON((0 0, 9 0, 9 4, 0 4, 0 0))'^^geo:wktLiteral ] .\n";
  private static final String ROOMS =
      ZONE
          + """
      :room a :Place ; geo:hasDefaultGeometry [ geo:asWKT 'POINT(1 1)'^^geo:wktLiteral ] .
      :desk a :Place ; geo:sfWithin :room .
      :zone a :Place .
      """;

  private final List<AutoCloseable> open = new ArrayList<>();
  private CountingBackend store;

  private Engine engine(String data, GeometrySource... sources) {
    store = new CountingBackend(data);
    Engine engine = new Engine(store, Queries.settings(null, 0, 4 << 20, List.of(sources)));
    open.addAll(List.of(engine, store));
    return engine;
  }

  private static String points(int count, String subject) {
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                "%s%d :at 'POINT(%d 0)'^^geo:wktLiteral ; :name 'n%2$d' ."
                    .formatted(subject, i, i % 90))
        .collect(Collectors.joining("\n"));
  }

  @AfterEach
  void close() throws Exception {
    for (AutoCloseable each : open) {
      each.close();
    }
  }

  @Test
  void geometrySourcesFeedPredicatesAndTheStandardPath() {
    Engine engine =
        engine(
            ZONE
                + """
            PREFIX pos: <http://www.w3.org/2003/01/geo/wgs84_pos#>
            PREFIX schema: <https://schema.org/>
            :pos a :Site ; pos:lat '2' ; pos:long 8.5 .
            :swapped a :Site ; pos:lat 8 ; pos:long 2 .
            :minutes a :Site ; pos:lat '2 30' ; pos:long 3 .
            :schema a :Site ; schema:geo [ schema:latitude 1e0 ; schema:longitude 1 ] .
            :twoPlaces a :Site ; schema:geo [ schema:latitude 1 ; schema:longitude 50 ], [ schema:latitude 50 ; schema:longitude 1 ] .
            :wikidata a :Site ; <http://www.wikidata.org/prop/direct/P625> 'Point(3 3)'^^geo:wktLiteral .
            :locn a :Site ; <http://www.w3.org/ns/locn#geometry> [ geo:asWKT 'POINT(4 3)'^^geo:wktLiteral ] .
            :own a :Site ; :where [ :shape 'POINT(5 3)'^^geo:wktLiteral ] .
            """,
            GeometrySource.builtIn("wgs84"),
            GeometrySource.builtIn("schema"),
            GeometrySource.builtIn("wikidata"),
            GeometrySource.builtIn("locn"),
            GeometrySource.literal("own", "<http://example.org/where>/<http://example.org/shape>"));
    assertThat(Queries.select(engine, "SELECT ?s { ?s a :Site ; geo:sfWithin :zone }"))
        .containsExactlyInAnyOrder("pos", "schema", "wikidata", "locn", "own");
    assertThat(Queries.select(engine, "SELECT ?w { :pos geo:hasDefaultGeometry/geo:asWKT ?w }"))
        .containsExactly("POINT (8.5 2)");
    assertThat(
            Queries.select(
                engine, "SELECT ?w { :pos geo:hasDefaultGeometry ?g . ?g geo:asWKT ?w }"))
        .containsExactly("POINT (8.5 2)");
    assertThat(
            Queries.select(
                engine, "SELECT ?g { :pos geo:hasDefaultGeometry ?g . ?g geo:asWKT ?w }"))
        .isEmpty();
  }

  @Test
  void pathsMayHaveNoLengthOrEndInALiteral() {
    Engine engine = engine(ROOMS);
    assertThat(Queries.select(engine, "SELECT ?p { :desk geo:sfWithin* ?p . ?p a :Place }"))
        .containsExactlyInAnyOrder("desk", "room", "zone");
    assertThat(Queries.select(engine, "SELECT ?p { :desk geo:sfWithin? ?p . ?p a :Place }"))
        .containsExactlyInAnyOrder("desk", "room");
    assertThat(Queries.select(engine, "SELECT ?p { :unknown geo:sfWithin* ?p }"))
        .containsExactly("unknown");
    assertThat(
            Queries.select(
                engine, "SELECT ?p { ?p a :Place ; geo:sfWithin+ 'POINT(1 1)'^^geo:wktLiteral }"))
        .containsExactlyInAnyOrder("desk", "room");
    assertThat(Queries.select(engine, "SELECT ?p { :room ?any ?p . ?p a :Place }")).isEmpty();
  }

  @Test
  void existsThatIsNoJoinStillCostsNoRequestForEachRow() {
    Engine engine = engine(points(60, ":p"));
    String query =
        """
        SELECT ?a { ?a :at ?w FILTER NOT EXISTS {
          ?b :at ?v BIND(geof:X(?v) - geof:X(?w) AS ?east) FILTER(?east > 1) } }
        """;
    assertThat(Queries.select(engine, query)).containsExactlyInAnyOrder("p58", "p59");
    assertThat(store.selects).hasSize(2);
  }

  @Test
  void labelsAreLookedUpAfterTheFilter() {
    Engine engine = engine(points(60, ":p"));
    assertThat(
            Queries.select(
                engine,
                "SELECT ?n { ?a :at ?w OPTIONAL { ?a :name ?n } FILTER(geof:sfEquals(?w, 'POINT(7 0)'^^geo:wktLiteral)) }"))
        .containsExactly("n7");
    assertThat(store.selects)
        .hasSize(2)
        .last()
        .asString()
        .contains("VALUES ?a { <http://example.org/p7> }");
  }

  @Test
  void aLabelThatMustBeThereIsLookedUpAfterAJoinOrAPointTest() {
    Engine engine =
        engine(
            points(60, ":p")
                + """
                :p7 a :Town ; rdfs:label 'Seven', 'Sieben' . :p8 a :Town . :p9 a :Town ; rdfs:label 'Nine' .
                :pin7 :pin 'POINT(7 0)'^^geo:wktLiteral . :pin8 :pin 'POINT(8 0)'^^geo:wktLiteral .
                """);
    for (String test :
        List.of(
            "?x :pin ?v FILTER(geof:sfEquals(?w, ?v))",
            "FILTER(geof:sfIntersects(?w, 'LINESTRING(7 0, 8 0)'^^geo:wktLiteral))")) {
      store.selects.clear();
      assertThat(
              Queries.select(
                  engine, "SELECT ?n { ?a a :Town ; rdfs:label ?n ; :at ?w . %s }".formatted(test)))
          .containsExactlyInAnyOrder("Seven", "Sieben");
      assertThat(store.selects)
          .filteredOn(request -> request.contains("label"))
          .singleElement()
          .asString()
          .contains("VALUES ?a", "/p7>", "/p8>")
          .doesNotContain("/p9>", "?w");
    }
  }

  @Test
  void labelsOfBlankNodesAreFetchedWithTheirBox() {
    Engine engine = engine(ZONE + points(60, "_:p").replace(":name", "a :Town ; rdfs:label"));
    assertThat(
            Queries.select(
                engine,
                "SELECT ?n { :zone geo:hasDefaultGeometry/geo:asWKT ?z . ?a a :Town ; rdfs:label ?n ; :at ?w FILTER(geof:sfIntersects(?w, ?z)) }"))
        .containsExactlyInAnyOrder("n0", "n1", "n2", "n3", "n4", "n5", "n6", "n7", "n8", "n9");
    assertThat(store.selects).noneMatch(request -> request.contains("UNION"));
    assertThat(store.selects).last().asString().contains("label").containsIgnoringCase("regex");
  }

  @Test
  void theStoreLeavesOutPointsThatAreFarFromANamedFeature() {
    Engine engine = engine(ZONE + points(60, ":p") + ":zone :name 'Zone' .");
    for (String zone : List.of(":zone", "[] :name 'Zone' ;")) {
      PreparedQuery query =
          engine
              .prepare(
                  Queries.request(
                      "SELECT ?a { ?a :at ?w . %s geo:hasDefaultGeometry/geo:asWKT ?z FILTER(geof:sfIntersects(?w, ?z)) }"
                          .formatted(zone)))
              .block();
      assertThat(Queries.rows(query)).hasSize(10);
      assertThat(query.stats().backendRows()).isEqualTo(1 + 10);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      value = {
        "OPTIONAL { FILTER(geof:sfIntersects(?w, BOX)) } | 60",
        "OPTIONAL { :p0 :name 'n0' FILTER(geof:sfIntersects(?w, BOX)) } | 60",
        "FILTER NOT EXISTS { :p0 :name 'n0' FILTER(geof:sfIntersects(?w, BOX)) } | 57",
        "FILTER NOT EXISTS { FILTER(geof:sfIntersects(?w, BOX)) } | 57",
        "BIND(EXISTS { FILTER(geof:sfIntersects(?w, BOX)) } AS ?in) FILTER(!?in) | 57",
        "OPTIONAL { :p0 :at ?v FILTER(geof:sfEquals(?w, ?v)) } | 60",
        "FILTER NOT EXISTS { :p0 :at ?v FILTER(geof:sfEquals(?w, ?v)) } | 59"
      })
  void rowsThatCountWithoutAMatchAreNotLeftOut(String test, int rows) {
    String box = "'POLYGON((0 -1, 2 -1, 2 1, 0 1, 0 -1))'^^geo:wktLiteral";
    assertThat(
            Queries.select(
                engine(points(60, ":p")),
                "SELECT ?a { ?a :at ?w %s }".formatted(test.replace("BOX", box))))
        .hasSize(rows);
  }

  @ParameterizedTest
  @CsvSource({
    "< 'NaN'^^xsd:double, false",
    ">= 'NaN'^^xsd:float, false",
    "!= 'NaN'^^xsd:double, true",
    "= -0e0, true",
    "> -0e0, false",
    "< 1, true"
  })
  void aMeasureIsComparedAsSparqlSays(String comparison, String truth) {
    assertThat(
            Queries.select(
                engine(points(1, ":p")),
                "SELECT (geof:X(?w) %s AS ?truth) { ?a :at ?w }".formatted(comparison)))
        .containsExactly(truth);
  }

  @Test
  void aPlainQueryIsParsedOnceAndAnsweredAfresh() {
    Engine engine = engine(ROOMS);
    String text = "SELECT ?x { ?x geo:sfWithin :zone ; a :Place }";
    QueryOptions stored =
        new QueryOptions(
            false,
            QueryOptions.Entailment.NONE,
            QueryOptions.GeometryChoice.DEFAULT,
            QueryOptions.Pushdown.ALL);
    PreparedQuery first = engine.prepare(Queries.request(text, stored)).block();
    assertThat(Queries.rows(first)).isEmpty();
    engine.update(Queries.request("INSERT DATA { :desk geo:sfWithin :zone }")).block();

    PreparedQuery second = engine.prepare(Queries.request(text, stored)).block();
    assertThat(second.query()).isSameAs(first.query());
    assertThat(Queries.rows(second)).hasSize(1);
    assertThat(second.stats().backendRequests()).isOne();
    // With the rules on, the same text is no longer plain.
    assertThat(Queries.select(engine, text)).hasSize(3);
  }

  @Test
  void rowsThatNeedNoStoreCanBeLimited() {
    assertThat(
            Queries.select(
                engine(""),
                "SELECT (geof:X(?w) > 0 AS ?east) { VALUES ?n { 1 2 } BIND('POINT(1 2)'^^geo:wktLiteral AS ?w) } LIMIT 1"))
        .containsExactly("true");
  }

  /** The double negation is evaluated row by row, where the bare bound is a search of the tree. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "geof:distance(?w, HERE, UNIT) < RADIUS",
        "geof:distance(?w, HERE, UNIT) <= RADIUS",
        "RADIUS > geof:distance(HERE, ?w, UNIT)",
        "geof:withinDistance(?w, HERE, RADIUS, UNIT)"
      })
  void aDistanceBoundIsExactAtItsEdge(String bound) {
    Engine engine = engine(points(12, ":p"));
    for (String unit :
        List.of(
            "uom:metre", "<http://qudt.org/vocab/unit/MI>", "'http://qudt.org/vocab/unit/KiloM'")) {
      String test = bound.replace("HERE", "'POINT(0 0)'^^geo:wktLiteral").replace("UNIT", unit);
      List<String> radii =
          new ArrayList<>(List.of("0", "0 - 1", "1e0 / 0", "0e0 / 0", "-0e0", "STR(1)"));
      for (int degrees = 1; degrees < 8; degrees++) {
        radii.add(
            "geof:distance('POINT(%d 0)'^^geo:wktLiteral, 'POINT(0 0)'^^geo:wktLiteral, %s)"
                .formatted(degrees, unit));
      }
      for (String radius : radii) {
        String where = "SELECT ?a { ?a :at ?w FILTER(%s) }";
        String condition = test.replace("RADIUS", radius);
        assertThat(Queries.select(engine, where.formatted(condition)))
            .as(condition)
            .containsExactlyInAnyOrderElementsOf(
                Queries.select(engine, where.formatted("!(!(%s))".formatted(condition))));
      }
    }
  }

  @Test
  void blankNodesInTwoResponsesAreFetchedAgainInOne() {
    Engine engine = engine(points(60, "_:p"));
    assertThat(
            Queries.select(
                engine,
                "SELECT ?n { ?a :at ?w OPTIONAL { ?a :name ?n } FILTER(geof:sfEquals(?w, 'POINT(7 0)'^^geo:wktLiteral)) }"))
        .containsExactly("n7");
    assertThat(store.selects).hasSize(3).last().asString().contains("UNION");
  }

  @Test
  void aLimitCancelsTheRequestThatItNoLongerNeeds() {
    Engine engine = engine(points(5, ":p"));
    CompletableFuture<Boolean> cancelled = new CompletableFuture<>();
    store.onAnswer =
        rows -> rows.concatWith(Flux.never()).doOnCancel(() -> cancelled.complete(true));
    assertThat(Queries.select(engine, "SELECT ?a { ?a :at ?w FILTER(geof:isSimple(?w)) } LIMIT 2"))
        .hasSize(2);
    assertThat(cancelled).succeedsWithin(Duration.ofSeconds(30));
  }

  @Test
  void leavingCancelsEveryKindOfRequest() {
    Engine engine = engine(points(5, ":p"));
    for (String body :
        List.of(
            "?b :at ?v FILTER(geof:sfEquals(?w, ?v))",
            "FILTER EXISTS { ?b :at ?v BIND(geof:X(?w) AS ?x) FILTER(?x > 0) }",
            "FILTER(geof:isSimple(?w)) OPTIONAL { ?a :name ?v }")) {
      CompletableFuture<Boolean> started = new CompletableFuture<>();
      CompletableFuture<Boolean> cancelled = new CompletableFuture<>();
      store.selects.clear();
      store.onAnswer =
          rows ->
              store.selects.size() < 2
                  ? rows
                  : rows.concatWith(Flux.never())
                      .doOnRequest(any -> started.complete(true))
                      .doOnCancel(() -> cancelled.complete(true));
      Disposable client =
          ((Answer.Rows)
                  engine
                      .prepare(Queries.request("SELECT * { ?a :at ?w . %s }".formatted(body)))
                      .block()
                      .run())
              .batches()
              .subscribe();
      assertThat(started).as(body).succeedsWithin(Duration.ofSeconds(30));
      client.dispose();
      assertThat(cancelled).as(body).succeedsWithin(Duration.ofSeconds(30));
    }
  }

  @Test
  void onlyWhatMustBeHeldCountsAgainstTheBudget() {
    Engine engine = engine(points(300, ":p"));
    String pairs = "{ ?a :at ?w . ?b :at ?v FILTER(geof:sfDisjoint(?w, ?v)) }";
    assertThat(Queries.select(engine, "SELECT (COUNT(*) AS ?n) " + pairs)).containsExactly("88980");
    assertThatThrownBy(() -> Queries.select(engine, "SELECT ?a ?b %s ORDER BY ?b".formatted(pairs)))
        .isInstanceOfSatisfying(
            LimitException.class,
            limit -> assertThat(limit.kind()).isEqualTo(LimitException.Kind.QUERY_MEMORY));
    assertThat(Queries.select(engine, "SELECT ?a ?b %s ORDER BY ?a ?b LIMIT 1".formatted(pairs)))
        .containsExactly("p0 p1");
  }

  @Test
  void anAggregateWithAMalformedMemberIsUnboundAndExplained() {
    Engine engine =
        engine(
            ":a :at 'POINT(1 1)'^^geo:wktLiteral, 'POINT(1'^^geo:wktLiteral . :b :at 'POINT(2 2)'^^geo:wktLiteral .");
    String query =
        "SELECT ?s (geof:X(geof:aggCentroid(?w)) > 0 AS ?east) { ?s :at ?w } GROUP BY ?s";
    assertThat(Queries.select(engine, query)).containsExactlyInAnyOrder("a -", "b true");
    assertThat(engine.prepare(Queries.request(query)).block().explain().block().skipped())
        .map(each -> List.of(each.reason(), each.count(), each.example()))
        .containsExactly(List.of("malformed", 1L, "POINT(1"));
  }

  @Test
  void theOtherQueryFormsUseTheSameSolutions() {
    Engine engine = engine(ROOMS);
    Function<String, Answer> answer = query -> engine.prepare(Queries.request(query)).block().run();
    Function<String, List<String>> subjects =
        query ->
            ((Answer.Triples) answer.apply(query))
                .batches()
                .flatMapIterable(batch -> batch)
                .map(Triple::getSubject)
                .filter(Node::isURI)
                .map(Node::getLocalName)
                .distinct()
                .collectList()
                .block();
    assertThat(((Answer.Truth) answer.apply("ASK { :room geo:sfWithin :zone }")).value().block())
        .isTrue();
    assertThat(((Answer.Truth) answer.apply("ASK { :zone geo:sfWithin :room }")).value().block())
        .isFalse();
    assertThat(
            subjects.apply(
                "CONSTRUCT { ?p :in [] . ?unbound :in ?p } { ?p a :Place ; geo:sfWithin :zone }"))
        .containsExactlyInAnyOrder("room", "zone");
    assertThat(subjects.apply("DESCRIBE ?p :desk { ?p a :Place ; geo:sfEquals :room }"))
        .containsExactlyInAnyOrder("room", "desk");
    assertThatThrownBy(() -> subjects.apply("DESCRIBE ?p { ?p geo:sfEquals :room }"))
        .hasMessageContaining("blank node");
  }

  @Test
  void aRegexThatBacktracksWithoutEndCanBeStopped() throws InterruptedException {
    Expr regex =
        new Evaluator(new Shapes(0), new Observed())
            .compile(ExprUtils.parse("REGEX('%s!', '^(a*)*\\\\1$')".formatted("a".repeat(80))));
    FutureTask<NodeValue> match =
        new FutureTask<>(() -> regex.eval(BindingFactory.empty(), Evaluator.env()));
    Thread thread = new Thread(match);
    thread.setDaemon(true);
    thread.start();
    thread.interrupt();
    thread.join(30_000);
    assertThatThrownBy(() -> match.get(0, TimeUnit.SECONDS))
        .hasCauseInstanceOf(CancellationException.class);
  }

  @Test
  void aQueryWithNoVariablesCanBeEntailed() {
    QueryOptions rdfs =
        new QueryOptions(
            true,
            QueryOptions.Entailment.RDFS,
            QueryOptions.GeometryChoice.DEFAULT,
            QueryOptions.Pushdown.ALL);
    Answer answer =
        engine(ROOMS).prepare(Queries.request("ASK { :room a geo:Feature }", rdfs)).block().run();
    assertThat(((Answer.Truth) answer).value().block()).isTrue();
  }

  @Test
  void aVeryLongChainOfOperatorsIsRefused() {
    Engine engine = engine(points(1, ":p"));
    String optionals =
        IntStream.range(0, 600)
            .mapToObj("OPTIONAL { ?a :p ?v%d }"::formatted)
            .collect(Collectors.joining());
    assertThatThrownBy(
            () ->
                Queries.select(
                    engine,
                    "SELECT * { ?a :at ?w FILTER(geof:isSimple(?w)) %s }".formatted(optionals)))
        .hasMessageContaining("chains too many");
  }
}
