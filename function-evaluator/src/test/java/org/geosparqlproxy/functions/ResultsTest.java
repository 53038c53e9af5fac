package org.geosparqlproxy.functions;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Runs the calls in {@code results.csv}, where a new case needs no Java. */
class ResultsTest {
  @ParameterizedTest
  @CsvFileSource(resources = "results.csv", delimiterString = " => ", quoteCharacter = '`')
  void gives(String call, String expected) {
    Sparql.assertGives(call, expected);
  }
}
