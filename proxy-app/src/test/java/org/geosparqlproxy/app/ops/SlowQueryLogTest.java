package org.geosparqlproxy.app.ops;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SlowQueryLogTest {
  @Test
  void aQueryStaysOnOneLine() {
    assertThat(SlowQueryLog.oneLine("ASK # why\r\n{\t}\u001b")).isEqualTo("ASK # why\\n{ } ");
  }

  @Test
  void aLongQueryIsCut() {
    assertThat(SlowQueryLog.oneLine("x".repeat(1_000_000))).hasSize(4_003).endsWith("...");
  }
}
