package org.geosparqlproxy.benchmarks.server;

import java.io.IOException;
import java.util.function.Supplier;
import org.geosparqlproxy.benchmarks.workload.Answer;
import org.geosparqlproxy.benchmarks.workload.Workload;

/** A system that answers workloads. */
public interface Target {
  /** Sends the workload and receives all of the answer. Reading it is left out of the time. */
  Supplier<Answer> run(Workload workload) throws IOException;
}
