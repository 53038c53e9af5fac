package org.geosparqlproxy.app.wiring;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import java.net.ConnectException;
import java.util.List;
import java.util.Map;
import org.geosparqlproxy.app.settings.Settings;
import org.geosparqlproxy.backend.BackendException;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;
import reactor.core.publisher.Operators;
import reactor.util.context.Context;

class LateFailuresTest {
  @Test
  void onlyAFailureOfOurOwnIsAnError() {
    // Twice, as the server and its rehearsal do: a failure must still be logged once.
    for (int i = 0; i < 2; i++) {
      Backends.create(Settings.load(List.of(), Map.of()).proxy()).close();
    }
    Logger root = (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
    ListAppender<ILoggingEvent> log = new ListAppender<>();
    log.start();
    root.addAppender(log);
    try {
      Operators.onErrorDropped(
          new BackendException(BackendException.Kind.UNAVAILABLE, "down"), Context.empty());
      Operators.onErrorDropped(
          new IllegalStateException(new ConnectException("refused")), Context.empty());
      Operators.onErrorDropped(new IllegalStateException("a bug"), Context.empty());
    } finally {
      root.detachAppender(log);
    }

    assertThat(log.list)
        .filteredOn(event -> event.getLevel().equals(Level.ERROR))
        .extracting(event -> event.getThrowableProxy().getMessage())
        .containsExactly("a bug");
  }
}
