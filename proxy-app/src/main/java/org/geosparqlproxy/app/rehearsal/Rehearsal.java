package org.geosparqlproxy.app.rehearsal;

import java.io.IOException;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.ApplicationListener;

/**
 * Sends typical queries to a {@link Stage}, one at a time, once the server is ready. The JVM
 * interprets a method for its first few hundred calls, which makes a look-up several times slower.
 */
public final class Rehearsal implements ApplicationListener<ApplicationReadyEvent>, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Rehearsal.class);

  private final int rounds;
  private volatile boolean closed;
  private volatile boolean complete;

  public Rehearsal(RehearsalSettings settings) {
    this.rounds = settings.rounds();
  }

  @Override
  public void onApplicationEvent(ApplicationReadyEvent event) {
    if (rounds > 0) {
      Thread thread = new Thread(this::run, "geosparql-rehearsal");
      thread.setDaemon(true);
      thread.start();
    }
  }

  /** Whether every round has been answered. */
  public boolean isComplete() {
    return complete;
  }

  private void run() {
    long start = System.nanoTime();
    try (Stage stage = new Stage()) {
      List<Script.Line> script = Script.read();
      for (int round = 0; round < rounds && !closed; round++) {
        for (Script.Line line : script) {
          if (round % line.everyNthRound() == 0) {
            stage.ask(line.query());
          }
        }
      }
      complete = !closed;
      LOG.debug("The rehearsal took {} ms", (System.nanoTime() - start) / 1_000_000);
    } catch (IOException | RuntimeException e) {
      if (!closed) {
        LOG.warn("The rehearsal stopped, so the first queries will be slower: {}", e.toString());
      }
    }
  }

  @Override
  public void close() {
    closed = true;
  }
}
