package org.geosparqlproxy.app.http;

import static org.geosparqlproxy.app.problem.ErrorCode.BAD_REQUEST;
import static org.geosparqlproxy.app.problem.ErrorCode.METHOD_NOT_ALLOWED;
import static org.geosparqlproxy.app.problem.ErrorCode.STORE_LOGIN_REQUIRED;
import static org.geosparqlproxy.app.problem.ErrorCode.STORE_UNAUTHORIZED;
import static org.geosparqlproxy.app.problem.ErrorCode.UPDATES_DISABLED;

import java.util.List;
import java.util.Set;
import org.geosparqlproxy.app.problem.Problem;
import org.geosparqlproxy.app.problem.ProblemException;
import org.geosparqlproxy.app.settings.LimitSettings;
import org.geosparqlproxy.app.settings.ProxySettings;
import org.geosparqlproxy.app.spi.FinishedQuery;
import org.geosparqlproxy.app.spi.FinishedQuery.Route;
import org.geosparqlproxy.app.spi.QueryListener;
import org.geosparqlproxy.app.spi.UpdateListener;
import org.geosparqlproxy.backend.Backend;
import org.geosparqlproxy.executor.Engine;
import org.geosparqlproxy.executor.Request;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** Takes a request through the guards, in order, to whatever answers it. */
final class Protocol {
  private static final Set<HttpMethod> METHODS =
      Set.of(HttpMethod.GET, HttpMethod.HEAD, HttpMethod.POST);
  private static final String ALLOW = "GET, HEAD, POST, OPTIONS";

  private final boolean allowUpdates;
  private final CrossOrigin crossOrigin;
  private final Deadline deadline;
  private final BodyReader bodies;
  private final Admission admission;
  private final Shutdown shutdown;
  private final EngineRequests requests;
  private final Queries queries;
  private final Updates updates;
  private final Description description;
  private final List<QueryListener> listeners;

  Protocol(
      ProxySettings settings,
      Engine engine,
      Backend backend,
      Shutdown shutdown,
      List<QueryListener> queryListeners,
      List<UpdateListener> updateListeners) {
    this.shutdown = shutdown;
    LimitSettings limits = settings.limits();
    allowUpdates = settings.allowUpdates();
    crossOrigin = new CrossOrigin(settings);
    deadline = new Deadline(limits.timeout());
    bodies = new BodyReader(limits.requestSize().toBytes(), limits.totalRequestBytes());
    admission =
        new Admission(limits.concurrentQueries(), limits.queuedQueries(), limits.queueTimeout());
    requests =
        new EngineRequests(settings.query().options(), settings.backend().forwardAuthorization());
    queries = new Queries(engine, backend, settings);
    updates = new Updates(engine, updateListeners, admission, deadline, shutdown);
    description = new Description(settings);
    listeners = queryListeners;
  }

  /** Never fails: any failure becomes a problem or a broken connection. */
  Mono<Void> handle(ServerWebExchange web, Route route) {
    Exchange exchange = new Exchange(web, route);
    HttpMethod method = web.getRequest().getMethod();
    HttpHeaders response = web.getResponse().getHeaders();
    crossOrigin.allowReading(web.getRequest().getHeaders(), response);
    if (method.equals(HttpMethod.OPTIONS)) {
      response.set(HttpHeaders.ALLOW, ALLOW);
      crossOrigin.allowSending(response);
      return exchange.reply().noContent();
    }
    Mono<Void> work;
    if (METHODS.contains(method)) {
      work =
          bodies.with(
              web.getRequest(), body -> perform(Operation.of(web.getRequest(), body), exchange));
    } else {
      response.set(HttpHeaders.ALLOW, ALLOW);
      work = Mono.error(new ProblemException(METHOD_NOT_ALLOWED, "Use GET or POST."));
    }
    return shutdown
        .admit(web.getResponse(), deadline.bound(work))
        .onErrorMap(
            this::isCallersLogin,
            e -> new ProblemException(STORE_LOGIN_REQUIRED, String.valueOf(e.getMessage())))
        .onErrorResume(exchange::fail)
        .doFinally(signal -> report(exchange));
  }

  private boolean isCallersLogin(Throwable failure) {
    return requests.forwardAuthorization() && Problem.of(failure).code() == STORE_UNAUTHORIZED;
  }

  private Mono<Void> perform(Operation operation, Exchange exchange) {
    if (operation.kind() == Operation.Kind.QUERY) {
      return query(operation, exchange);
    }
    if (exchange.route() == Route.QUERY && operation.kind() == Operation.Kind.UPDATE) {
      return update(operation, exchange);
    }
    if (exchange.route() == Route.QUERY
        && !exchange.request().getMethod().equals(HttpMethod.POST)) {
      exchange.noteAsked(Route.DESCRIPTION, "");
      return description.answer(negotiation(operation, exchange), exchange);
    }
    throw new ProblemException(
        BAD_REQUEST,
        "The request has no query. Send it as the parameter 'query', or as a body of type application/sparql-query.");
  }

  private Mono<Void> query(Operation operation, Exchange exchange) {
    exchange.noteAsked(exchange.route(), operation.text());
    Request request = requests.of(operation, exchange.request().getHeaders());
    Negotiation negotiation = negotiation(operation, exchange);
    return admission.run(
        Mono.defer(
            () ->
                switch (exchange.route()) {
                  case REWRITE -> queries.rewrite(request, negotiation, exchange);
                  case EXPLAIN -> queries.explain(request, exchange);
                  default -> queries.answer(request, negotiation, exchange);
                }));
  }

  private Mono<Void> update(Operation operation, Exchange exchange) {
    exchange.noteAsked(Route.UPDATE, operation.text());
    if (!allowUpdates) {
      throw new ProblemException(
          UPDATES_DISABLED, "To forward updates, start the proxy with --allow-updates.");
    }
    HttpHeaders headers = exchange.request().getHeaders();
    crossOrigin.checkUpdate(headers);
    return updates.run(requests.of(operation, headers)).then(exchange.reply().noContent());
  }

  private static Negotiation negotiation(Operation operation, Exchange exchange) {
    return new Negotiation(operation.parameters().all("format"), exchange.request().getHeaders());
  }

  private void report(Exchange exchange) {
    FinishedQuery summary = exchange.summary();
    listeners.forEach(listener -> listener.finished(summary));
  }
}
