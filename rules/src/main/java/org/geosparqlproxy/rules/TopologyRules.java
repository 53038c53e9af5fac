package org.geosparqlproxy.rules;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;

/** A set of query rewrite rules, by predicate. Immutable. */
public final class TopologyRules {
  private static final TopologyRules STANDARD = load();

  private final Map<Node, TopologyRule> byPredicate;

  private TopologyRules(List<TopologyRule> rules) {
    byPredicate =
        rules.stream().collect(Collectors.toUnmodifiableMap(TopologyRule::predicate, rule -> rule));
  }

  /** The 24 rules of GeoSPARQL 1.1, clause 13. */
  public static TopologyRules standard() {
    return STANDARD;
  }

  public Set<Node> predicates() {
    return byPredicate.keySet();
  }

  public Optional<TopologyRule> forPredicate(Node predicate) {
    return Optional.ofNullable(byPredicate.get(predicate));
  }

  private static TopologyRules load() {
    try (InputStream in =
        Objects.requireNonNull(TopologyRules.class.getResourceAsStream("topology.rifps"))) {
      return new TopologyRules(
          new RifReader(new String(in.readAllBytes(), StandardCharsets.UTF_8)).document());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
