package org.geosparqlproxy.it.stores;

import java.net.URI;
import java.nio.file.Path;
import org.geosparqlproxy.backend.Dialect;
import org.geosparqlproxy.it.support.PlainFuseki;

class FusekiIT extends StoreCases<Store> {
  @Override
  Store startStore(Path folder) {
    PlainFuseki fuseki = PlainFuseki.start();
    return new Store() {
      @Override
      public URI endpoint() {
        return fuseki.endpoint();
      }

      @Override
      public void close() {
        fuseki.close();
      }
    };
  }

  @Override
  Dialect dialect() {
    return Dialect.FUSEKI;
  }
}
