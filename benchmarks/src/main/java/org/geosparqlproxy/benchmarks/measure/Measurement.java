package org.geosparqlproxy.benchmarks.measure;

import java.io.IOException;
import org.geosparqlproxy.benchmarks.report.Table;

/** The measurements, in the order in which they run. */
public enum Measurement {
  POSTGIS,
  UNINDEXED,
  PASSTHROUGH,
  START,
  LOAD,
  STREAM,
  SCALE,
  JENA,
  KERNELS;

  public Table run(Lab lab) throws IOException {
    return switch (this) {
      case POSTGIS -> AgainstPostgis.measure(lab);
      case UNINDEXED -> WithoutIndex.measure(lab);
      case PASSTHROUGH -> PassThrough.measure(lab);
      case START -> StartTime.measure(lab);
      case LOAD -> UnderLoad.measure(lab);
      case STREAM -> Streaming.measure(lab);
      case SCALE -> Scaling.measure(lab);
      case JENA -> AgainstJena.measure(lab);
      case KERNELS -> Kernels.measure(lab);
    };
  }
}
