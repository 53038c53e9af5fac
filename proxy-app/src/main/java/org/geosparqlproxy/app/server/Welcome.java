package org.geosparqlproxy.app.server;

import java.net.URI;
import org.geosparqlproxy.app.settings.ProxySettings;

/** What a person sees once the server listens. */
final class Welcome {
  private static final String ANY_DATA_QUERY =
      """
      PREFIX geo: <http://www.opengis.net/ont/geosparql#>
      PREFIX geof: <http://www.opengis.net/def/function/geosparql/>
      SELECT ?geometry (geof:centroid(?wkt) AS ?centre) { ?geometry geo:asWKT ?wkt } LIMIT 5
      """;

  private Welcome() {}

  static String text(ProxySettings settings, URI root) {
    URI store = settings.backend().url();
    boolean demo = store == null && settings.data().isEmpty();
    String source =
        store != null
            ? store.getScheme() + "://" + store.getRawAuthority() + store.getRawPath()
            : demo ? "the demo data" : String.join(", ", settings.data());
    String query = demo ? Resources.text("demo/try.rq") : ANY_DATA_QUERY;
    return """
        geosparql-proxy %s serves %s%s.

          SPARQL endpoint  %ssparql
          Workbench        %s

        Try:

        curl %ssparql -H 'Accept: text/csv' --data-urlencode 'query=
        %s'

        """
        .formatted(
            Version.current(),
            source,
            settings.allowUpdates() ? ", with updates" : ", read-only",
            root,
            root,
            root,
            query.strip().replace("'", "'\\''"));
  }
}
