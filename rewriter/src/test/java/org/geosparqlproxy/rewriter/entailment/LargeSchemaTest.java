package org.geosparqlproxy.rewriter.entailment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.geosparqlproxy.rewriter.entailment.Queries.entailed;
import static org.geosparqlproxy.rewriter.entailment.Queries.expand;
import static org.geosparqlproxy.rewriter.entailment.Queries.parse;

import java.util.function.IntUnaryOperator;
import org.apache.jena.sparql.core.DatasetGraph;
import org.geosparqlproxy.rewriter.syntax.RejectedException;
import org.junit.jupiter.api.Test;

/** 10,000 classes, each with one instance, which points at the next. */
class LargeSchemaTest {
  private static final int CLASSES = 10_000;
  private static final DatasetGraph TREE = Queries.data(classes(i -> (i - 1) / 3));

  @Test
  void findsTheInstancesOfTheRoot() {
    assertThat(entailed(TREE, "?s a :C0")).hasSize(CLASSES);
  }

  @Test
  void checksManySubjectsWithoutTryingEveryClassForEach() {
    String pattern = "?s :next ?o FILTER NOT EXISTS { ?o a :C0 }";
    assertThat(entailed(TREE, pattern)).containsExactly("i10000 i9999");
    assertThat(size(pattern)).isLessThan(5_000);
  }

  @Test
  void aVariableClassDoesNotListTheHierarchy() {
    assertThat(entailed(TREE, ":i40 a ?t"))
        .containsExactlyInAnyOrder("C40", "C13", "C4", "C1", "C0");
    assertThat(size(":i40 a ?t")).isLessThan(150_000);
  }

  @Test
  void aChainIsAsGoodAsATree() {
    assertThat(entailed(Queries.data(classes(i -> i - 1)), "?s a :C5000")).hasSize(5_000);
  }

  @Test
  void refusesWhatWouldNeedMillionsOfRows() {
    Schema chain = Queries.schema(Queries.data(":g { " + classes(i -> i - 1) + " }"));
    assertThatThrownBy(() -> expand(parse("GRAPH :g { ?s a ?t }"), chain))
        .isInstanceOf(RejectedException.class)
        .hasMessageContaining("rows of the schema");
  }

  private static int size(String pattern) {
    return expand(parse(pattern), Queries.schema(TREE)).toString().replaceAll(" +", " ").length();
  }

  private static String classes(IntUnaryOperator parent) {
    StringBuilder turtle = new StringBuilder();
    for (int i = 0; i < CLASSES; i++) {
      turtle.append(":i%d a :C%d ; :next :i%d .\n".formatted(i, i, i + 1));
      if (i > 0) {
        turtle.append(":C%d rdfs:subClassOf :C%d .\n".formatted(i, parent.applyAsInt(i)));
      }
    }
    return turtle.toString();
  }
}
