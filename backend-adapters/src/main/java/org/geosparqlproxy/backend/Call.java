package org.geosparqlproxy.backend;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What goes with each request that is made for one client's query.
 *
 * @param defaultGraphs the protocol's {@code default-graph-uri}s; with any graph given here, the
 *     query's own FROM and FROM NAMED do not count
 * @param namedGraphs the protocol's {@code named-graph-uri}s
 * @param authorization the caller's {@code Authorization} header, to send in place of the backend's
 *     own credentials
 * @param traceHeaders headers to add, such as {@code traceparent}
 * @param beforeRequest runs before each request, pages too; what it throws fails the call as it is
 */
public record Call(
    List<String> defaultGraphs,
    List<String> namedGraphs,
    @Nullable String authorization,
    Map<String, String> traceHeaders,
    Runnable beforeRequest) {

  /** The store's own dataset and the backend's own credentials. */
  public static final Call PLAIN = new Call(List.of(), List.of(), null, Map.of(), () -> {});

  public Call {
    defaultGraphs = List.copyOf(defaultGraphs);
    namedGraphs = List.copyOf(namedGraphs);
    traceHeaders = Map.copyOf(traceHeaders);
  }

  /** Whether the call names any graph. */
  public boolean hasDataset() {
    return !defaultGraphs.isEmpty() || !namedGraphs.isEmpty();
  }

  /** The same call with another {@code beforeRequest}. */
  public Call withBeforeRequest(Runnable hook) {
    return new Call(defaultGraphs, namedGraphs, authorization, traceHeaders, hook);
  }

  /** The same caller, for a question about the store itself: no graphs, and nothing is counted. */
  public Call forProbe() {
    return new Call(List.of(), List.of(), authorization, traceHeaders, () -> {});
  }

  @Override
  public String toString() {
    return "Call[defaultGraphs=%s, namedGraphs=%s, authorization=%s]"
        .formatted(defaultGraphs, namedGraphs, authorization == null ? "none" : "hidden");
  }
}
