package org.geosparqlproxy.it.stores;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.geosparqlproxy.it.support.PlainFuseki;
import org.geosparqlproxy.it.support.Proxy;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A store's magic predicate keeps its argument list, and what binds its subject. */
class MagicPredicatesIT {
  @AutoClose private static final PlainFuseki fuseki = PlainFuseki.start();
  @AutoClose private static final Proxy proxy = Proxy.start("--backend=" + fuseki.endpoint());

  @BeforeAll
  static void load() {
    fuseki
        .client()
        .replaceData(
            """
            ex:register ex:lists ex:a .
            ex:a a ex:Zone ; rdfs:label 'A' ;
              geo:asWKT 'POLYGON((0 0, 2 0, 2 2, 0 2, 0 0))'^^geo:wktLiteral .
            """);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ex:register ex:lists ?c . ?c apf:splitIRI (?space ?name) ; rdfs:label ?label",
        "?c rdfs:label ?label ; apf:splitIRI (?space ?name)",
        "?c rdfs:label ?label ; apf:splitIRI (?space ?name) ; a ex:Zone",
        "?c a ex:Zone ; rdfs:label ?label ; apf:splitIRI (?space ?name)"
      })
  void besideALabelAndASpatialTest(String pattern) {
    assertThat(
            proxy
                .client()
                .rows(
                    """
                    PREFIX apf: <http://jena.apache.org/ARQ/property#>
                    SELECT ?label ?name {
                      %s ; geo:asWKT ?w
                      FILTER(geof:sfContains(?w, 'POINT(1 1)'^^geo:wktLiteral))
                    }"""
                        .formatted(pattern)))
        .containsExactly(List.of("A", "a"));
  }
}
