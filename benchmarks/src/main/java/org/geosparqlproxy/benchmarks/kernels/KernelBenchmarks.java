package org.geosparqlproxy.benchmarks.kernels;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.geosparqlproxy.benchmarks.data.Feature;
import org.geosparqlproxy.benchmarks.data.FeatureFiles;
import org.geosparqlproxy.functions.distance.Distances;
import org.geosparqlproxy.functions.geometry.Format;
import org.geosparqlproxy.functions.geometry.Geometries;
import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.functions.index.Argument;
import org.geosparqlproxy.functions.index.Condition;
import org.geosparqlproxy.functions.index.SpatialIndex;
import org.geosparqlproxy.functions.literal.Literals;
import org.geosparqlproxy.functions.relation.Relation;
import org.locationtech.jts.geom.Envelope;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The kernels on one thread, over a data file's cities, countries, counties and rivers. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class KernelBenchmarks {
  private static final Condition WITHIN = new Condition.Holds(Relation.SF_WITHIN);

  @Param("")
  public String data = "";

  private final SplittableRandom random = new SplittableRandom(1);
  private Kind cities;
  private Kind countries;
  private Kind counties;
  private Kind rivers;
  private int matches;

  private record Kind(List<String> texts, List<Shape> shapes, SpatialIndex index) {
    static Kind of(List<Feature> features, String kind) {
      List<String> texts =
          features.stream().filter(f -> f.kind().equals(kind)).map(Feature::wkt).toList();
      List<Shape> shapes = parse(texts);
      return new Kind(texts, shapes, indexOf(shapes));
    }
  }

  @SuppressWarnings("NullAway.Init") // JMH calls load() first
  public KernelBenchmarks() {}

  @Setup
  public void load() {
    List<Feature> features = FeatureFiles.read(Path.of(data));
    cities = Kind.of(features, "City");
    countries = Kind.of(features, "Country");
    counties = Kind.of(features, "County");
    rivers = Kind.of(features, "River");
  }

  @Benchmark
  public List<Shape> parseCities() {
    return parse(cities.texts());
  }

  @Benchmark
  public List<Shape> parseCountries() {
    return parse(countries.texts());
  }

  @Benchmark
  public SpatialIndex indexCities() {
    return indexOf(cities.shapes());
  }

  @Benchmark
  public int citiesInCountriesByCountry() {
    return join(countries.shapes(), Argument.SECOND, WITHIN, cities);
  }

  @Benchmark
  public int citiesInCountriesByCity() {
    return join(cities.shapes(), Argument.FIRST, WITHIN, countries);
  }

  /** With parsing, validating and preparing the countries, as when nothing is cached. */
  @Benchmark
  public int citiesInCountriesCold() {
    return join(parse(countries.texts()), Argument.SECOND, WITHIN, cities);
  }

  @Benchmark
  public int countiesThatTouch() {
    return join(
        counties.shapes(), Argument.FIRST, new Condition.Holds(Relation.SF_TOUCHES), counties);
  }

  @Benchmark
  public int riversThatCrossCountries() {
    return join(
        rivers.shapes(), Argument.FIRST, new Condition.Holds(Relation.SF_CROSSES), countries);
  }

  @Benchmark
  public int windowOfTwoDegrees() {
    Shape city = any(cities);
    Envelope window = city.geometry().getEnvelopeInternal();
    window.expandBy(1);
    return join(
        List.of(city.with(Geometries.FACTORY.toGeometry(window))), Argument.SECOND, WITHIN, cities);
  }

  @Benchmark
  public int radiusOf30Kilometres() {
    return join(List.of(any(cities)), Argument.SECOND, new Condition.Within(30_000), cities);
  }

  @Benchmark
  public int[] tenNearestCities() {
    return cities.index().nearest(any(cities), Argument.SECOND, 10);
  }

  @Benchmark
  public double distanceFromCityToCountry() {
    return Distances.metres(any(cities), any(countries));
  }

  @Benchmark
  public double distanceBetweenCountries() {
    return Distances.metres(any(countries), any(countries));
  }

  private Shape any(Kind kind) {
    return kind.shapes().get(random.nextInt(kind.shapes().size()));
  }

  private int join(List<Shape> probes, Argument probeIs, Condition condition, Kind other) {
    matches = 0;
    for (Shape probe : probes) {
      other
          .index()
          .search(
              probe,
              probeIs,
              condition,
              id -> matches++,
              error -> {
                throw new IllegalStateException(error);
              });
    }
    return matches;
  }

  private static List<Shape> parse(List<String> texts) {
    return texts.stream().map(text -> Literals.read(text, Format.WKT)).toList();
  }

  private static SpatialIndex indexOf(List<Shape> shapes) {
    SpatialIndex.Builder builder = SpatialIndex.builder();
    shapes.forEach(builder::add);
    return builder.build();
  }
}
