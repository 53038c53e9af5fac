package org.geosparqlproxy.app.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.jena.query.QueryFactory;
import org.geosparqlproxy.app.results.ResultFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.http.HttpHeaders;

class NegotiationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SELECT *  |                      |                                                    | JSON
          SELECT *  |                      | */*                                                | JSON
          SELECT *  |                      | text/*                                             | CSV
          SELECT *  |                      | text/csv;q=0.5, TEXT/Tab-Separated-Values          | TSV
          SELECT *  |                      | */*, application/geo+json                          | GEOJSON
          SELECT *  |                      | */*, application/sparql-results+json;q=0           | XML
          SELECT *  |                      | text/html, image/gif, *; q=.2, */*; q=.2           | JSON
          SELECT *  |                      | nonsense, text/csv; charset=utf-8                  | CSV
          SELECT *  |                      | text/turtle                                        |
          SELECT *  | geojson              | text/csv                                           | GEOJSON
          SELECT *  | application/geo json |                                                    | GEOJSON
          SELECT *  | png                  |                                                    |
          ASK       |                      | application/geo+json                               |
          DESCRIBE *|                      |                                                    | TURTLE
          DESCRIBE *|                      | application/sparql-results+json, application/json  | JSONLD
          DESCRIBE *| xml                  |                                                    | RDFXML
          """)
  void chooses(String form, String format, String accept, ResultFormat expected) {
    HttpHeaders headers = new HttpHeaders();
    if (accept != null) {
      headers.add(HttpHeaders.ACCEPT, accept);
    }
    Negotiation negotiation =
        new Negotiation(format == null ? List.of() : List.of(format), headers);
    assertThat(
            negotiation
                .choose(ResultFormat.allFor(QueryFactory.create(form + " { ?s ?p ?o }")))
                .orElse(null))
        .isEqualTo(expected);
  }
}
