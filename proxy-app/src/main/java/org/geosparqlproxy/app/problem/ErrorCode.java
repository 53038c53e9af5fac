package org.geosparqlproxy.app.problem;

import static org.geosparqlproxy.app.problem.ErrorCode.Fault.CLIENT;
import static org.geosparqlproxy.app.problem.ErrorCode.Fault.LIMIT;
import static org.geosparqlproxy.app.problem.ErrorCode.Fault.PROXY;
import static org.geosparqlproxy.app.problem.ErrorCode.Fault.STORE;

/** Every way in which a request can fail. The names are the stable {@code code} of a problem. */
public enum ErrorCode {
  BAD_REQUEST(CLIENT, 400, "The request breaks the SPARQL protocol"),
  QUERY_SYNTAX(CLIENT, 400, "The text is not valid SPARQL"),
  UNKNOWN_FUNCTION(CLIENT, 400, "There is no such function"),
  BAD_ARGUMENT(CLIENT, 400, "A function has a bad argument"),
  UNSUPPORTED_QUERY(CLIENT, 400, "The proxy cannot answer this kind of query"),
  FORBIDDEN_TARGET(CLIENT, 403, "SERVICE or LOAD names a target that is not allowed"),
  UPDATES_DISABLED(CLIENT, 403, "The endpoint is read-only"),
  CROSS_ORIGIN_UPDATE(CLIENT, 403, "A page from another origin may not update"),
  ADMIN_TOKEN_REQUIRED(CLIENT, 401, "The route needs the admin token"),
  ADMIN_DISABLED(CLIENT, 403, "No admin token is set"),
  NOT_FOUND(CLIENT, 404, "There is no such route"),
  METHOD_NOT_ALLOWED(CLIENT, 405, "The route does not take this method"),
  NOT_ACCEPTABLE(CLIENT, 406, "The answer cannot be given in an accepted format"),
  UNSUPPORTED_MEDIA_TYPE(CLIENT, 415, "The request's body has an unknown type"),

  REQUEST_TOO_LARGE(LIMIT, 413, "The request is too large"),
  QUERY_TOO_DEEP(LIMIT, 400, "The query nests too deeply"),
  QUERY_MEMORY(LIMIT, 422, "The query needs too much memory"),
  TOO_MANY_BACKEND_REQUESTS(LIMIT, 422, "The query needs too many requests to the store"),
  BLANK_NODE_JOIN(LIMIT, 422, "The query must match blank nodes across the store's answers"),
  STORE_ANSWER_TOO_LARGE(
      LIMIT, 422, "The store's answer, or its work on it, does not fit in memory"),
  TOTAL_MEMORY(LIMIT, 503, "Other queries hold the memory that this one needs"),
  TOTAL_REQUEST_SIZE(LIMIT, 503, "Too many large requests are in progress"),
  TOO_MANY_QUERIES(LIMIT, 503, "Too many queries are running"),
  QUERY_TIMEOUT(LIMIT, 504, "The request took too long"),

  STORE_REJECTED(CLIENT, 400, "The store found fault with the request"),
  STORE_LOGIN_REQUIRED(CLIENT, 401, "The store wants other credentials from the caller"),
  STORE_UNAVAILABLE(STORE, 502, "The store cannot be reached"),
  STORE_UNAUTHORIZED(STORE, 502, "The store did not accept the proxy's credentials"),
  STORE_FAILED(STORE, 502, "The store answered with an error"),
  STORE_BAD_ANSWER(STORE, 502, "The store's answer cannot be read"),
  STORE_CUT_ANSWER(STORE, 502, "The store's answer is incomplete"),
  STORE_BUSY(STORE, 503, "The store is too busy"),
  STORE_TIMEOUT(STORE, 504, "The store took too long"),

  PEERS_UNREACHED(PROXY, 502, "Some replicas did not confirm the flush"),
  SHUTTING_DOWN(PROXY, 503, "The proxy is stopping, and did not start the request"),
  INTERNAL_ERROR(PROXY, 500, "The proxy failed");

  /** Where the cause lies. */
  public enum Fault {
    CLIENT,
    /** The request may be fine, but costs more than the operator allows. */
    LIMIT,
    STORE,
    PROXY
  }

  private final Fault fault;
  private final int status;
  private final String title;

  ErrorCode(Fault fault, int status, String title) {
    this.fault = fault;
    this.status = status;
    this.title = title;
  }

  public Fault fault() {
    return fault;
  }

  /** The HTTP status. */
  public int status() {
    return status;
  }

  public String title() {
    return title;
  }
}
