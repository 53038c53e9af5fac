package org.geosparqlproxy.app.server;

import java.util.concurrent.CompletableFuture;
import org.apache.jena.sys.JenaSystem;
import org.geosparqlproxy.app.settings.ProxySettings;
import org.geosparqlproxy.app.wiring.Backends;
import org.geosparqlproxy.backend.Backend;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.support.GenericApplicationContext;

/** Loads Jena and makes the backend bean on another core, while Spring reads its configuration. */
record EarlyBackend(ProxySettings settings)
    implements ApplicationContextInitializer<GenericApplicationContext> {

  /** Begins when this class is first used. */
  static final CompletableFuture<Void> JENA = CompletableFuture.runAsync(JenaSystem::init);

  @Override
  public void initialize(GenericApplicationContext context) {
    CompletableFuture<Backend> backend = JENA.thenApplyAsync(unused -> Backends.create(settings));
    context.registerBean("backend", Backend.class, backend::join);
    // Before any bean is made: two threads that initialise Jena's classes can deadlock.
    context.addBeanFactoryPostProcessor(unused -> backend.join());
  }
}
