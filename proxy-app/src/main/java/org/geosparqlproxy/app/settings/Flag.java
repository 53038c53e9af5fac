package org.geosparqlproxy.app.settings;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The short flags, each of which stands for a setting. */
enum Flag {
  BACKEND("--backend", "URL", "proxy.backend.url", "the store's SPARQL query endpoint"),
  BACKEND_UPDATE(
      "--backend-update", "URL", "proxy.backend.update-url", "its update endpoint, if it differs"),
  DATA("--data", "FILE", "proxy.data", "RDF for the embedded store; repeatable, .gz too"),
  PORT("--port", "N", "proxy.port", "the port to listen on (8080)"),
  HOST("--host", "ADDRESS", "proxy.host", "the address to listen on (127.0.0.1)"),
  ALLOW_UPDATES("--allow-updates", "", "proxy.allow-updates", "forward SPARQL Update"),
  INDEX(
      "--index",
      "MAX_AGE|off",
      "proxy.index.max-age",
      "keep spatial layers in memory, such as 10m (off with --backend)"),
  CONFIG("--config", "FILE", "", "read settings from a YAML file; repeatable");

  final String spelling;
  final String argument;
  final String setting;
  final String help;

  Flag(String spelling, String argument, String setting, String help) {
    this.spelling = spelling;
    this.argument = argument;
    this.setting = setting;
    this.help = help;
  }

  static Optional<Flag> spelled(String spelling) {
    return Arrays.stream(values()).filter(flag -> flag.spelling.equals(spelling)).findFirst();
  }

  static List<String> spellings() {
    return Arrays.stream(values()).map(flag -> flag.spelling).toList();
  }

  boolean takesValue() {
    return !argument.isEmpty();
  }

  String synopsis() {
    return takesValue() ? spelling + "=" + argument : spelling;
  }
}
