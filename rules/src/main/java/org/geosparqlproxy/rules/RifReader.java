package org.geosparqlproxy.rules;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.geosparqlproxy.rules.TopologyRule.Route;

/**
 * Reads the part of RIF Core's presentation syntax that rewrite rules use: a frame, implied by a
 * choice of conjunctions of frames and one external call.
 */
final class RifReader {
  private static final Pattern TOKEN =
      Pattern.compile("\\(\\*.*?\\*\\)|<[^>\\s]*>|:-|->|\\??\\w+(?::\\w+)?|\\S", Pattern.DOTALL);

  private record Frame(String subject, Node property, String value) {}

  private record Case(String function, Route subject, Route object) {}

  private final Deque<String> tokens = new ArrayDeque<>();
  private final Map<String, String> prefixes = new HashMap<>();

  RifReader(String text) {
    TOKEN
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .filter(t -> !t.startsWith("(*"))
        .forEach(tokens::add);
  }

  List<TopologyRule> document() {
    expect("Document", "(");
    while (accept("Prefix")) {
      expect("(");
      String prefix = next();
      String iri = next();
      prefixes.put(prefix, iri.substring(1, iri.length() - 1));
      expect(")");
    }
    expect("Group", "(");
    List<TopologyRule> rules = new ArrayList<>();
    while (accept("Forall")) {
      rules.add(rule());
    }
    expect(")", ")");
    return rules;
  }

  private TopologyRule rule() {
    while (!accept("(")) {
      next();
    }
    Frame head = frame();
    expect(":-", "Or", "(");
    Set<Case> cases = new LinkedHashSet<>();
    while (accept("And")) {
      cases.add(conjunction(head));
    }
    expect(")", ")");
    List<String> functions = cases.stream().map(Case::function).distinct().toList();
    List<Route> subjects = cases.stream().map(Case::subject).distinct().toList();
    List<Route> objects = cases.stream().map(Case::object).distinct().toList();
    // Only then can each end be fetched by itself, which is what makes an index join possible.
    if (functions.size() != 1 || cases.size() != subjects.size() * objects.size()) {
      throw new IllegalArgumentException(
          "The rule for %s must call one function, on every pairing of its two ends' routes"
              .formatted(head.property()));
    }
    return new TopologyRule(head.property(), functions.get(0), subjects, objects);
  }

  private Case conjunction(Frame head) {
    expect("(");
    Map<String, Frame> bySubject = new HashMap<>();
    while (!accept("External")) {
      Frame frame = frame();
      bySubject.put(frame.subject(), frame);
    }
    expect("(");
    String function = iri();
    expect("(");
    Route subject = route(bySubject, head.subject(), next());
    Route object = route(bySubject, head.value(), next());
    expect(")", ")", ")");
    return new Case(function, subject, object);
  }

  private static Route route(Map<String, Frame> unused, String from, String to) {
    List<Node> properties = new ArrayList<>();
    String at = from;
    while (!at.equals(to)) {
      Frame frame = unused.remove(at);
      if (frame == null) {
        throw new IllegalArgumentException("No frames lead from %s to %s".formatted(from, to));
      }
      properties.add(frame.property());
      at = frame.value();
    }
    return new Route(List.copyOf(properties));
  }

  private Frame frame() {
    String subject = next();
    expect("[");
    Node property = NodeFactory.createURI(iri());
    expect("->");
    Frame frame = new Frame(subject, property, next());
    expect("]");
    return frame;
  }

  private String iri() {
    String name = next();
    int colon = name.indexOf(':');
    String namespace = colon < 0 ? null : prefixes.get(name.substring(0, colon));
    if (namespace == null) {
      throw new IllegalArgumentException("Expected a name with a declared prefix, found " + name);
    }
    return namespace + name.substring(colon + 1);
  }

  private boolean accept(String token) {
    if (!token.equals(tokens.peek())) {
      return false;
    }
    tokens.remove();
    return true;
  }

  private void expect(String... expected) {
    for (String token : expected) {
      if (!accept(token)) {
        throw new IllegalArgumentException("Expected %s, found %s".formatted(token, next()));
      }
    }
  }

  private String next() {
    if (tokens.isEmpty()) {
      throw new IllegalArgumentException("The rules end too early");
    }
    return tokens.remove();
  }
}
