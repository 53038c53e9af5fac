package org.geosparqlproxy.app.settings;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * What one request, and all together, may cost.
 *
 * @param requestSize The largest query or update, as it is sent.
 * @param totalRequestSize The size of all requests in progress together. Unset, it is 1/64 of the
 *     heap, and at least twice request-size.
 * @param nesting How deeply a query may nest brackets and braces.
 * @param timeout The time from a request's arrival to its answer's last byte. A shutdown waits this
 *     long for running requests.
 * @param queryMemory The heap that one query may hold for joins, sorts and groups. Unset, it is a
 *     quarter of the heap.
 * @param totalMemory The heap that all queries together may hold. Unset, it is 30% of the heap.
 * @param backendRequests How many requests one query may send to the store.
 * @param concurrentQueries How many queries and updates run at once.
 * @param queuedQueries How many more may wait for their turn.
 * @param queueTimeout How long one may wait for its turn.
 */
public record LimitSettings(
    @DefaultValue("4MB") DataSize requestSize,
    @Nullable DataSize totalRequestSize,
    @DefaultValue("100") int nesting,
    @DefaultValue("2m") Duration timeout,
    @Nullable DataSize queryMemory,
    @Nullable DataSize totalMemory,
    @DefaultValue("1000") int backendRequests,
    @DefaultValue("64") int concurrentQueries,
    @DefaultValue("256") int queuedQueries,
    @DefaultValue("20s") Duration queueTimeout) {

  private static final DataSize LARGEST_REQUEST = DataSize.ofGigabytes(1);

  public LimitSettings {
    Checks.positive("proxy.limits.request-size", requestSize);
    Checks.require(
        requestSize.compareTo(LARGEST_REQUEST) <= 0,
        "proxy.limits.request-size must not be more than 1GB.");
    Checks.require(
        totalRequestSize == null || totalRequestSize.compareTo(requestSize) >= 0,
        "proxy.limits.total-request-size must not be less than proxy.limits.request-size.");
    Checks.positive("proxy.limits.nesting", nesting);
    Checks.positive("proxy.limits.timeout", timeout);
    Checks.positive("proxy.limits.query-memory", queryMemory);
    Checks.positive("proxy.limits.total-memory", totalMemory);
    Checks.positive("proxy.limits.backend-requests", backendRequests);
    Checks.positive("proxy.limits.concurrent-queries", concurrentQueries);
    Checks.require(queuedQueries >= 0, "proxy.limits.queued-queries must not be negative.");
    Checks.positive("proxy.limits.queue-timeout", queueTimeout);
  }

  /** The limit in force on all requests together. */
  public long totalRequestBytes() {
    return totalRequestSize != null
        ? totalRequestSize.toBytes()
        : Math.max(2 * requestSize.toBytes(), Runtime.getRuntime().maxMemory() / 64);
  }
}
