package org.geosparqlproxy.app.server;

import org.geosparqlproxy.app.http.HttpConfiguration;
import org.geosparqlproxy.app.ops.OpsConfiguration;
import org.geosparqlproxy.app.workbench.WorkbenchRoutes;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.autoconfigure.availability.ApplicationAvailabilityAutoConfiguration;
import org.springframework.boot.autoconfigure.context.LifecycleAutoConfiguration;
import org.springframework.boot.reactor.netty.autoconfigure.NettyReactiveWebServerAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.http.client.ReactorResourceFactory;

/**
 * The Spring application. It names its parts and the little auto-configuration that it needs, which
 * starts faster than searching for them and puts nothing unused in a request's way.
 */
@Configuration(proxyBeanMethods = false)
@Import({
  EngineConfiguration.class,
  HttpConfiguration.class,
  OpsConfiguration.class,
  WorkbenchRoutes.class
})
@ImportAutoConfiguration({
  ApplicationAvailabilityAutoConfiguration.class,
  LifecycleAutoConfiguration.class,
  NettyReactiveWebServerAutoConfiguration.class
})
class Application {

  /**
   * Netty's global event loops, left running at shutdown. They are daemon threads, and the store's
   * client and any other server in this process use them too.
   */
  @Bean
  ReactorResourceFactory eventLoops() {
    return new ReactorResourceFactory() {
      @Override
      public void stop() {}
    };
  }
}
