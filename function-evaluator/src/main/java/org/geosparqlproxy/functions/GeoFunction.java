package org.geosparqlproxy.functions;

import java.util.List;
import org.apache.jena.sparql.expr.NodeValue;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.table.Definition;
import org.geosparqlproxy.functions.table.Type;
import org.jspecify.annotations.Nullable;

/** One {@code geof:} function. Immutable and thread-safe. */
public final class GeoFunction {
  private final Definition definition;
  private final Call call;

  GeoFunction(Definition definition) {
    this.definition = definition;
    this.call = new Call(definition);
  }

  /** The full IRI. */
  public String iri() {
    return GeoFunctions.NAMESPACE + name();
  }

  /** The local name, such as {@code distance}. */
  public String name() {
    return definition.name();
  }

  /** The parameters and the result, with their types; {@code ?} marks an optional parameter. */
  public String signature() {
    return call.signature();
  }

  /** What it does, in Markdown. */
  public String summary() {
    return definition.summary();
  }

  /** A SPARQL expression that uses it, with the usual prefixes. */
  public String example() {
    return definition.example();
  }

  /** What the example gives, as a SPARQL term. A number may be rounded. */
  public String exampleResult() {
    return definition.exampleResult();
  }

  /**
   * Checks a call before it runs.
   *
   * @param arguments all of the call's arguments, with null for each that is not a constant
   * @throws GeometryException for a wrong count, or a constant that no data could make right; the
   *     message names the offender and the fix
   */
  public void check(List<@Nullable NodeValue> arguments) {
    call.check(arguments);
  }

  /** Whether the argument at this index, counted from 0, is a geometry. */
  public boolean takesGeometryAt(int index) {
    return index >= 0
        && index < definition.parameters().size()
        && definition.parameters().get(index).type() == Type.GEOMETRY;
  }

  /**
   * Evaluates a call. A geometry may be a literal or, to save parsing it, a {@link GeometryValue}.
   *
   * @throws GeometryException for arguments that have no result: a SPARQL expression error
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public NodeValue apply(List<NodeValue> arguments) {
    return call.apply(List.of(), arguments);
  }

  @Override
  public String toString() {
    return "geof:" + name();
  }
}
