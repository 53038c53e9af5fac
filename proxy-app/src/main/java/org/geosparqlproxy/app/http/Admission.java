package org.geosparqlproxy.app.http;

import static org.geosparqlproxy.app.problem.ErrorCode.TOO_MANY_QUERIES;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import org.geosparqlproxy.app.problem.ProblemException;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Sinks;

/** Lets a fixed number of requests run, and a fixed number wait in the order in which they came. */
final class Admission {
  private final int maxRunning;
  private final int maxWaiting;
  private final Duration maxWait;
  private final Deque<Ticket> waiting = new ArrayDeque<>();
  private int running;

  Admission(int maxRunning, int maxWaiting, Duration maxWait) {
    this.maxRunning = maxRunning;
    this.maxWaiting = maxWaiting;
    this.maxWait = maxWait;
  }

  /** Subscribes to the work in its turn. Ending in any way, waiting or running, frees its place. */
  <T> Mono<T> run(Mono<T> work) {
    return Mono.using(
        this::enter, ticket -> ticket.queued ? turn(ticket).then(work) : work, this::leave);
  }

  private synchronized Ticket enter() {
    Ticket ticket = new Ticket(running == maxRunning);
    if (!ticket.queued) {
      running++;
    } else if (waiting.size() < maxWaiting) {
      waiting.add(ticket);
    } else {
      throw new ProblemException(
          TOO_MANY_QUERIES,
          "%d queries are running and %d are waiting. Try again soon, or raise proxy.limits.concurrent-queries or proxy.limits.queued-queries."
              .formatted(running, waiting.size()));
    }
    return ticket;
  }

  private Mono<Void> turn(Ticket ticket) {
    return ticket.turn.asMono().timeout(maxWait, Mono.error(this::waitedTooLong));
  }

  private ProblemException waitedTooLong() {
    return new ProblemException(
        TOO_MANY_QUERIES,
        "The query waited %s for its turn. Try again soon, or raise proxy.limits.concurrent-queries or proxy.limits.queue-timeout."
            .formatted(Deadline.inWords(maxWait)));
  }

  private void leave(Ticket ticket) {
    Ticket next = passOn(ticket);
    if (next != null) {
      next.turn.tryEmitEmpty(); // outside the lock, since it starts the work
    }
  }

  private synchronized @Nullable Ticket passOn(Ticket leaving) {
    if (leaving.queued && waiting.remove(leaving)) {
      return null;
    }
    Ticket next = waiting.poll();
    if (next == null) {
      running--;
    }
    return next;
  }

  private static final class Ticket {
    final boolean queued;
    final Sinks.Empty<Void> turn = Sinks.empty();

    Ticket(boolean queued) {
      this.queued = queued;
    }
  }
}
