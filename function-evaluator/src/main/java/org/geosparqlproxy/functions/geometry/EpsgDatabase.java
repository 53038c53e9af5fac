package org.geosparqlproxy.functions.geometry;

import com.github.benmanes.caffeine.cache.AsyncLoadingCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import java.sql.SQLException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.geosparqlproxy.functions.geometry.GeometryException.Reason;
import org.jspecify.annotations.Nullable;

/**
 * Cached answers from the EPSG database. Look-ups run on a thread of their own, because an
 * interrupt that reaches the database while it opens could break it for everyone; callers wait
 * interruptibly.
 */
final class EpsgDatabase {
  private static final Executor THREAD = thread();

  private static final AsyncLoadingCache<Integer, CrsDefinition> DEFINITIONS =
      Caffeine.newBuilder()
          .executor(THREAD)
          .maximumSize(10_000)
          .buildAsync(code -> open().systems.read(code).definition());

  private static final AsyncLoadingCache<Integer, Frame> FRAMES =
      Caffeine.newBuilder()
          .executor(THREAD)
          .maximumSize(1_000)
          .buildAsync(code -> open().readFrame(code));

  private static @Nullable EpsgDatabase opened;

  private final EpsgSystems systems;
  private final DatumShifts shifts;

  private EpsgDatabase(EpsgTables tables) throws SQLException {
    this.systems = new EpsgSystems(tables);
    this.shifts = new DatumShifts(tables, systems);
  }

  static CrsDefinition definition(int code) {
    return await(DEFINITIONS.get(code));
  }

  /** The code must be that of a known system. */
  static Frame frame(int code) {
    return await(FRAMES.get(code));
  }

  private static synchronized EpsgDatabase open() throws IOException, SQLException {
    if (opened == null) {
      opened = new EpsgDatabase(EpsgTables.open());
    }
    return opened;
  }

  private Frame readFrame(int code) throws SQLException {
    EpsgSystem system = systems.read(code);
    return new Frame(system, Projections.of(system, systems), shifts.find(system));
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
