package org.geosparqlproxy.app.workbench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.support.PropertiesLoaderUtils;
import org.springframework.http.MediaType;
import org.springframework.util.DigestUtils;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** The workbench's files and its libraries. Each is read from the jar once, when first wanted. */
final class Assets {
  private static final Pattern NAME = Pattern.compile("[a-z][a-z-]*\\.(html|js|css|json|svg)");

  private static final Map<String, String> MEDIA_TYPES =
      Map.of(
          "html", "text/html;charset=utf-8",
          "js", "text/javascript;charset=utf-8",
          "css", "text/css;charset=utf-8",
          "json", "application/json",
          "svg", "image/svg+xml");

  private static final Map<String, LibraryFile> LIBRARY_FILES =
      Map.of(
          "leaflet.js", new LibraryFile("leaflet", "dist/leaflet.js"),
          "leaflet.css", new LibraryFile("leaflet", "dist/leaflet.css"),
          "codemirror.js", new LibraryFile("codemirror", "lib/codemirror.js"),
          "codemirror.css", new LibraryFile("codemirror", "lib/codemirror.css"),
          "codemirror-sparql.js", new LibraryFile("codemirror", "mode/sparql/sparql.js"),
          "codemirror-hint.js", new LibraryFile("codemirror", "addon/hint/show-hint.js"),
          "codemirror-hint.css", new LibraryFile("codemirror", "addon/hint/show-hint.css"),
          "codemirror-brackets.js", new LibraryFile("codemirror", "addon/edit/matchbrackets.js"),
          "codemirror-runmode.js", new LibraryFile("codemirror", "addon/runmode/runmode.js"));

  /** Holds only files that exist, so the jar bounds it. */
  private final Map<String, Asset> read = new ConcurrentHashMap<>();

  /** The file of that name; empty if there is none. */
  Mono<Asset> named(String name) {
    return Mono.justOrEmpty(read.get(name))
        .switchIfEmpty(
            Mono.fromCallable(() -> read.computeIfAbsent(name, key -> load(key).orElse(null)))
                .subscribeOn(Schedulers.boundedElastic()));
  }

  private static Optional<Asset> load(String name) {
    Matcher parts = NAME.matcher(name);
    if (!parts.matches()) {
      return Optional.empty();
    }
    try {
      LibraryFile library = LIBRARY_FILES.get(name);
      var file = new ClassPathResource(library != null ? library.resource() : "workbench/" + name);
      if (!file.exists()) {
        return Optional.empty();
      }
      byte[] content = file.getContentAsByteArray();
      MediaType type = MediaType.parseMediaType(MEDIA_TYPES.getOrDefault(parts.group(1), ""));
      return Optional.of(new Asset(content, type, DigestUtils.md5DigestAsHex(content)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // never compared, and never changed
  record Asset(byte[] content, MediaType type, String tag) {}

  private record LibraryFile(String webJar, String path) {
    /** The version is the WebJar's own, so that only the pom names it. */
    String resource() throws IOException {
      var pom =
          new ClassPathResource("META-INF/maven/org.webjars.npm/" + webJar + "/pom.properties");
      String version = PropertiesLoaderUtils.loadProperties(pom).getProperty("version");
      return "META-INF/resources/webjars/%s/%s/%s".formatted(webJar, version, path);
    }
  }
}
