package org.geosparqlproxy.functions.geometry;

import com.github.benmanes.caffeine.cache.AsyncLoadingCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.geosparqlproxy.functions.geometry.GeometryException.Reason;

/**
 * Cached answers from the EPSG database. Look-ups run on a thread of their own, because an
 * interrupt that reaches the database while it opens could break it for everyone; callers wait
 * interruptibly.
 */
final class EpsgDatabase {
  private record Route(int source, int target, boolean withHeights) {}

  private static final Executor THREAD = thread();

  private static final AsyncLoadingCache<Integer, CrsDefinition> DEFINITIONS =
      Caffeine.newBuilder().executor(THREAD).maximumSize(10_000).buildAsync(SisSystems::define);

  private static final AsyncLoadingCache<Route, Operation> OPERATIONS =
      Caffeine.newBuilder()
          .executor(THREAD)
          .maximumSize(2_000)
          .buildAsync(route -> SisOperations.find(route.source, route.target, route.withHeights));

  private EpsgDatabase() {}

  static CrsDefinition definition(int code) {
    return await(DEFINITIONS.get(code));
  }

  static Operation operation(int source, int target, boolean withHeights) {
    return await(OPERATIONS.get(new Route(source, target, withHeights)));
  }

  private static <T> T await(CompletableFuture<T> answer) {
    try {
      return answer.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The EPSG look-up was cancelled");
    } catch (ExecutionException e) {
      throw new GeometryException(
          Reason.TRANSFORM_FAILED, "The EPSG database could not be read: " + e.getCause());
    }
  }

  private static Executor thread() {
    // The queue holds one task per key being loaded, and each caller waits for its own.
    return new ThreadPoolExecutor(
        0,
        1,
        1,
        TimeUnit.MINUTES,
        new LinkedBlockingQueue<>(),
        task -> {
          Thread thread = new Thread(task, "epsg-database");
          thread.setDaemon(true);
          // The database is found through this loader, which matters inside a fat jar.
          thread.setContextClassLoader(EpsgDatabase.class.getClassLoader());
          return thread;
        });
  }
}
