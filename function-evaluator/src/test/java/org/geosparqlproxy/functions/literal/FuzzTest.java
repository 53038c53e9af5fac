package org.geosparqlproxy.functions.literal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.geosparqlproxy.functions.geometry.Format;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A short seeded Jazzer run over every reader. {@code -Dfuzz.runs=N} makes it longer. */
class FuzzTest {
  private static final List<String> SHAPES =
      List.of(
          "POINT ZM (1 2 3 4)",
          "<EPSG:4326> LINESTRING(1 2, 3.5 -4e1)",
          "MULTIPOLYGON(((0 0, 9 0, 9 9, 0 0), (5 1, 8 1, 8 4, 5 1)))",
          "GEOMETRYCOLLECTION(MULTIPOINT(1 2), MULTILINESTRING((1 2, 3 4)), POINT EMPTY)",
          "TIN Z (((0 0 1, 1 0 1, 1 1 2, 0 0 1)))");

  private static final Map<String, Format> OTHER_FORMS =
      Map.of(
          "SRID=4326;POLYHEDRALSURFACE(((0 0,1 0,1 1,0 0)))",
          Format.WKT,
          "<Box srsName='EPSG:4326'><coordinates cs=',' ts=' '>9,2 3,4</coordinates></Box>",
          Format.GML,
          "<Curve><segments><LineStringSegment><posList count='2'>1 2 3 4</posList><coord><X>1</X><Y>2</Y></coord></LineStringSegment></segments></Curve>",
          Format.GML,
          "<kml><Placemark><Point><coordinates>1,2</coordinates></Point></Placemark></kml>",
          Format.KML,
          "{\"type\":\"FeatureCollection\",\"features\":[{\"geometry\":null}]}",
          Format.GEOJSON,
          "<" + Geohash.IRI + "> s6newhw",
          Format.GEOCODE,
          "<https://w3id.org/dggs/auspix> CELLLIST ((R3234 N4, S))",
          Format.DGGS,
          "<https://w3id.org/dggs/h3> CELL (8928308280fffff)",
          Format.DGGS);

  @Test
  void noInputBreaksAReader(@TempDir Path folder) throws IOException, InterruptedException {
    long runs = Long.getLong("fuzz.runs", 10_000);
    Path log = folder.resolve("jazzer.log");
    Process jazzer =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + LiteralFuzzer.class.getName(),
                "--instrumentation_includes=org.geosparqlproxy.functions.**",
                "--custom_hook_includes=org.geosparqlproxy.functions.**",
                "-seed=1",
                "-runs=" + runs,
                "-max_len=2048",
                "-timeout=120",
                corpus(folder).toString())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      int status = jazzer.waitFor();
      String output = Files.readString(log, StandardCharsets.ISO_8859_1);
      String ending = output.substring(Math.max(0, output.length() - 5000));
      assertThat(status).as(ending).isZero();
      assertThat(ending).contains("Done " + runs + " runs");
    } finally {
      jazzer.destroyForcibly();
    }
  }

  private static Path corpus(Path folder) throws IOException {
    Path corpus = Files.createDirectory(folder.resolve("corpus"));
    for (String wkt : SHAPES) {
      for (Format format : List.of(Format.WKT, Format.GML, Format.KML, Format.GEOJSON)) {
        seed(corpus, format, Reading.convert(wkt, format).getBytes(StandardCharsets.UTF_8));
      }
      String base64 = Reading.convert(wkt, Format.EWKB).replaceFirst("<.*> ", "");
      seed(corpus, Format.EWKB, base64.getBytes(StandardCharsets.UTF_8));
      seed(corpus, Format.EWKB, Base64.getDecoder().decode(base64));
    }
    for (Map.Entry<String, Format> form : OTHER_FORMS.entrySet()) {
      seed(corpus, form.getValue(), form.getKey().getBytes(StandardCharsets.UTF_8));
    }
    return corpus;
  }

  private static void seed(Path corpus, Format format, byte[] literal) throws IOException {
    byte[] input = new byte[literal.length + 1];
    input[0] = (byte) Arrays.asList(Format.values()).indexOf(format);
    System.arraycopy(literal, 0, input, 1, literal.length);
    Files.write(corpus.resolve("seed" + Arrays.hashCode(input)), input);
  }
}
