package org.geosparqlproxy.rewriter.entailment;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.OpVars;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.QueryIterator;
import org.geosparqlproxy.rewriter.syntax.FreshVars;

/** Runs queries with Jena's engine and optimiser, as Fuseki would. */
final class Queries {
  static final String PREFIXES =
      """
      PREFIX : <urn:x:>
      PREFIX rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#>
      PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#>
      PREFIX geo: <http://www.opengis.net/ont/geosparql#>
      PREFIX sf: <http://www.opengis.net/ont/sf#>
      PREFIX gml: <http://www.opengis.net/ont/gml#>
      """;

  private Queries() {}

  static DatasetGraph data(String trig) {
    DatasetGraph data = DatasetGraphFactory.create();
    RDFParser.fromString(PREFIXES + trig, Lang.TRIG).parse(data);
    return data;
  }

  static Op parse(String pattern) {
    return Algebra.compile(QueryFactory.create(PREFIXES + "SELECT * {" + pattern + "}"));
  }

  static Schema schema(DatasetGraph data) {
    List<Triple> named =
        data.stream().filter(quad -> !quad.isDefaultGraph()).map(Quad::asTriple).toList();
    return Schema.of(data.getDefaultGraph().find().toList(), named);
  }

  static Op expand(Op op, Schema schema, Node... derived) {
    return new RdfsExpansion(schema, new FreshVars(), Set.of(derived)).apply(op);
  }

  /** The entailed solutions, each as the local names of its values in the variables' order. */
  static List<String> entailed(DatasetGraph data, String pattern) {
    Op op = parse(pattern);
    List<Var> variables = new ArrayList<>(OpVars.visibleVars(op));
    variables.sort((a, b) -> a.getName().compareTo(b.getName()));
    List<String> rows = new ArrayList<>();
    QueryIterator solutions = Algebra.exec(expand(op, schema(data)), data);
    solutions.forEachRemaining(
        row ->
            rows.add(
                variables.stream().map(v -> name(row.get(v))).collect(Collectors.joining(" "))));
    solutions.close();
    return rows;
  }

  private static String name(Node node) {
    if (node == null || node.isBlank()) {
      return node == null ? "-" : "[]";
    }
    return node.isURI() ? node.getURI().replaceAll(".*[#:]", "") : node.getLiteralLexicalForm();
  }
}
