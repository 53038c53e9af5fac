package org.geosparqlproxy.rewriter.entailment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.geosparqlproxy.rewriter.entailment.Queries.data;
import static org.geosparqlproxy.rewriter.entailment.Queries.entailed;
import static org.geosparqlproxy.rewriter.entailment.Queries.expand;
import static org.geosparqlproxy.rewriter.entailment.Queries.parse;
import static org.geosparqlproxy.rewriter.entailment.Queries.schema;

import java.util.ArrayList;
import java.util.List;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.OpVisitorBase;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.walker.Walker;
import org.apache.jena.sparql.core.DatasetGraph;
import org.geosparqlproxy.rewriter.syntax.RejectedException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RdfsExpansionTest {
  private static final Node WITHIN =
      NodeFactory.createURI("http://www.opengis.net/ont/geosparql#sfWithin");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "?s a :Leaf ; :name ?n",
        "?f geo:hasDefaultGeometry ?g . ?g geo:asWKT ?w",
        "?a geo:sfWithin ?b",
        "?a (:p|^:q)+ ?b",
        "?s :p ?o OPTIONAL { ?o :q ?z FILTER NOT EXISTS { ?z :p 1 } } BIND(STR(?o) AS ?t)",
        "SELECT (SUM(IF(EXISTS { ?s :p 1 }, 1, 0)) AS ?n) { ?s :p ?o } GROUP BY ?o ORDER BY ?o",
        "SERVICE <urn:x:other> { ?s a geo:Feature FILTER EXISTS { ?s a ?t } }"
      })
  void leavesAloneWhatTheSchemaCannotAddTo(String pattern) {
    Schema schema = schema(data(":Leaf rdfs:subClassOf :Top ."));
    assertThat(expand(parse(pattern), schema, WITHIN)).isEqualTo(parse(pattern));
  }

  @Test
  void theBuiltInVocabulariesApplyToAStoreWithNoSchema() {
    DatasetGraph data =
        data(":f geo:hasCentroid :c . :t a sf:TIN . :m a sf:MultiPoint . :p a gml:Polygon .");
    assertThat(entailed(data, "?s a geo:Feature")).containsExactly("f");
    assertThat(entailed(data, "?s a sf:Surface")).containsExactly("t");
    assertThat(entailed(data, "?s a sf:Curve")).isEmpty();
    assertThat(entailed(data, "?s a gml:Surface")).containsExactly("p");
    assertThat(entailed(data, "?s a geo:Geometry")).containsExactlyInAnyOrder("c", "t", "m", "p");
    assertThat(entailed(data, ":f ?p :c")).containsExactlyInAnyOrder("hasCentroid", "hasGeometry");
  }

  @Test
  void aRangeMakesNoSubjectOfALiteral() {
    assertThat(entailed(data(":g geo:asWKT 'POINT(1 1)' ."), "?s a geo:wktLiteral")).isEmpty();
  }

  @Test
  void patternsAreExpandedWhereverAnExpressionCanStand() {
    DatasetGraph data = data(":a :n 1 ; a sf:Point . :b :n 1 .");
    String exists = "EXISTS { ?s a geo:Geometry }";
    assertThat(entailed(data, "?s :n 1 BIND(" + exists + " AS ?x)"))
        .containsExactlyInAnyOrder("a true", "b false");
    assertThat(entailed(data, "?s :n 1 OPTIONAL { ?s :n ?x FILTER " + exists + " }"))
        .containsExactlyInAnyOrder("a 1", "b -");
    assertThat(entailed(data, "SELECT ?s { ?s :n 1 } ORDER BY (" + exists + ") ?s"))
        .containsExactly("b", "a");
    assertThat(entailed(data, "SELECT (SUM(IF(" + exists + ", 1, 0)) AS ?k) { ?s :n 1 }"))
        .containsExactly("1");
  }

  @Test
  void aCountInsideExistsSeesEachSolutionOnce() {
    DatasetGraph data = data(":a :n 1 ; a sf:Point , gml:Point .");
    assertThat(
            entailed(
                data,
                "?s :n 1 FILTER EXISTS { { SELECT (COUNT(*) AS ?k) { ?x a geo:Geometry } } FILTER(?k = 1) }"))
        .containsExactly("a");
  }

  @Test
  void theSchemaOfEveryGraphAppliesToTheDataOfEach() {
    DatasetGraph data =
        data(
            """
            :a a :Dog . :Dog rdfs:subClassOf :Mammal .
            :ontology { :Mammal rdfs:subClassOf [ rdfs:subClassOf :Animal ] . :owns rdfs:range :Dog }
            :pets { :b a :Dog . :x :owns :c }
            """);
    assertThat(entailed(data, "?s a :Animal")).containsExactly("a");
    assertThat(entailed(data, "GRAPH ?g { ?s a :Animal }"))
        .containsExactlyInAnyOrder("pets b", "pets c");
    assertThat(entailed(data, "GRAPH :pets { :c a ?t }"))
        .containsExactlyInAnyOrder("Dog", "Mammal", "Animal");
  }

  @Test
  void aGraphVariableKeepsOneSolutionForEachGraph() {
    DatasetGraph data =
        data(":g { :a a sf:Point , gml:Point ; :n 1 . :b a sf:Line } :h { :a a sf:Point }");
    assertThat(entailed(data, "GRAPH ?g { ?s a geo:Geometry OPTIONAL { ?s :n ?v } }"))
        .containsExactlyInAnyOrder("g a 1", "g b -", "h a -");
    assertThat(entailed(data, "GRAPH ?g { { :a a geo:Geometry } UNION { :a :n 1 } }"))
        .containsExactlyInAnyOrder("g", "g", "h");
  }

  @Test
  void aTermThatOnlyTheDataUsesIsBelowItself() {
    DatasetGraph data = data(":a a :Lone ; :solo 1 .");
    assertThat(entailed(data, "?c rdfs:subClassOf :Lone")).containsExactly("Lone");
    assertThat(entailed(data, ":solo rdfs:subPropertyOf ?p")).containsExactly("solo");
    assertThat(entailed(data, "?c rdfs:subClassOf :Unheard")).isEmpty();
  }

  @Test
  void blankNodesOfTheSchemaAreNeverNamed() {
    Schema schema =
        schema(data(":A rdfs:subClassOf [ rdfs:subClassOf :B ] . :p rdfs:domain [ :x :y ] ."));
    assertThat(expand(parse("?s ?p ?o . ?s a :B"), schema).toString()).doesNotContain("_:");
  }

  @Test
  void aDerivedRelationCountsForItsSuperproperties() {
    Schema schema = schema(data("geo:sfWithin rdfs:subPropertyOf :near ."));
    assertThat(predicates(expand(parse("?a :near ?b"), schema, WITHIN))).contains(WITHIN);
    assertThat(expand(parse("?a :near+ ?b"), schema, WITHIN).toString()).contains("sfWithin");
  }

  @ParameterizedTest
  @ValueSource(strings = {"?a ?p ?b", "?a !:p ?b", "?a a :Part", "?a a ?t"})
  void nothingElseSeesDerivedTriples(String pattern) {
    Schema schema = schema(data("geo:sfWithin rdfs:subPropertyOf :near ; rdfs:domain :Part ."));
    assertThat(predicates(expand(parse(pattern), schema, WITHIN))).doesNotContain(WITHIN);
  }

  @Test
  void aPairComesOnceFromARelationAndItsSubproperty() {
    DatasetGraph data = data(":in rdfs:subPropertyOf geo:sfWithin . :a :in :b ; geo:sfWithin :b .");
    Op expanded = expand(parse("?a geo:sfWithin ?b"), schema(data), WITHIN);
    assertThat(Iter.count(Algebra.exec(expanded, data))).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"?a a+ ?b", "?a (rdfs:subClassOf|:same)* ?b", "?a (!:p)+ ?b"})
  void refusesARepeatedStepThatTheStoreCannotFollow(String pattern) {
    assertThatThrownBy(() -> expand(parse(pattern), Schema.builtIn()))
        .isInstanceOf(RejectedException.class)
        .hasMessageContaining("entailment=none");
  }

  private static List<Node> predicates(Op op) {
    List<Node> predicates = new ArrayList<>();
    Walker.walk(
        op,
        new OpVisitorBase() {
          @Override
          public void visit(OpBGP bgp) {
            bgp.getPattern().getList().stream().map(Triple::getPredicate).forEach(predicates::add);
          }
        });
    return predicates;
  }
}
