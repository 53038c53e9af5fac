package org.geosparqlproxy.rewriter.prefilter;

import java.util.ArrayList;
import java.util.List;

/**
 * Ranges of numbers as regular expressions over their decimal text, in the syntax that XPath, Java,
 * PCRE and Rust share.
 */
final class DecimalRanges {
  /** The numbers that can be judged: no plus, no exponent, no leading zero, and under 1,000. */
  static final String ANY = "-?(0|[1-9][0-9]{0,2})([.][0-9]+)?";

  private static final int WHOLE_DIGITS = 3;
  private static final int MAX_DECIMALS = 5;

  private final int decimals;
  private final List<String> alternatives = new ArrayList<>();

  private DecimalRanges(int decimals) {
    this.decimals = decimals;
  }

  /**
   * Patterns that between them match each of {@link #ANY} from min to max, and at each end at most
   * a tenth of the range more.
   */
  static List<String> between(double min, double max) {
    int decimals = (int) Math.max(0, Math.min(MAX_DECIMALS, Math.ceil(1 - Math.log10(max - min))));
    DecimalRanges ranges = new DecimalRanges(decimals);
    if (min <= 0) {
      ranges.addMagnitudes("-", Math.max(0, -max), -min);
    }
    if (max >= 0) {
      ranges.addMagnitudes("", Math.max(0, min), max);
    }
    return ranges.alternatives;
  }

  /** Works on whole numbers of the last decimal place, in runs that differ in one digit. */
  private void addMagnitudes(String sign, double min, double max) {
    long last = Math.min((long) (max * power(decimals)), power(WHOLE_DIGITS + decimals) - 1);
    for (long first = (long) (min * power(decimals)); first <= last; ) {
      int free = 0;
      // From zero, a run must not reach numbers with more digits before the point.
      while (first % power(free + 1) == 0
          && first + power(free + 1) - 1 <= last
          && (first > 0 || free < decimals)) {
        free++;
      }
      long step = power(free);
      long count = Math.min(10 - first / step % 10, (last - first + 1) / step);
      alternatives.add(sign + run(first, free, (int) count));
      first += count * step;
    }
  }

  /** The digits of {@code first}, with {@code count} choices for one and any for {@code free}. */
  private String run(long first, int free, int count) {
    String digits = Long.toString(first);
    digits = "0".repeat(Math.max(0, decimals + 1 - digits.length())) + digits;
    int point = digits.length() - decimals;
    int varying = digits.length() - 1 - free;

    String fraction = varying < point ? "[0-9]+" : "[0-9]*";
    boolean onlyZeros = true;
    for (int i = varying; i >= point; i--) {
      // Zeros at the end of a fraction need not be written.
      onlyZeros &= digits.charAt(i) == '0';
      fraction = digit(digits.charAt(i), i == varying ? count : 1) + fraction;
      fraction = onlyZeros && i > point ? "(" + fraction + ")?" : fraction;
    }
    StringBuilder whole = new StringBuilder();
    for (int i = 0; i < point; i++) {
      whole.append(i > varying ? "[0-9]" : digit(digits.charAt(i), i == varying ? count : 1));
    }
    return whole + (onlyZeros ? "([.]" + fraction + ")?" : "[.]" + fraction);
  }

  private static String digit(char first, int count) {
    return count == 1
        ? String.valueOf(first)
        : "[" + first + "-" + (char) (first + count - 1) + "]";
  }

  private static long power(int exponent) {
    return (long) Math.pow(10, exponent);
  }
}
