package org.geosparqlproxy.benchmarks.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.geosparqlproxy.functions.geometry.Format;
import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.functions.literal.Literals;
import org.geosparqlproxy.functions.relation.Relation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SyntheticWorldTest {
  private final List<Feature> world = SyntheticWorld.of(1000, 7);

  @Test
  void theSeedDecidesTheData() {
    assertThat(world)
        .isEqualTo(SyntheticWorld.of(1000, 7))
        .isNotEqualTo(SyntheticWorld.of(1000, 8));
    assertThat(world).filteredOn(Feature::isPoint).hasSize(1000);
  }

  @Test
  void countriesAreValidAndShareTheirBorders() {
    List<Shape> countries =
        world.stream()
            .filter(feature -> feature.kind().equals("Country"))
            .map(country -> Literals.read(country.wkt(), Format.WKT))
            .toList();

    assertThat(countries).allMatch(country -> country.geometry().isValid());
    assertThat(countries)
        .filteredOn(c -> Relation.SF_TOUCHES.holds(countries.get(170), c))
        .hasSize(8);
  }

  @Test
  void featuresSurviveAFile(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("world.nt");
    FeatureFiles.write(world, file);

    assertThat(FeatureFiles.read(file)).isEqualTo(world);
  }
}
