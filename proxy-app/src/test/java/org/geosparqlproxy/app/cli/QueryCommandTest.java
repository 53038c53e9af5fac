package org.geosparqlproxy.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.jena.query.QueryFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QueryCommandTest {
  private static final String PREFIXES =
      "PREFIX ex: <http://example.org/> PREFIX geo: <http://www.opengis.net/ont/geosparql#>\n";
  private static final String DATA =
      PREFIXES
          + """
          ex:liege ex:name "Liège"@fr ;
            geo:hasDefaultGeometry [ geo:asWKT "POINT(5.6 50.6)"^^geo:wktLiteral ] .
          """;
  private static final String WITHIN =
      "?town ex:name ?name ; geo:sfWithin 'POLYGON((5 50,6 50,6 51,5 51,5 50))'^^geo:wktLiteral";
  private static final String QUERY = PREFIXES + "SELECT ?town ?name {\n" + WITHIN + "\n}\n";
  private static final String TABLE =
      """
      town      name
      --------  --------
      ex:liege  Liège@fr
      """;

  @TempDir Path folder;

  @Test
  void aQueryOnStandardInputPrintsATable() throws IOException {
    assertThat(Outcome.of(QUERY, "query", data(DATA))).isEqualTo(new Outcome(0, TABLE, ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void filesSavedOnWindowsGiveTheSameAnswer(String encoding) throws IOException {
    String data = DATA.replace("hasDefaultGeometry", "hasGeometry");

    Outcome outcome =
        Outcome.of(
            "",
            "query",
            "--data=" + savedOnWindows("DATA.TTL", data, encoding),
            "--config="
                + savedOnWindows("PROXY.YML", "proxy:\n  query:\n    geometry: any\n", encoding),
            savedOnWindows("QUERY.RQ", QUERY, encoding).toString());

    assertThat(outcome).isEqualTo(new Outcome(0, TABLE, ""));
  }

  @ParameterizedTest
  @CsvSource({
    "SELECT ?name, csv, 'name\r\nLiège'",
    "SELECT ?name, json, '\"bindings\"'",
    "ASK, table, true",
    "CONSTRUCT { ?town a ex:Found }, ntriples, <http://example.org/Found> ."
  })
  void eachFormOfQueryHasItsFormats(String form, String format, String part) throws IOException {
    String query = PREFIXES + form + " WHERE { " + WITHIN + " }";

    assertThat(Outcome.of(query, "query", data(DATA), "--format", format).out()).contains(part);
  }

  @Test
  void anEmptyAnswerIsExplainedBesideTheOutput() throws IOException {
    String data = data(DATA.replace("hasDefaultGeometry", "hasGeometry"));

    Outcome empty = Outcome.of(QUERY, "query", data);

    assertThat(empty.exitCode()).isZero();
    assertThat(empty.out()).isEqualTo("town  name\n----  ----\n");
    assertThat(empty.err()).startsWith("Hint: ").contains("geometry=any");
    assertThat(Outcome.of(QUERY, "query", data, "--quiet").err()).isEmpty();
    assertThat(Outcome.of(QUERY, "query", data, "--explain").out()).contains("no-default-geometry");
    assertThat(Outcome.of(QUERY, "query", data, "--geometry=any").out()).isEqualTo(TABLE);
  }

  @Test
  void skippedValuesAreReportedWithAnAnswerThatHasRows() throws IOException {
    String broken =
        "ex:x ex:name 'x' ; geo:hasDefaultGeometry [ geo:asWKT 'POINT('^^geo:wktLiteral ] .";

    Outcome outcome = Outcome.of(QUERY, "query", data(DATA + broken));

    assertThat(outcome.out()).isEqualTo(TABLE);
    assertThat(outcome.err()).contains("skipped as malformed: 1");
  }

  @Test
  void dataCannotSendEscapeSequencesToTheTerminal() throws IOException {
    String out = Outcome.of(QUERY, "query", data(DATA.replace("Liège", "\\u001B[2J"))).out();

    assertThat(out).contains("\\u001B[2J").doesNotContain("\u001B");
  }

  @Test
  void aSyntaxErrorNamesTheFileAndTheLine() throws IOException {
    Path query = Files.writeString(folder.resolve("broken.rq"), "SELECT *\n{ ?s ?p }");

    Outcome outcome = Outcome.of("", "query", data(DATA), query.toString());

    assertThat(outcome.exitCode()).isEqualTo(1);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).contains("broken.rq, line 2: ");
  }

  @ParameterizedTest
  @CsvSource({
    "missing.rq, no such file",
    "--data=missing.ttl, missing.ttl",
    "--format=turtle, no format for a SELECT",
    "--geometry=all, proxy.query.geometry",
    "--formt=csv, --formt",
    "--format, Missing required parameter"
  })
  void aBadArgumentExitsWithTwo(String argument, String message) {
    Outcome outcome = Outcome.of(QUERY, "query", argument);

    assertThat(outcome.err()).contains(message);
    assertThat(outcome.exitCode()).isEqualTo(2);
  }

  @Test
  void outputThatCannotBeWrittenExitsWithThree() throws IOException {
    OutputStream closed = Files.newOutputStream(folder.resolve("out"));
    closed.close();
    var err = new ByteArrayOutputStream();
    var terminal = new Terminal(new ByteArrayInputStream(QUERY.getBytes(UTF_8)), closed, err);

    assertThat(Commands.run(new String[] {"query", data(DATA)}, terminal)).isEqualTo(3);
    assertThat(err.toString(UTF_8)).contains("can't be written");
  }

  @Test
  void rewritePrintsOneStandardQuery() {
    Outcome outcome = Outcome.of(QUERY, "rewrite");

    assertThat(QueryFactory.create(outcome.out()).getResultVars()).containsExactly("town", "name");
    assertThat(outcome.out()).contains("hasDefaultGeometry");
    assertThat(Outcome.of(QUERY, "rewrite", "--json").out()).contains("\"backendQueries\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"query", "rewrite", "check"})
  void eachCommandHasHelp(String command) {
    Outcome outcome = Outcome.of("", command, "--help");

    assertThat(outcome.exitCode()).isZero();
    assertThat(outcome.out())
        .contains("Usage: geosparql-proxy " + command, "--backend", "Exit codes");
  }

  private String data(String turtle) throws IOException {
    return "--data=" + Files.writeString(folder.resolve("data.ttl"), turtle);
  }

  private Path savedOnWindows(String name, String text, String encoding) throws IOException {
    return Files.writeString(
        folder.resolve(name), "\uFEFF" + text.replace("\n", "\r\n"), Charset.forName(encoding));
  }
}
