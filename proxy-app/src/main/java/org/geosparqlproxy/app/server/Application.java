package org.geosparqlproxy.app.server;

import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.autoconfigure.availability.ApplicationAvailabilityAutoConfiguration;
import org.springframework.boot.autoconfigure.context.LifecycleAutoConfiguration;
import org.springframework.boot.reactor.netty.autoconfigure.NettyReactiveWebServerAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.client.ReactorResourceFactory;

/**
 * The Spring application. It names the little auto-configuration that it needs, which starts faster
 * than trying all of it and puts nothing unused in a request's way.
 */
@Configuration(proxyBeanMethods = false)
@ComponentScan("org.geosparqlproxy.app")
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
