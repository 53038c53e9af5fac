package org.geosparqlproxy.app.cli;

import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.geosparqlproxy.app.cli.survey.Survey;
import reactor.core.Disposable;
import reactor.core.publisher.Flux;
import reactor.core.scheduler.Schedulers;

/** Says every few seconds what a command is doing. A quick command says nothing. */
final class Progress implements Survey.Observer, AutoCloseable {
  private static final Duration PERIOD = Duration.ofSeconds(5);

  private final AtomicLong items = new AtomicLong();
  private final Disposable ticks;
  private volatile String activity = "Starting";
  private volatile String unit = "";

  Progress(Consumer<String> report) {
    this(report, PERIOD);
  }

  Progress(Consumer<String> report, Duration period) {
    ticks =
        Flux.interval(period, Schedulers.boundedElastic())
            .subscribe(tick -> report.accept(line(period.multipliedBy(tick + 1))));
  }

  /** Starts a step that counts nothing. */
  void begin(String newActivity) {
    begin(newActivity, "");
  }

  @Override
  public void begin(String newActivity, String newUnit) {
    items.set(0);
    activity = newActivity;
    unit = newUnit;
  }

  @Override
  public void add(long count) {
    items.addAndGet(count);
  }

  long count() {
    return items.get();
  }

  private String line(Duration elapsed) {
    long count = items.get();
    String done = count == 0 ? "" : String.format(Locale.ROOT, ", %,d %s", count, unit);
    return "%s... (%d s%s)".formatted(activity, elapsed.toSeconds(), done);
  }

  @Override
  public void close() {
    ticks.dispose();
  }
}
