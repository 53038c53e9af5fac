package org.geosparqlproxy.rewriter.entailment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.engine.QueryIterator;
import org.geosparqlproxy.rewriter.syntax.RejectedException;

/** A rewritten query over the data has the solutions of the query over the data's closure. */
class ClosureEquivalenceTest {
  private static final int QUERIES_PER_STORE = 12;

  @Property(seed = "4", tries = 50, shrinking = ShrinkingMode.OFF)
  void withAListedSchema(@ForAll Random random) {
    compare(new Generator(random), "");
  }

  /** The chain makes the hierarchies too large to list, so the store walks them. */
  @Property(seed = "5", tries = 6, shrinking = ShrinkingMode.OFF)
  void withAWalkedSchema(@ForAll Random random) {
    StringBuilder bulk = new StringBuilder();
    for (int i = 0; i < 300; i++) {
      bulk.append(":K%d rdfs:subClassOf :L0 . :k%d rdfs:subPropertyOf :l0 .\n".formatted(i, i));
    }
    for (int i = 0; i < 7; i++) {
      bulk.append(":L%d rdfs:subClassOf :L%d .\n".formatted(i, i + 1));
      bulk.append(":l%d rdfs:subPropertyOf :l%d .\n".formatted(i, i + 1));
    }
    bulk.append(":L7 rdfs:subClassOf :C0 . :i0 a :K1 . :i1 :k1 :i2 .\n");
    compare(new Generator(random), bulk.toString());
  }

  private static void compare(Generator generator, String bulk) {
    String turtle = generator.data();
    DatasetGraph data = Queries.data(turtle + bulk);
    Schema schema = Queries.schema(data);
    DatasetGraph closure =
        DatasetGraphFactory.wrap(Closure.of(data.getDefaultGraph().find().toList()));
    for (int i = 0; i < QUERIES_PER_STORE; i++) {
      String pattern = generator.pattern();
      Op query = Queries.parse(pattern);
      Op expanded;
      try {
        expanded = Queries.expand(query, schema);
      } catch (RejectedException e) {
        assertThat(pattern).as("only a repeated step may be refused").contains(")+");
        continue;
      }
      Map<String, Integer> surplus = new HashMap<>();
      count(Algebra.exec(expanded, data), 1, surplus);
      count(Algebra.execRef(query, closure), -1, surplus);
      surplus.values().removeIf(times -> times == 0);
      assertThat(surplus).as("surplus of %s over%n%s", pattern, turtle).isEmpty();
    }
  }

  private static void count(QueryIterator solutions, int sign, Map<String, Integer> counts) {
    solutions.forEachRemaining(
        row -> {
          Map<String, String> sorted = new TreeMap<>();
          row.forEach((variable, value) -> sorted.put(variable.getName(), value.toString()));
          counts.merge(sorted.toString(), sign, Integer::sum);
        });
    solutions.close();
  }

  /** Few terms, so that cycles, diamonds and several derivations of one triple are common. */
  private record Generator(Random random) {
    String data() {
      boolean blanks = random.nextInt(3) == 0;
      List<String> triples = new ArrayList<>();
      triples.add(":C0 a rdfs:Class . :C1 a rdfs:Class . :C2 a rdfs:Class . :C3 a rdfs:Class");
      triples.add(":p0 a rdf:Property . :p1 a rdf:Property . :p2 a rdf:Property");
      for (int i = random.nextInt(12); i > 0; i--) {
        String c = blanks && random.nextInt(3) == 0 ? one("_:c0", "_:c1") : type();
        String d = blanks && random.nextInt(3) == 0 ? one("_:c0", "_:c1") : type();
        String p = blanks && random.nextInt(4) == 0 ? one("_:p0", "_:p1") : ownProperty();
        String q = blanks && random.nextInt(4) == 0 ? one("_:p0", "_:p1") : property();
        triples.add(
            one(
                c + " rdfs:subClassOf " + d,
                c + " " + one("rdfs:subClassOf", ":narrower") + " " + d,
                p + " rdfs:subPropertyOf " + q,
                p + " " + one("rdfs:domain", "rdfs:range") + " " + c));
      }
      for (String meta :
          List.of(
              ":narrower rdfs:subPropertyOf rdfs:subClassOf",
              ":kind rdfs:subPropertyOf rdf:type",
              "rdf:type rdfs:subPropertyOf :related",
              "rdfs:subClassOf rdfs:subPropertyOf :related")) {
        if (random.nextInt(4) == 0) {
          triples.add(meta);
        }
      }
      for (int i = 2 + random.nextInt(8); i > 0; i--) {
        String subject = one(individual(), individual(), "_:i");
        triples.add(
            one(
                subject + one(" a ", " a ", " :kind ") + one(type(), blanks ? "_:c0" : type()),
                subject + " " + property() + " " + one(individual(), individual(), "_:i", "'x'")));
      }
      return String.join(" .\n", triples) + " .\n";
    }

    String pattern() {
      String first = triple();
      return one(
          first,
          first,
          first + " . " + narrowTriple(),
          narrowTriple() + " . " + narrowTriple() + " . " + narrowTriple(),
          narrowTriple() + " OPTIONAL { " + first + " }",
          narrowTriple() + " FILTER " + one("", "NOT") + " EXISTS { " + first + " }",
          narrowTriple() + " MINUS { " + first + " }",
          "{ " + first + " } UNION { " + triple() + " }",
          "VALUES ?a { :i0 :i0 :i1 } { " + first + " }",
          "{ SELECT ?a (COUNT(*) AS ?n) { " + first + " } GROUP BY ?a }",
          path());
    }

    private String triple() {
      return one(
          narrowTriple(),
          one(variable(), type()) + " rdfs:subClassOf " + one(variable(), type()),
          one(variable(), property()) + " rdfs:subPropertyOf " + one(variable(), property()),
          one(variable(), property()) + one(" rdfs:domain ", " rdfs:range ") + one("?c", type()),
          subject() + " :related " + one(variable(), type()),
          one(subject(), type()) + one(" ?p ", " ?b ") + one(variable(), individual(), type()));
    }

    private String narrowTriple() {
      return one(
          subject() + " a " + type(),
          subject() + " a " + variable(),
          subject() + " " + property() + " " + one(variable(), variable(), individual(), "'x'"));
    }

    private String path() {
      return one(
          subject() + " (" + property() + ")+ " + variable(),
          subject() + " (" + property() + "/^" + property() + "|:related)+ " + variable(),
          individual() + " (" + property() + "|^" + property() + ")* ?b",
          one("?a", type()) + " rdfs:subClassOf+ " + one("?b", type()),
          "?a rdfs:subClassOf* " + type(),
          property() + " (^rdfs:subPropertyOf)* ?a",
          individual() + " a? ?b",
          subject() + " !(" + one("a", property()) + one("", "|^:p0") + ") " + one("?b", ":i1"));
    }

    private String subject() {
      return one(variable(), variable(), variable(), individual());
    }

    private String variable() {
      return one("?a", "?a", "?b", "?c");
    }

    private String individual() {
      return one(":i0", ":i1", ":i2");
    }

    private String type() {
      return one(":C0", ":C1", ":C2", ":C3", one("geo:Feature", "sf:Polygon", "geo:SpatialObject"));
    }

    private String ownProperty() {
      return one(":p0", ":p1", ":p2");
    }

    private String property() {
      return one(":p0", ":p1", ":p2", one("geo:hasGeometry", "geo:hasDefaultGeometry"));
    }

    private String one(String... choices) {
      return choices[random.nextInt(choices.length)];
    }
  }
}
