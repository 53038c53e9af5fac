package org.geosparqlproxy.functions;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.apache.jena.sparql.expr.NodeValue;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.GeometryException.Reason;
import org.geosparqlproxy.functions.table.Definition;
import org.geosparqlproxy.functions.table.Parameter;
import org.jspecify.annotations.Nullable;

/** Checks and runs one row of the table, and puts the function's name on what goes wrong. */
final class Call {
  private final Definition definition;
  private final List<Parameter<?>> parameters;
  private final int required;

  Call(Definition definition) {
    this.definition = definition;
    this.parameters = definition.parameters();
    this.required = (int) parameters.stream().filter(p -> !p.isOptional()).count();
  }

  String signature() {
    return parameters.stream()
        .map(p -> p.name() + (p.isOptional() ? "?: " : ": ") + p.type().label())
        .collect(
            Collectors.joining(
                ", ", "geof:" + definition.name() + "(", "): " + definition.result().label()));
  }

  void check(List<@Nullable NodeValue> arguments) {
    checkCount(arguments.size());
    for (int i = 0; i < arguments.size(); i++) {
      NodeValue constant = arguments.get(i);
      if (constant != null) {
        read(i, constant);
      }
    }
  }

  /** Runs the body on the given leading values, which are read already, and then the arguments. */
  NodeValue apply(List<?> leading, List<NodeValue> arguments) {
    int count = leading.size() + arguments.size();
    checkCount(count);
    Object[] values = new Object[parameters.size()];
    for (int i = 0; i < values.length; i++) {
      if (i < leading.size()) {
        values[i] = leading.get(i);
      } else if (i < count) {
        values[i] = read(i, arguments.get(i - leading.size()));
      } else {
        values[i] = Objects.requireNonNull(parameters.get(i).fallback());
      }
    }
    try {
      return Values.write(definition.body().apply(values), definition.result());
    } catch (GeometryException e) {
      throw failure(e.reason(), ": " + e.getMessage());
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      // JTS reports numerical trouble with several unrelated exception types.
      throw failure(Reason.COMPUTATION_FAILED, " failed on this input: " + e);
    }
  }

  private Object read(int index, NodeValue argument) {
    Parameter<?> parameter = parameters.get(index);
    try {
      return parameter.reader().apply(Values.read(argument, parameter.type()));
    } catch (GeometryException e) {
      throw failure(
          e.reason(),
          ", argument " + (index + 1) + " (" + parameter.name() + "): " + e.getMessage());
    }
  }

  private void checkCount(int count) {
    int most = parameters.size();
    if (count < required || count > most) {
      throw failure(
          Reason.BAD_ARGUMENT,
          " takes "
              + (required == most ? "" : required + " or ")
              + most
              + (most == 1 ? " argument, not " : " arguments, not ")
              + count
              + ": "
              + signature()
              + ". For example: "
              + definition.example());
    }
  }

  private GeometryException failure(Reason reason, String rest) {
    return new GeometryException(reason, "geof:" + definition.name() + rest);
  }
}
