package org.geosparqlproxy.app.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.geosparqlproxy.app.problem.ErrorCode.BAD_REQUEST;
import static org.geosparqlproxy.app.problem.ErrorCode.UNSUPPORTED_MEDIA_TYPE;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.Set;
import org.geosparqlproxy.app.problem.ProblemException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;
import org.springframework.http.server.reactive.ServerHttpRequest;

/**
 * What a request asks for, whichever of the protocol's ways it came by.
 *
 * @param text the query or update; empty for {@link Kind#NOTHING}
 */
record Operation(Kind kind, String text, Parameters parameters) {
  enum Kind {
    QUERY,
    UPDATE,
    NOTHING
  }

  private static final Set<Charset> CHARSETS = Set.of(UTF_8, US_ASCII, ISO_8859_1);
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  static Operation of(ServerHttpRequest request, byte[] body) {
    Parameters parameters = new Parameters();
    String inUrl = request.getURI().getRawQuery();
    if (inUrl != null) {
      parameters.addEncoded(inUrl.getBytes(UTF_8), UTF_8);
    }
    boolean posted = request.getMethod().equals(HttpMethod.POST);
    if (posted) {
      addBody(parameters, request.getHeaders(), body);
    }
    Optional<String> query = parameters.one("query");
    Optional<String> update = parameters.one("update");
    if (update.isPresent() && !posted) {
      throw new ProblemException(BAD_REQUEST, "An update must be sent by POST.");
    }
    if (update.isPresent() && query.isPresent()) {
      throw new ProblemException(BAD_REQUEST, "Send a query or an update, not both.");
    }
    Kind kind = query.isPresent() ? Kind.QUERY : update.isPresent() ? Kind.UPDATE : Kind.NOTHING;
    String text = query.or(() -> update).orElse("");
    return new Operation(
        kind, text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text, parameters);
  }

  private static void addBody(Parameters parameters, HttpHeaders headers, byte[] body) {
    String encoding = headers.getFirst(HttpHeaders.CONTENT_ENCODING);
    if (encoding != null && !encoding.equalsIgnoreCase("identity")) {
      throw new ProblemException(UNSUPPORTED_MEDIA_TYPE, "Send the body with no Content-Encoding.");
    }
    MediaType type;
    try {
      type = headers.getContentType();
    } catch (InvalidMediaTypeException e) {
      throw unknownType();
    }
    if (type == null) {
      if (body.length > 0) {
        throw unknownType();
      }
      return;
    }
    Charset charset = type.getCharset() == null ? UTF_8 : type.getCharset();
    if (!CHARSETS.contains(charset)) {
      throw new ProblemException(UNSUPPORTED_MEDIA_TYPE, "Encode the body as UTF-8.");
    }
    switch (type.getType() + "/" + type.getSubtype()) {
      case "application/x-www-form-urlencoded" -> parameters.addEncoded(body, charset);
      case "application/sparql-query" ->
          parameters.add("query", Parameters.decode(body, body.length, charset));
      case "application/sparql-update" ->
          parameters.add("update", Parameters.decode(body, body.length, charset));
      default -> throw unknownType();
    }
  }

  private static ProblemException unknownType() {
    return new ProblemException(
        UNSUPPORTED_MEDIA_TYPE,
        "The Content-Type must be application/x-www-form-urlencoded, application/sparql-query or application/sparql-update.");
  }
}
