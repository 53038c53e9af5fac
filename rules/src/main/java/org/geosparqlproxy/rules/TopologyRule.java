package org.geosparqlproxy.rules;

import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/**
 * One query rewrite rule: {@code predicate} holds between two things if {@code function} holds
 * between a literal that one of the subject's routes reaches and one that the object's reaches.
 */
public record TopologyRule(
    Node predicate, String function, List<Route> subjectRoutes, List<Route> objectRoutes) {
  /** Stands for every one of {@link Geo#SERIALISATIONS} in a route. */
  public static final Node AS_GEOMETRY_LITERAL =
      NodeFactory.createURI("http://www.opengis.net/asGeomLiteral");

  /** The properties that lead, one after the other, from a thing to a geometry literal. */
  public record Route(List<Node> properties) {}
}
