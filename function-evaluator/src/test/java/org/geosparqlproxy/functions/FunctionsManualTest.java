package org.geosparqlproxy.functions;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geosparqlproxy.functions.table.Definition;
import org.geosparqlproxy.functions.table.Section;
import org.geosparqlproxy.functions.unit.Unit;
import org.geosparqlproxy.functions.unit.Unit.Quantity;
import org.geosparqlproxy.functions.unit.Units;
import org.junit.jupiter.api.Test;

/** Keeps the reference in docs/functions.md equal to the table. */
class FunctionsManualTest {
  private static final String COMMAND =
      "mvn test -pl function-evaluator -Dtest=FunctionsManualTest -Dmanual.write";
  private static final String MARKER = "<!-- The rest is generated: " + COMMAND + " -->\n";
  private static final List<Section> SECTIONS =
      Stream.concat(Section.FUNCTIONS.stream(), Stream.of(Section.AGGREGATES)).toList();

  @Test
  void manualIsCurrent() throws IOException {
    Path manual = Path.of("..", "docs", "functions.md");
    String text = Files.readString(manual);
    assertThat(text).contains(MARKER);
    String expected = text.substring(0, text.indexOf(MARKER)) + MARKER + units() + reference();
    if (System.getProperty("manual.write") != null) {
      Files.writeString(manual, expected);
    }
    assertThat(Files.readString(manual))
        .withFailMessage("docs/functions.md is stale; run: " + COMMAND)
        .isEqualTo(expected);
  }

  private static String units() {
    StringBuilder out = new StringBuilder("\n## Units\n\n");
    out.append(
        "| Quantity | `" + Units.QUDT + "` | `" + Units.OGC + "` | `" + Units.EPSG + "` |\n");
    out.append("| --- | --- | --- | --- |\n");
    for (Quantity quantity : Quantity.values()) {
      out.append("| ").append(quantity.name().toLowerCase(Locale.ROOT));
      for (String namespace : List.of(Units.QUDT, Units.OGC, Units.EPSG)) {
        out.append(" | ")
            .append(
                Units.all().stream()
                    .filter(unit -> unit.quantity() == quantity)
                    .map(Unit::iri)
                    .filter(iri -> iri.startsWith(namespace))
                    .map(iri -> "`" + iri.substring(namespace.length()) + "`")
                    .collect(Collectors.joining(", ")));
      }
      out.append(" |\n");
    }
    return out.toString();
  }

  private static String reference() {
    StringBuilder out = new StringBuilder("\n## Index\n\n| Kind | Functions |\n| --- | --- |\n");
    for (Section section : SECTIONS) {
      String links =
          section.definitions().stream()
              .map(row -> "[" + row.name() + "](#" + row.name().toLowerCase(Locale.ROOT) + ")")
              .collect(Collectors.joining(", "));
      out.append("| " + section.title() + " | " + links + " |\n");
    }
    for (Section section : SECTIONS) {
      out.append("\n## " + section.title() + "\n");
      for (Definition row : section.definitions()) {
        out.append("\n### " + row.name() + "\n\n`" + new Call(row).signature() + "`\n\n");
        out.append(row.summary() + "\n\n");
        out.append("```sparql\n" + row.example() + "\n# " + row.exampleResult() + "\n```\n");
      }
    }
    return out.toString();
  }
}
