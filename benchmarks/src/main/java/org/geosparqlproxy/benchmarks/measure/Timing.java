package org.geosparqlproxy.benchmarks.measure;

import java.util.List;
import org.geosparqlproxy.benchmarks.report.Table;
import org.jspecify.annotations.Nullable;

/**
 * How long a system takes over a workload.
 *
 * @param millis the median; NaN if there is a fault
 * @param fault why there is no time: an error, a time-out or a wrong answer
 */
record Timing(double millis, @Nullable String fault) {
  static Timing of(List<Double> samples) {
    List<Double> sorted = samples.stream().sorted().toList();
    return new Timing(
        (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2, null);
  }

  static Timing failed(String fault) {
    return new Timing(Double.NaN, fault);
  }

  /** NaN if any of the ratios is. */
  static double geometricMean(List<Double> ratios) {
    return Math.exp(ratios.stream().mapToDouble(Math::log).average().orElse(Double.NaN));
  }

  @Override
  public String toString() {
    return fault == null ? Table.number(millis) : fault.substring(0, Math.min(fault.length(), 160));
  }
}
