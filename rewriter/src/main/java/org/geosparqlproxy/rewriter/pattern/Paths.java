package org.geosparqlproxy.rewriter.pattern;

import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.path.P_Alt;
import org.apache.jena.sparql.path.P_Inverse;
import org.apache.jena.sparql.path.P_Link;
import org.apache.jena.sparql.path.P_Path0;
import org.apache.jena.sparql.path.P_Path1;
import org.apache.jena.sparql.path.P_Path2;
import org.apache.jena.sparql.path.P_ReverseLink;
import org.apache.jena.sparql.path.P_Seq;
import org.apache.jena.sparql.path.Path;
import org.apache.jena.sparql.path.PathFactory;
import org.geosparqlproxy.rewriter.pattern.Pattern.Edge;
import org.geosparqlproxy.rewriter.syntax.FreshVars;

/** Property paths as patterns. */
public final class Paths {
  private Paths() {}

  /**
   * Turns the sequences and inverses at the top of a path into edges.
   *
   * @param splitAlternative which alternatives become unions
   */
  public static Pattern flatten(
      Node subject, Path path, Node object, FreshVars fresh, Predicate<Path> splitAlternative) {
    if (path instanceof P_Link link) {
      return new Edge(subject, link.getNode(), object);
    } else if (path instanceof P_ReverseLink link) {
      return new Edge(object, link.getNode(), subject);
    } else if (path instanceof P_Inverse inverse) {
      return flatten(object, inverse.getSubPath(), subject, fresh, splitAlternative);
    } else if (path instanceof P_Seq sequence) {
      Var middle = fresh.next("via");
      return Patterns.join(
          flatten(subject, sequence.getLeft(), middle, fresh, splitAlternative),
          flatten(middle, sequence.getRight(), object, fresh, splitAlternative));
    } else if (path instanceof P_Alt choice && splitAlternative.test(path)) {
      return Patterns.union(
          flatten(subject, choice.getLeft(), object, fresh, splitAlternative),
          flatten(subject, choice.getRight(), object, fresh, splitAlternative));
    }
    return new Edge(subject, path, object);
  }

  /** Whether the path steps along a property that passes the test. Negated sets don't count. */
  public static boolean uses(Path path, Predicate<Node> property) {
    if (path instanceof P_Path0 link) {
      return property.test(link.getNode());
    } else if (path instanceof P_Path1 unary) {
      return uses(unary.getSubPath(), property);
    }
    return path instanceof P_Path2 binary
        && (uses(binary.getLeft(), property) || uses(binary.getRight(), property));
  }

  /** The choice between one property or more. */
  public static Path anyOf(Collection<Node> alternatives) {
    List<Node> properties = List.copyOf(alternatives);
    // Balanced, as each level is printed with its own brackets.
    int half = (properties.size() + 1) / 2;
    return properties.size() == 1
        ? PathFactory.pathLink(properties.get(0))
        : PathFactory.pathAlt(
            anyOf(properties.subList(0, half)), anyOf(properties.subList(half, properties.size())));
  }
}
