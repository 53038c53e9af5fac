package org.geosparqlproxy.it.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.net.URI;
import java.util.List;
import org.geosparqlproxy.it.support.PlainFuseki;
import org.geosparqlproxy.it.support.Proxy;
import org.geosparqlproxy.it.support.SparqlClient;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** The proxy in front of a plain Fuseki. One pair serves the whole package, a class at a time. */
final class Endpoint implements AutoCloseable {
  private final PlainFuseki store = PlainFuseki.start();
  private final Proxy proxy = Proxy.start("--backend=" + store.endpoint(), "--allow-updates");

  /** Hands the endpoint to a test's constructor or method, and closes it after the last test. */
  static final class Shared implements ParameterResolver {
    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
      return parameter.getParameter().getType() == Endpoint.class;
    }

    @Override
    public Endpoint resolveParameter(ParameterContext parameter, ExtensionContext context) {
      return context
          .getRoot()
          .getStore(ExtensionContext.Namespace.GLOBAL)
          .getOrComputeIfAbsent(Endpoint.class, type -> new Endpoint(), Endpoint.class);
    }
  }

  URI url() {
    return proxy.endpoint();
  }

  SparqlClient client() {
    return proxy.client();
  }

  void load(String triples) {
    client().replaceData(triples);
  }

  /** The solutions of a pattern, each as its values with a space between, less {@code ex:}. */
  static List<String> solutions(SparqlClient client, String query) {
    return client.rows(query).stream()
        .map(row -> String.join(" ", row).replace("ex:", ""))
        .toList();
  }

  /** The values of {@code ?x}, with the default parameters. */
  List<String> matches(String pattern) {
    return solutions(client(), "SELECT ?x { " + pattern + " }");
  }

  /** The values of {@code ?x} under RDFS entailment. */
  List<String> entailed(String pattern) {
    return solutions(client().param("entailment", "rdfs"), "SELECT ?x { " + pattern + " }");
  }

  /** The values of {@code ?x} with no rules applied. */
  List<String> stored(String pattern) {
    return solutions(client().param("rewrite", "false"), "SELECT ?x { " + pattern + " }");
  }

  /**
   * Checks an expression on the one solution of a pattern. A number is expected within the relative
   * tolerance, and WKT is compared as a point set in the result's own CRS.
   */
  void assertValue(String pattern, String expression, String expected, double tolerance) {
    boolean geometry = expected.matches("[A-Z]+\\(.*");
    String shown =
        geometry
            ? "geof:sfEquals(?v, STRDT(CONCAT('<', STR(geof:getSRID(?v)), '> %s'), geo:wktLiteral))"
                .formatted(expected)
            : "?v";
    List<String> values =
        matches(
            "{ SELECT (%s AS ?v) { %s } } BIND(%s AS ?x)".formatted(expression, pattern, shown));
    assertThat(values).as(expression).hasSize(1).doesNotContain("");
    if (expected.matches("-?[0-9][0-9.e]*")) {
      double number = Double.parseDouble(expected);
      assertThat(Double.parseDouble(values.get(0)))
          .as(expression)
          .isCloseTo(number, within(tolerance * Math.max(1, Math.abs(number))));
    } else {
      assertThat(values).as(expression).containsExactly(geometry ? "true" : expected);
    }
  }

  @Override
  public void close() {
    proxy.close();
    store.close();
  }
}
