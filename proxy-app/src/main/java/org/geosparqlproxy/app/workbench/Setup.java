package org.geosparqlproxy.app.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.geosparqlproxy.app.settings.ProxySettings;
import org.geosparqlproxy.app.settings.QuerySettings;
import org.geosparqlproxy.functions.GeoFunctions;
import org.geosparqlproxy.functions.geometry.Format;
import org.geosparqlproxy.functions.literal.Literals;
import org.geosparqlproxy.functions.unit.Unit;
import org.geosparqlproxy.functions.unit.Units;
import org.geosparqlproxy.rules.vocabulary.Vocabularies;
import org.springframework.core.io.ClassPathResource;

/** What the page needs to know about this proxy. {@code workbench.d.ts} has the same fields. */
record Setup(
    boolean demo,
    String tileUrl,
    String tileAttribution,
    Map<String, String> options,
    Map<String, String> prefixes,
    List<String> geometryDatatypes,
    List<Name> names,
    List<Example> examples) {

  private static final List<String> DEMO_EXAMPLES =
      List.of("river", "box", "nearest", "buffer", "neighbours", "aggregate", "formats", "empty");
  private static final List<String> GENERAL_EXAMPLES = List.of("sample", "window");

  /** An IRI that the editor completes. Only a function has a signature and a summary. */
  record Name(String iri, String signature, String summary) {}

  /** A query whose first line is a comment with its title. */
  record Example(String title, String query) {}

  /** Reads from the jar, so it blocks. */
  static Setup of(ProxySettings proxy, WorkbenchSettings workbench) {
    boolean demo = proxy.backend().url() == null && proxy.data().isEmpty();
    QuerySettings query = proxy.query();
    return new Setup(
        demo,
        workbench.tileUrl(),
        workbench.tileAttribution(),
        Map.of(
            "geometry", query.geometry().name().toLowerCase(Locale.ROOT),
            "entailment", query.entailment().name().toLowerCase(Locale.ROOT),
            "rewrite", Boolean.toString(query.rewrite())),
        query.prefixes(),
        Literals.datatypes().stream().sorted().toList(),
        Stream.concat(functions(), terms().map(iri -> new Name(iri, "", ""))).toList(),
        (demo ? DEMO_EXAMPLES : GENERAL_EXAMPLES).stream().map(Setup::example).toList());
  }

  private static Stream<Name> functions() {
    return Stream.concat(
        GeoFunctions.all().stream().map(f -> new Name(f.iri(), f.signature(), f.summary())),
        GeoFunctions.aggregates().stream().map(f -> new Name(f.iri(), f.signature(), f.summary())));
  }

  private static Stream<String> terms() {
    Stream<String> vocabulary =
        Vocabularies.triples().stream()
            .flatMap(triple -> Stream.of(triple.getSubject(), triple.getObject()))
            .map(Node::getURI);
    Stream<String> datatypes = Stream.of(Format.values()).map(Format::datatype);
    Stream<String> units = Units.all().stream().map(Unit::iri);
    return Stream.of(vocabulary, datatypes, units).flatMap(iris -> iris).distinct();
  }

  private static Example example(String name) {
    try {
      var file = new ClassPathResource("workbench/examples/" + name + ".rq");
      String query = file.getContentAsString(UTF_8);
      return new Example(query.substring(1, query.indexOf('\n')).strip(), query);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
