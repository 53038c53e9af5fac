package org.geosparqlproxy.backend.embedded;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.geosparqlproxy.backend.Sparql.PREFIXES;
import static org.geosparqlproxy.backend.Sparql.xs;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.geosparqlproxy.backend.Backend;
import org.geosparqlproxy.backend.text.UnreadableFileException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class DataFilesTest {
  private static final String RDF_XML =
      "<rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#' xmlns='http://example.org/'>\n"
          + "<rdf:Description rdf:about='http://example.org/a'><p>%s</p></rdf:Description></rdf:RDF>";

  @TempDir Path folder;

  private List<String> objectsIn(String name, byte[] content) throws IOException {
    try (Backend store =
        EmbeddedBackend.load(List.of(Files.write(folder.resolve(name), content)))) {
      return xs(store, "SELECT ?x { { :a :p ?x } UNION { GRAPH ?g { :a :p ?x } } }");
    }
  }

  static Stream<Arguments> files() {
    String triple = "<http://example.org/a> <http://example.org/p> \"Zü\\nrich\"";
    return Stream.of(
        Arguments.of("a.ttl", PREFIXES + "\n:a :p '''Zü\nrich''' .\n"),
        Arguments.of("a.nt", triple + " .\n"),
        Arguments.of("a.nq", triple + " <http://example.org/g> .\n"),
        Arguments.of("a.trig", PREFIXES + "\n:g { " + triple + " }\n"),
        Arguments.of(
            "a.rdf", "<?xml version='1.0' encoding='UTF-8'?>\n" + RDF_XML.formatted("Zü\nrich")),
        Arguments.of(
            "a.jsonld",
            "{\"@id\": \"http://example.org/a\",\n\"http://example.org/p\": \"Zü\\nrich\"}"));
  }

  @ParameterizedTest
  @MethodSource("files")
  void readsEachSyntaxHoweverItWasSaved(String name, String text) throws IOException {
    String windows = Character.toString(0xFEFF) + text.replace("\n", "\r\n");
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(zipped)) {
      out.write(windows.getBytes(UTF_8));
    }
    assertThat(
            List.of(
                objectsIn(name, text.getBytes(UTF_8)),
                objectsIn(
                    name.toUpperCase(Locale.ROOT), windows.getBytes(StandardCharsets.UTF_16LE)),
                objectsIn(name + ".GZ", zipped.toByteArray())))
        .containsOnly(List.of("\"Zü\\nrich\""));
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        Arguments.of("a.ttl", PREFIXES + "\n:a :p nope:x .", "a.ttl, line 2: Undefined prefix"),
        Arguments.of("a.ttl", PREFIXES + "\n:a :p 12", "a.ttl, line 2"),
        Arguments.of("a.ttl", PREFIXES + "\n\n:a :p 'Zürich' .", "a.ttl, line 3: the byte 0xFC"),
        Arguments.of("a.nt", "<u:a> <u:p> 'x' .\n<u:a> <u:p>", "a.nt, line "),
        Arguments.of("a.rdf", RDF_XML.formatted("<"), "a.rdf, line 2"),
        Arguments.of("a.rdf", RDF_XML.formatted("Zürich"), "a.rdf, line 2: the byte 0xFC"),
        Arguments.of(
            "a.rdf",
            "<!DOCTYPE r [<!ENTITY e SYSTEM 'secret.txt'>]>" + RDF_XML.formatted("&e;"),
            "a.rdf, line 1: external XML entities"),
        Arguments.of("a.jsonld", "{\n\"a\": }", "a.jsonld, line 2"),
        Arguments.of("a.jsonld", "{\n\"a\": \"Zürich\"}", "line 2: the byte 0xFC"),
        Arguments.of("a.jsonld", "{\"@context\": \"context.json\"}", "is not fetched"),
        Arguments.of("a.json", "{\"type\": \"Point\"}", "a.json: it holds no triples"),
        Arguments.of("a.csv", "", "a.csv: its name does not tell its syntax"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void namesTheFileLineAndCause(String name, String text, String message) {
    assertThatThrownBy(() -> objectsIn(name, text.getBytes(ISO_8859_1)))
        .isInstanceOf(UnreadableFileException.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesACutArchive() throws IOException {
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(zipped)) {
      out.write("<u:a> <u:p> <u:o> .\n".repeat(100).getBytes(UTF_8));
    }
    assertThatThrownBy(
            () -> objectsIn("a.nt.gz", Arrays.copyOf(zipped.toByteArray(), zipped.size() - 9)))
        .isInstanceOf(UnreadableFileException.class);
  }
}
