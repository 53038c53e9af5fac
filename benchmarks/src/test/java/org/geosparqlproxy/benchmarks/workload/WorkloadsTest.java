package org.geosparqlproxy.benchmarks.workload;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WorkloadsTest {
  @Test
  void answersAgreeInAnyOrderUnlessTheQuerySorts() {
    assertThat(answer("a 1", "b 2").differenceFrom(answer("b 2", "a 1"), false)).isEmpty();
    assertThat(answer("a 1", "b 2").differenceFrom(answer("b 2", "a 1"), true)).isPresent();
    assertThat(answer("a 1").differenceFrom(answer("a 1", "a 1"), false))
        .contains("1 rows, expected 2");
  }

  @Test
  void measuresHaveAToleranceAndCountsHaveNone() {
    assertThat(answer("a 1.00001e6").differenceFrom(answer("a 1000000.5"), false)).isEmpty();
    assertThat(answer("a 1.001e6").differenceFrom(answer("a 1000000.5"), false)).isPresent();
    assertThat(answer("a 1000001").differenceFrom(answer("a 1000000"), false)).isPresent();
  }

  @Test
  void aFreshVariantChangesBothLanguagesAlike() throws IOException {
    Workload radius = builtIn("08");
    Workload fresh = FreshConstants.of(radius, new SplittableRandom(1));
    String centre = FreshConstants.firstGeometry(fresh);
    String metres = fresh.sparql().replaceAll("(?s).*< (\\d+)\\).*", "$1");

    assertThat(radius.sparql()).doesNotContain(centre, metres);
    assertThat(fresh.sql()).contains(centre, metres);
  }

  @Test
  void aJoinHasALayerForEachDifferentSide() throws IOException {
    assertThat(Layers.of(builtIn("06"))).singleElement().asString().contains("County");
    assertThat(Layers.of(builtIn("10")))
        .satisfiesExactly(
            west -> assertThat(west).contains("City", "c170"),
            east -> assertThat(east).contains("City", "c171"));
  }

  private static Workload builtIn(String prefix) throws IOException {
    return Workload.readAll(Path.of("queries")).stream()
        .filter(workload -> workload.name().startsWith(prefix))
        .findFirst()
        .orElseThrow();
  }

  private static Answer answer(String... rows) {
    return new Answer(Stream.of(rows).map(row -> List.of(row.split(" "))).toList());
  }
}
