package org.geosparqlproxy.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProgressTest {
  @Test
  @Timeout(60)
  void longWorkReportsItsStepAndCount() throws InterruptedException {
    BlockingQueue<String> lines = new LinkedBlockingQueue<>();
    try (Progress progress = new Progress(lines::add, Duration.ofMillis(5))) {
      progress.begin("Reading", "rows");
      progress.add(12_000);

      String line;
      do {
        line = lines.take();
      } while (!line.contains("rows"));

      assertThat(line).matches("Reading\\.\\.\\. \\(\\d+ s, 12,000 rows\\)");
    }
  }
}
