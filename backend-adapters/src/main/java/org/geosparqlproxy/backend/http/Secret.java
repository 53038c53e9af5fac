package org.geosparqlproxy.backend.http;

import java.nio.file.Path;
import java.time.Duration;
import org.geosparqlproxy.backend.text.TextFiles;
import org.geosparqlproxy.backend.text.UnreadableFileException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** A password or token, which prints as neither. */
public final class Secret {
  private static final Duration REREAD_AFTER = Duration.ofSeconds(5);
  private static final Logger LOG = LoggerFactory.getLogger(Secret.class);

  private volatile String latest;
  private final Mono<String> value;

  private Secret(String first, @Nullable Path file) {
    latest = first;
    value =
        file == null
            ? Mono.just(first)
            : Mono.fromSupplier(() -> reread(file))
                .subscribeOn(Schedulers.boundedElastic())
                .cache(REREAD_AFTER);
  }

  public static Secret of(String value) {
    return new Secret(value, null);
  }

  /**
   * The text of a file, less its final line end. The file is read now, and again every few seconds
   * while in use, so it can be rotated.
   *
   * @throws UnreadableFileException if it can't be read now, or is empty
   */
  public static Secret inFile(Path file) {
    return new Secret(read(file), file);
  }

  Mono<String> value() {
    return value;
  }

  /** The value that was last in use. */
  String latest() {
    return latest;
  }

  private String reread(Path file) {
    try {
      latest = read(file);
    } catch (UnreadableFileException e) {
      LOG.warn("Keeping the store's last credentials: {}", e.getMessage());
    }
    return latest;
  }

  private static String read(Path file) {
    String text = TextFiles.read(file).replaceFirst("\n+\\z", "");
    if (text.isEmpty()) {
      throw new UnreadableFileException(file.toString(), "it is empty, but should hold a secret");
    }
    return text;
  }

  @Override
  public String toString() {
    return "hidden";
  }
}
