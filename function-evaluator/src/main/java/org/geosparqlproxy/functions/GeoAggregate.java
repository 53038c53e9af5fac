package org.geosparqlproxy.functions;

import java.util.List;
import org.apache.jena.sparql.expr.NodeValue;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.GeometryException.Reason;
import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.functions.table.Definition;
import org.jspecify.annotations.Nullable;

/** One {@code geof:} aggregate. Immutable and thread-safe. */
public final class GeoAggregate {
  private final Definition definition;
  private final Call call;

  GeoAggregate(Definition definition) {
    this.definition = definition;
    this.call = new Call(definition);
  }

  /** The full IRI. */
  public String iri() {
    return GeoFunctions.NAMESPACE + name();
  }

  /** The local name, such as {@code aggUnion}. */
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

  /** A SPARQL query that uses it, with the usual prefixes. */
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

  /**
   * Aggregates a group. The result has the CRS and format of the first member.
   *
   * @param members the values of the first argument
   * @param otherArguments the arguments after the first
   * @throws GeometryException for an empty group, or members that have no result: a SPARQL
   *     expression error
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public NodeValue apply(List<Shape> members, List<NodeValue> otherArguments) {
    if (members.isEmpty()) {
      throw new GeometryException(Reason.BAD_ARGUMENT, this + " has no value for an empty group");
    }
    return call.apply(List.of(members), otherArguments);
  }

  @Override
  public String toString() {
    return "geof:" + name();
  }
}
