package org.geosparqlproxy.it.stores;

import java.nio.file.Path;
import java.util.Set;
import org.geosparqlproxy.backend.Dialect;

class Rdf4jIT extends StoreCases<Store> {
  @Override
  Store startStore(Path folder) {
    return new Rdf4j();
  }

  @Override
  Set<String> ownDifferences() {
    return Set.of(
        "moved-and-added-features-are-seen"); // a blank node in INSERT DATA after DELETE DATA
  }

  @Override
  Dialect dialect() {
    return Dialect.RDF4J;
  }
}
