package org.geosparqlproxy.app.ops;

import java.util.Map;
import org.springframework.boot.EnvironmentPostProcessor;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;

/** Applies {@code proxy.log.format}. It is no bean, because logging starts before beans exist. */
final class JsonLogs implements EnvironmentPostProcessor {
  @Override
  public void postProcessEnvironment(
      ConfigurableEnvironment environment, SpringApplication application) {
    LogSettings settings = Binder.get(environment).bindOrCreate("proxy.log", LogSettings.class);
    if (settings.format() == LogSettings.Format.JSON) {
      Map<String, Object> json = Map.of("logging.structured.format.console", "ecs");
      environment.getPropertySources().addLast(new MapPropertySource("proxy.log.format", json));
    }
  }
}
