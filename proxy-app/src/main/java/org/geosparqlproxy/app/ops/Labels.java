package org.geosparqlproxy.app.ops;

import java.util.Locale;
import org.geosparqlproxy.app.problem.ErrorCode;
import org.geosparqlproxy.app.spi.FinishedQuery;

/**
 * How metrics and logs both class a request.
 *
 * @param route what it asked for
 * @param outcome its error's code if it failed, else how it ended
 */
record Labels(FinishedQuery.Route route, Enum<?> outcome) {
  static Labels of(FinishedQuery query) {
    ErrorCode error = query.error();
    return new Labels(query.route(), error == null ? query.outcome() : error);
  }

  static String text(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
