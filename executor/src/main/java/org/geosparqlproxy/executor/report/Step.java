package org.geosparqlproxy.executor.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One operator of a plan. The figures are null unless it ran; its time includes its inputs'. */
public record Step(
    String operator,
    String detail,
    @Nullable Long rows,
    @Nullable Double millis,
    @Nullable Long backendRequests,
    List<Step> inputs) {}
