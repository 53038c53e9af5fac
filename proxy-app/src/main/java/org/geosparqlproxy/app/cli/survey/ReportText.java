package org.geosparqlproxy.app.cli.survey;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geosparqlproxy.app.cli.survey.Report.Advice;
import org.geosparqlproxy.app.cli.survey.Report.Extent;
import org.geosparqlproxy.app.cli.survey.Report.Finding;
import org.geosparqlproxy.app.cli.survey.Report.Group;

/** Writes a report for people. */
public final class ReportText {
  private ReportText() {}

  public static String of(Report report) {
    Stream<String> geometries =
        Stream.concat(
            report.geometries().stream().map(ReportText::line),
            Stream.ofNullable(report.extent()).map(all -> "Together, in CRS84: " + text(all)));
    return String.join(
        "\n",
        section("Geometries", geometries),
        section("Problems", report.problems().stream().flatMap(ReportText::lines)),
        section("Settings to add", report.advice().stream().flatMap(ReportText::lines)));
  }

  private static String section(String title, Stream<String> lines) {
    String body = lines.map(line -> "  " + line + "\n").collect(Collectors.joining());
    return title + "\n" + (body.isEmpty() ? "  None.\n" : body);
  }

  private static String line(Group group) {
    String crs = group.crs().replaceFirst("^http://www.opengis.net/def/crs/(\\w+)/[\\d.]+/", "$1:");
    Extent extent = group.extent();
    return String.format(
        Locale.ROOT,
        "%,9d  %-8s %-12s %s",
        group.count(),
        group.format(),
        crs,
        extent == null ? "all empty" : text(extent));
  }

  private static Stream<String> lines(Finding finding) {
    String summary =
        String.format(
            Locale.ROOT, "%,9d  %s [%s]", finding.count(), finding.description(), finding.code());
    return Stream.concat(
        Stream.of(summary), finding.examples().stream().map(example -> " ".repeat(13) + example));
  }

  private static Stream<String> lines(Advice advice) {
    return Stream.of(advice.flags(), "    " + advice.reason());
  }

  private static String text(Extent box) {
    return "from (%s %s) to (%s %s)"
        .formatted(text(box.minX()), text(box.minY()), text(box.maxX()), text(box.maxY()));
  }

  private static String text(double coordinate) {
    return BigDecimal.valueOf(coordinate)
        .setScale(5, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }
}
