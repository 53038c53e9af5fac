package org.geosparqlproxy.app.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeoutException;
import org.geosparqlproxy.app.problem.ErrorCode;
import org.geosparqlproxy.app.problem.ProblemException;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferLimitException;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.http.MediaType;
import org.springframework.util.unit.DataSize;
import org.springframework.web.reactive.function.BodyExtractors;
import org.springframework.web.reactive.function.server.HandlerFunction;
import org.springframework.web.reactive.function.server.ServerRequest;
import org.springframework.web.reactive.function.server.ServerResponse;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;
import tools.jackson.databind.json.JsonMapper;

/** Serves {@link MapGeometries} within limits of size, time and concurrency. */
final class GeometriesHandler implements HandlerFunction<ServerResponse> {
  private static final int CONCURRENT_REQUESTS = 4;
  private static final Duration TIME_LIMIT = Duration.ofSeconds(60);

  private final Semaphore places = new Semaphore(CONCURRENT_REQUESTS);
  private final int maxBytes;

  GeometriesHandler(DataSize maxSize) {
    this.maxBytes = Math.toIntExact(maxSize.toBytes());
  }

  @Override
  public Mono<ServerResponse> handle(ServerRequest request) {
    return Mono.using(this::takePlace, place -> convert(request), Semaphore::release)
        .flatMap(ServerResponse.ok().contentType(MediaType.APPLICATION_JSON)::bodyValue)
        .onErrorResume(ProblemException.class, GeometriesHandler::refuse);
  }

  private Semaphore takePlace() {
    if (!places.tryAcquire()) {
      throw new ProblemException(ErrorCode.TOO_MANY_QUERIES, "the proxy is busy; try again soon");
    }
    return places;
  }

  private Mono<byte[]> convert(ServerRequest request) {
    return DataBufferUtils.join(request.body(BodyExtractors.toDataBuffers()), maxBytes)
        .map(GeometriesHandler::drain)
        .defaultIfEmpty(new byte[0])
        .publishOn(Schedulers.boundedElastic())
        .map(body -> MapGeometries.convert(body).getBytes(UTF_8))
        .timeout(TIME_LIMIT)
        .onErrorMap(
            DataBufferLimitException.class,
            e ->
                new ProblemException(
                    ErrorCode.REQUEST_TOO_LARGE,
                    "a literal is larger than proxy.limits.request-size; try geof:simplify"))
        .onErrorMap(
            TimeoutException.class,
            e -> new ProblemException(ErrorCode.QUERY_TIMEOUT, "the conversion took too long"));
  }

  private static byte[] drain(DataBuffer buffer) {
    byte[] bytes = new byte[buffer.readableByteCount()];
    buffer.read(bytes);
    DataBufferUtils.release(buffer);
    return bytes;
  }

  private static Mono<ServerResponse> refuse(ProblemException problem) {
    ErrorCode code = problem.code();
    String details =
        JsonMapper.shared()
            .createObjectNode()
            .put("code", code.name())
            .put("title", code.title())
            .put("status", code.status())
            .put("detail", problem.getMessage())
            .toString();
    return ServerResponse.status(code.status())
        .contentType(MediaType.APPLICATION_PROBLEM_JSON)
        .bodyValue(details.getBytes(UTF_8));
  }
}
