package org.geosparqlproxy.app.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.springframework.core.io.ClassPathResource;

/** Reads the small texts that the jar holds. */
final class Resources {
  private Resources() {}

  static String text(String name) {
    try {
      return new ClassPathResource(name).getContentAsString(UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
