package org.geosparqlproxy.backend.embedded;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.query.ARQ;
import org.apache.jena.sparql.ARQConstants;
import org.apache.jena.sparql.exec.http.Service;
import org.apache.jena.sparql.function.FunctionFactory;
import org.apache.jena.sparql.function.FunctionRegistry;
import org.apache.jena.sparql.function.StandardFunctions;
import org.apache.jena.sparql.pfunction.PropertyFunctionFactory;
import org.apache.jena.sparql.pfunction.PropertyFunctionRegistry;
import org.apache.jena.sparql.pfunction.StandardPropertyFunctions;
import org.apache.jena.sparql.service.ServiceExecutorRegistry;
import org.apache.jena.sparql.util.Context;
import org.apache.jena.vocabulary.RDFS;
import org.jspecify.annotations.Nullable;

/**
 * Sets Jena's engine up with registries of its own, so that a query can't load a class, touch the
 * process, reach an unlisted host, or see what another library has registered globally.
 */
final class Sandbox {
  /** Jena's own library, less the functions that print, sleep, or call or read by name. */
  private static final Pattern HARMLESS_LIBRARY =
      Pattern.compile(
          "http://jena\\.apache\\.org/ARQ/(function|property)#(?!(print|wait|eval|context|execTime|SystemVar|FN_Apply)$)\\w+");

  private final FunctionRegistry functions = new Functions();
  private final PropertyFunctionRegistry propertyFunctions = new PropertyFunctions();
  private final ServiceExecutorRegistry services = new ServiceExecutorRegistry();

  Sandbox(Targets targets) {
    StandardFunctions.loadStdDefs(functions);
    functions.remove(ARQConstants.fnPrefix + "apply");
    StandardPropertyFunctions.loadStdDefs(propertyFunctions);
    propertyFunctions.remove(RDFS.member.getURI()); // An ordinary predicate in plain SPARQL.
    services.add(
        (call, original, row, execution) -> {
          Node target = call.getService();
          targets.require(target.isURI() ? target.getURI() : target.toString());
          execution.getContext().set(Service.httpQueryClient, targets.client());
          return ServiceExecutorRegistry.httpService.createExecution(
              call, original, row, execution);
        });
  }

  /** The context for one execution, which stops soon after the flag is set. */
  Context context(AtomicBoolean cancelled) {
    Context context = ARQ.getContext().copy();
    FunctionRegistry.set(context, functions);
    PropertyFunctionRegistry.set(context, propertyFunctions);
    ServiceExecutorRegistry.set(context, services);
    context.set(ARQConstants.symCancelQuery, cancelled);
    return context;
  }

  private static final class Functions extends FunctionRegistry {
    @Override
    public synchronized @Nullable FunctionFactory get(String iri) {
      return isRegistered(iri) || HARMLESS_LIBRARY.matcher(iri).matches() ? super.get(iri) : null;
    }
  }

  private static final class PropertyFunctions extends PropertyFunctionRegistry {
    @Override
    public synchronized boolean manages(String iri) {
      return isRegistered(iri) || (HARMLESS_LIBRARY.matcher(iri).matches() && super.manages(iri));
    }

    @Override
    public synchronized @Nullable PropertyFunctionFactory get(String iri) {
      return manages(iri) ? super.get(iri) : null;
    }
  }
}
