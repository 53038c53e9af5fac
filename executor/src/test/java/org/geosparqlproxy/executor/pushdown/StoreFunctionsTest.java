package org.geosparqlproxy.executor.pushdown;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.apache.jena.fuseki.main.FusekiServer;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.function.FunctionBase;
import org.apache.jena.sparql.function.FunctionRegistry;
import org.geosparqlproxy.backend.Backend;
import org.geosparqlproxy.backend.Call;
import org.geosparqlproxy.backend.http.HttpBackend;
import org.geosparqlproxy.backend.http.HttpBackendSettings;
import org.geosparqlproxy.functions.GeoFunction;
import org.geosparqlproxy.functions.GeoFunctions;
import org.geosparqlproxy.functions.relation.Relation;
import org.junit.jupiter.api.Test;

class StoreFunctionsTest {
  private static final String GEOF = GeoFunctions.NAMESPACE;

  private final FunctionRegistry registry = new FunctionRegistry();
  private final AtomicInteger calls = new AtomicInteger();

  /** Gives the store one of our functions, with a flaw. */
  private void register(
      String name, UnaryOperator<NodeValue> toArgument, UnaryOperator<NodeValue> toResult) {
    GeoFunction function = GeoFunctions.function(GEOF + name).orElseThrow();
    registry.put(
        function.iri(),
        iri ->
            new FunctionBase() {
              @Override
              public NodeValue exec(List<NodeValue> arguments) {
                calls.incrementAndGet();
                return toResult.apply(function.apply(arguments.stream().map(toArgument).toList()));
              }

              @Override
              public void checkBuild(String uri, ExprList arguments) {}
            });
  }

  private static NodeValue ignoringCrs(NodeValue wkt) {
    Node literal = wkt.asNode();
    return NodeValue.makeNode(
        literal.getLiteralLexicalForm().replaceFirst("^<.*> ", ""), literal.getLiteralDatatype());
  }

  @Test
  void findsOnlyTheFunctionsThatAreRightAndAsksOnce() {
    register("sfWithin", same -> same, same -> same);
    register("metricArea", same -> same, same -> same);
    register("sfContains", StoreFunctionsTest::ignoringCrs, same -> same);
    register("sfTouches", same -> same, same -> same); // Nothing shows that it can project.
    register("sfDisjoint", same -> same, result -> NodeValue.FALSE);
    register("distance", same -> same, metres -> NodeValue.makeDouble(metres.getDouble() * 1.001));
    DatasetGraph data = DatasetGraphFactory.createTxnMem();
    FunctionRegistry.set(data.getContext(), registry);
    FusekiServer server =
        FusekiServer.create().loopback(true).port(0).add("/ds", data).build().start();
    try (Backend store =
        HttpBackend.create(HttpBackendSettings.of(URI.create(server.datasetURL("/ds"))))) {
      StoreFunctions functions = new StoreFunctions(store, Set.of(GEOF + "buffer"), true);
      assertThat(functions.get(Call.PLAIN).block())
          .containsExactlyInAnyOrder(GEOF + "sfWithin", GEOF + "metricArea", GEOF + "buffer");

      calls.set(0);
      assertThat(functions.get(Call.PLAIN).block()).hasSize(3);
      assertThat(calls).hasValue(0);

      server.stop();
      assertThat(new StoreFunctions(store, Set.of(GEOF + "buffer"), true).get(Call.PLAIN).block())
          .containsExactly(GEOF + "buffer");
    } finally {
      server.stop();
    }
  }

  @Test
  void noRelationPassesByGivingOneAnswerToEverything() {
    assertThat(Probes.all())
        .filteredOn(probe -> Relation.named(probe.function().substring(GEOF.length())).isPresent())
        .hasSize(24)
        .allSatisfy(
            probe ->
                assertThat(probe.cases())
                    .filteredOn(call -> call.function().equals(probe.function()))
                    .extracting(Probe.Case::answer)
                    .contains(NodeValue.TRUE, NodeValue.FALSE));
  }
}
