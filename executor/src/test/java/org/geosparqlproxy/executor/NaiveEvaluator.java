package org.geosparqlproxy.executor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.ARQ;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.engine.ref.QueryEngineRef;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.function.FunctionBase;
import org.apache.jena.sparql.function.FunctionRegistry;
import org.apache.jena.sparql.util.Context;
import org.geosparqlproxy.functions.GeoFunction;
import org.geosparqlproxy.functions.GeoFunctions;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.functions.literal.Literals;
import org.geosparqlproxy.functions.relation.Relation;
import org.geosparqlproxy.rules.Geo;

/** The meaning of a query: Jena's reference engine and our functions, on materialised relations. */
final class NaiveEvaluator {
  private final DatasetGraph data;

  NaiveEvaluator(String trig) {
    data = Queries.data(trig);
    materialise(data.getDefaultGraph());
    data.listGraphNodes().forEachRemaining(name -> materialise(data.getGraph(name)));
  }

  private static void materialise(Graph graph) {
    List<Map.Entry<Node, Shape>> located = new ArrayList<>();
    for (Node serialisation : Geo.SERIALISATIONS) {
      for (Triple text : graph.find(null, serialisation, null).toList()) {
        try {
          Shape shape = Literals.read(text.getObject());
          located.add(Map.entry(text.getSubject(), shape));
          for (Node link : Geo.DEFAULT_GEOMETRY_LINKS) {
            graph
                .find(null, link, text.getSubject())
                .forEach(triple -> located.add(Map.entry(triple.getSubject(), shape)));
          }
        } catch (GeometryException malformed) {
          // It takes part in no relation.
        }
      }
    }
    for (String name : RandomQueries.RELATIONS) {
      Relation relation = Relation.named(name).orElseThrow();
      for (Map.Entry<Node, Shape> first : located) {
        located.stream()
            .filter(second -> relation.holds(first.getValue(), second.getValue()))
            .forEach(
                second ->
                    graph.add(
                        first.getKey(),
                        NodeFactory.createURI(Geo.NAMESPACE + name),
                        second.getKey()));
      }
    }
  }

  List<Binding> rows(Query query) {
    FunctionRegistry functions = FunctionRegistry.createFrom(FunctionRegistry.get());
    GeoFunctions.all()
        .forEach(function -> functions.put(function.iri(), iri -> new Adapter(function)));
    Context context = ARQ.getContext().copy();
    FunctionRegistry.set(context, functions);
    List<Binding> rows = new ArrayList<>();
    QueryEngineRef.getFactory()
        .create(query, data, BindingFactory.root(), context)
        .iterator()
        .forEachRemaining(rows::add);
    return rows;
  }

  private static final class Adapter extends FunctionBase {
    private final GeoFunction function;

    Adapter(GeoFunction function) {
      this.function = function;
    }

    @Override
    public NodeValue exec(List<NodeValue> arguments) {
      try {
        return function.apply(arguments);
      } catch (GeometryException e) {
        throw new ExprEvalException(e.getMessage());
      }
    }

    @Override
    public void checkBuild(String iri, ExprList arguments) {}
  }
}
