package org.geosparqlproxy.benchmarks.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.StringJoiner;

/**
 * Makes 240 countries, counties, 450 rivers and any number of cities from a seed. At 170,000 cities
 * there are about 3,000 counties and half a million border vertices, and those grow no further.
 */
public final class SyntheticWorld {
  private static final int RIVERS = 450;
  private static final int RIVER_VERTICES = 50;

  private final List<Feature> features = new ArrayList<>();
  private final SplittableRandom random;
  private final Lattice countries;
  private final Lattice counties;

  private SyntheticWorld(int cities, long seed) {
    random = new SplittableRandom(seed);
    int steps = Math.max(4, Math.min(500, cities / 340));
    countries = new Lattice(seed, new Position(-120, -48), new Position(12, 9), 20, 12, steps);
    int side = (int) Math.max(4, Math.min(56, Math.sqrt(cities / 54.0)));
    counties =
        new Lattice(
            seed, new Position(-110, 25), new Position(40.0 / side, 25.0 / side), side, side, 5);
  }

  public static List<Feature> of(int cities, long seed) {
    SyntheticWorld world = new SyntheticWorld(cities, seed);
    world.addAreas();
    world.addRivers();
    world.addCities(cities);
    return world.features;
  }

  private void addAreas() {
    for (int cell = 0; cell < countries.cells(); cell++) {
      add("Country", cell, "c" + cell, countries.polygon(cell));
    }
    for (int cell = 0; cell < counties.cells(); cell++) {
      String state = "s" + cell % counties.columns() / 8 + "-" + cell / counties.columns() / 8;
      add("County", cell, state, counties.polygon(cell));
    }
  }

  private void addRivers() {
    for (int river = 0; river < RIVERS; river++) {
      Position at = countries.anywhere(random, 0);
      double heading = random.nextDouble(2 * Math.PI);
      StringJoiner line = new StringJoiner(",", "LINESTRING(", ")");
      for (int vertex = 0; vertex < RIVER_VERTICES; vertex++) {
        line.add(at.text());
        heading += random.nextDouble(-0.5, 0.5);
        at = new Position(at.x() + Math.cos(heading) / 5, at.y() + Math.sin(heading) / 5);
      }
      add("River", river, "r" + river, line.toString());
    }
  }

  /** A tenth of the cities crowd into the counties, and a few are offshore. */
  private void addCities(int cities) {
    for (int city = 0; city < cities; city++) {
      boolean crowded = city % 10 == 0;
      Position at = (crowded ? counties : countries).anywhere(random, 0.01);
      add("City", city, crowded ? "counties" : "c" + countries.cellAt(at), at.wkt());
    }
  }

  private void add(String kind, int number, String code, String wkt) {
    String iri = "http://example.org/world/feature/" + kind.toLowerCase(Locale.ROOT) + number;
    features.add(new Feature(iri, Feature.VOCABULARY + kind, kind + " " + number, code, wkt));
  }
}
