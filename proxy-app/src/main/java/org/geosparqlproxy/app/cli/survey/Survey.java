package org.geosparqlproxy.app.cli.survey;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.geosparqlproxy.app.cli.survey.Report.Finding;
import org.geosparqlproxy.app.settings.ProxySettings;
import org.geosparqlproxy.backend.Backend;
import org.geosparqlproxy.backend.Call;

/** Reads every geometry literal of a store once, and asks it about their surroundings. */
public final class Survey {
  /** Is told how the survey advances. */
  public interface Observer {
    /** A step starts, and counts in this unit. */
    void begin(String activity, String unit);

    void add(long count);
  }

  private final Backend backend;
  private final Call call;
  private final ProxySettings settings;
  private final Observer observer;

  /** Surveys the merge of the named graphs, or the default graph if there are none. */
  public Survey(Backend backend, List<String> graphs, ProxySettings settings, Observer observer) {
    this.backend = backend;
    this.call = new Call(graphs, List.of(), null, Map.of(), () -> {});
    this.settings = settings;
    this.observer = observer;
  }

  /**
   * Blocks until done. Any failure of the store fails the survey, so a report is whole.
   *
   * @param scan whether to search all triples for geometry literals under other properties
   */
  public Report run(boolean scan) {
    observer.begin("Reading the schema", "");
    Store store = new Store(backend, call);
    Set<Node> otherProperties = new LinkedHashSet<>();
    if (scan) {
      observer.begin("Searching for geometry literals", "");
      otherProperties.addAll(store.propertiesWithGeometries());
      otherProperties.removeAll(store.serialisations());
    }

    observer.begin("Reading geometries", "literals");
    LiteralTally literals = new LiteralTally();
    for (Node property : concat(store.serialisations(), otherProperties)) {
      store.forEachValue(
          property,
          otherProperties.contains(property),
          (subject, value) -> {
            literals.add(subject, property, value);
            observer.add(1);
          });
    }

    observer.begin("Checking the rules of Annex D", "rules");
    List<Finding> problems = new ArrayList<>(literals.findings());
    for (StructureRule rule : StructureRule.ANNEX_D) {
      rule.check(store).ifPresent(problems::add);
      observer.add(1);
    }

    observer.begin("Choosing settings", "");
    var advice = new Advisor(store, settings).advise(otherProperties, literals.count());
    return new Report(literals.groups(), literals.extent(), problems, advice);
  }

  private static List<Node> concat(Set<Node> first, Set<Node> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
