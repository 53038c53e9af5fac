package org.geosparqlproxy.rewriter.pattern;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.jena.query.QueryFactory;
import org.apache.jena.sparql.algebra.Algebra;
import org.geosparqlproxy.rewriter.syntax.FreshVars;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QueryWriterTest {
  private static Pattern read(String query) {
    return new AlgebraReader(new FreshVars(), alternative -> false)
        .read(Algebra.compile(QueryFactory.create(query)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SELECT ?a { { ?a <urn:p> ?b FILTER(!BOUND(?c)) } OPTIONAL { ?a <urn:q> ?c } }",
        "SELECT ?a { ?a <urn:p> ?b OPTIONAL { { ?a <urn:q> ?c FILTER(?b = 1) } } }",
        "SELECT ?a { ?a <urn:p> ?b OPTIONAL { ?a <urn:q> ?c FILTER(?b = 1) } }",
        "SELECT ?a { ?a <urn:p> ?b { ?a <urn:q> ?c OPTIONAL { ?b <urn:r> ?d } } }",
        "SELECT ?a { { ?a <urn:p> ?b FILTER(?c) } BIND(1 AS ?c) MINUS { ?a <urn:q>+ ?b } }",
        "SELECT ?a { GRAPH ?g { ?a ?p ?b FILTER NOT EXISTS { { ?b ?p ?a } UNION { VALUES ?a { 1 UNDEF } } } } }",
        "SELECT DISTINCT ?a (SUM(?b) + 1 AS ?n) { ?a <urn:p> ?b } GROUP BY ?a ORDER BY DESC(?n) OFFSET 1 LIMIT 2",
      })
  void whatIsWrittenReadsBackTheSame(String query) {
    Pattern pattern = read(query);
    assertThat(read(QueryWriter.plain().select(pattern).toString())).isEqualTo(pattern);
  }
}
