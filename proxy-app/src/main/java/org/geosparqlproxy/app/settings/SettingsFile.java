package org.geosparqlproxy.app.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.geosparqlproxy.backend.text.TextFiles;
import org.geosparqlproxy.backend.text.UnreadableFileException;
import org.springframework.boot.env.YamlPropertySourceLoader;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.io.ByteArrayResource;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;

/** Reads a YAML settings file into flat names and values. */
final class SettingsFile {
  private SettingsFile() {}

  static Map<String, String> read(Path file) {
    Map<String, String> values = new LinkedHashMap<>();
    try {
      var text = new ByteArrayResource(TextFiles.read(file).getBytes(UTF_8));
      for (PropertySource<?> document : new YamlPropertySourceLoader().load("file", text)) {
        for (String name : ((EnumerablePropertySource<?>) document).getPropertyNames()) {
          values.put(name, Objects.toString(document.getProperty(name), ""));
        }
      }
      return values;
    } catch (UnreadableFileException e) {
      throw new SettingsException(String.valueOf(e.getMessage()));
    } catch (MarkedYAMLException e) {
      // Not the whole message: it quotes the line, which may hold a password.
      throw new SettingsException(
          "%s, line %d: %s.".formatted(file, e.getProblemMark().getLine() + 1, e.getProblem()));
    } catch (IOException | YAMLException e) {
      throw new SettingsException("Cannot read %s: %s".formatted(file, e.getMessage()));
    }
  }
}
