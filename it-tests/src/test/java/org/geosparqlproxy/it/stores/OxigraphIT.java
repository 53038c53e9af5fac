package org.geosparqlproxy.it.stores;

import java.io.IOException;
import java.nio.file.Path;
import org.geosparqlproxy.backend.Dialect;

class OxigraphIT extends StoreCases<Store> {
  @Override
  Store startStore(Path folder) throws IOException {
    return StoreProcess.oxigraph(folder);
  }

  @Override
  Dialect dialect() {
    return Dialect.OXIGRAPH;
  }
}
