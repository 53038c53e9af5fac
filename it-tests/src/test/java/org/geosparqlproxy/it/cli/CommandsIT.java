package org.geosparqlproxy.it.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.geosparqlproxy.it.support.PlainFuseki;
import org.geosparqlproxy.it.support.ProxyProcess;
import org.geosparqlproxy.it.support.SparqlClient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands in a process of their own, before a real store. */
class CommandsIT {
  @TempDir Path folder;

  @Test
  void standardOutputHoldsOnlyTheAnswerInUtf8() throws Exception {
    try (PlainFuseki store = PlainFuseki.start()) {
      store
          .client()
          .replaceData(
              "ex:a rdfs:label 'Liège' ;"
                  + " geo:hasDefaultGeometry [ geo:asWKT 'POINT(5.6 50.6)'^^geo:wktLiteral ]");

      Process process =
          run(
              "SELECT ?name { ?a rdfs:label ?name ; geo:sfIntersects 'POINT(5.6 50.6)'^^geo:wktLiteral }",
              "query",
              "--backend=" + store.endpoint(),
              "--format=csv",
              "--quiet");

      assertThat(folder.resolve("err")).isEmptyFile();
      assertThat(Files.readString(folder.resolve("out"))).isEqualTo("name\r\nLiège\r\n");
      assertThat(process.exitValue()).isZero();
    }
  }

  @Test
  void checkSurveysARemoteStoreAndExitsWithOneForProblems() throws Exception {
    try (PlainFuseki store = PlainFuseki.start()) {
      store.client().replaceData("ex:a geo:hasGeometry [ geo:asWKT 'POINT(1 2)' ]");

      Process process = run("", "check", "--backend=" + store.endpoint());

      assertThat(Files.readString(folder.resolve("out")))
          .contains("[untyped]", "--proxy.query.geometry=any");
      assertThat(process.exitValue()).isEqualTo(1);
    }
  }

  private Process run(String query, String... arguments) throws Exception {
    Path input = Files.writeString(folder.resolve("in"), SparqlClient.PREFIXES + query);
    ProcessBuilder command =
        ProxyProcess.command(List.of(), List.of(arguments))
            .redirectErrorStream(false)
            .redirectInput(input.toFile())
            .redirectOutput(folder.resolve("out").toFile())
            .redirectError(folder.resolve("err").toFile());
    command.environment().put("LC_ALL", "C");
    Process process = command.start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("the command ends").isTrue();
    } finally {
      process.destroyForcibly();
    }
    return process;
  }
}
