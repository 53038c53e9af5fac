package org.geosparqlproxy.functions;

import org.apache.jena.graph.Node;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.nodevalue.NodeValueNode;
import org.apache.jena.sparql.expr.nodevalue.NodeValueVisitor;
import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.functions.literal.Literals;

/**
 * A geometry as the value of an expression. Its literal is written only when something asks for it,
 * so nested calls pass parsed geometries.
 */
public final class GeometryValue extends NodeValue {
  private final Shape shape;

  /** A value whose literal is written from the shape. */
  public GeometryValue(Shape shape) {
    this.shape = shape;
  }

  /** A value that keeps the literal from which the shape was read. */
  public GeometryValue(Shape shape, Node literal) {
    super(literal);
    this.shape = shape;
  }

  /** The parsed geometry. */
  public Shape shape() {
    return shape;
  }

  @Override
  protected Node makeNode() {
    return Literals.write(shape);
  }

  /** Jena takes a value with no node yet for one of its own datatypes, so there always is one. */
  @Override
  public Node getNode() {
    return asNode();
  }

  @Override
  public boolean hasNode() {
    return true;
  }

  @Override
  public boolean isLiteral() {
    return true;
  }

  @Override
  public void visit(NodeValueVisitor visitor) {
    visitor.visit(new NodeValueNode(asNode()));
  }
}
