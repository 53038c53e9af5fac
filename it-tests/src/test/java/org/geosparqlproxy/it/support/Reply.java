package org.geosparqlproxy.it.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.net.http.HttpHeaders;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A whole HTTP response. */
public record Reply(int status, HttpHeaders headers, String body) {

  /** The header's first value, or the empty string. */
  public String header(String name) {
    return headers.firstValue(name).orElse("");
  }

  /** Fails the test unless the status is 2xx. */
  @CanIgnoreReturnValue
  public Reply successful() {
    assertThat(status).as(body).isBetween(200, 299);
    return this;
  }

  public JsonNode json() {
    return JsonMapper.shared().readTree(body);
  }

  /** The code of a problem. Fails the test if this is none. */
  public String code() {
    assertThat(header("Content-Type")).as(body).startsWith("application/problem+json");
    return json().path("code").asString();
  }

  /**
   * A JSON result as text, in the order of its variables: lexical forms, IRIs with {@code
   * http://example.org/} as {@code ex:}, and the empty string for unbound. ASK gives one cell.
   */
  public List<List<String>> rows() {
    JsonNode result = successful().json();
    if (result.has("boolean")) {
      return List.of(List.of(result.get("boolean").toString()));
    }
    List<String> variables = result.at("/head/vars").valueStream().map(JsonNode::asString).toList();
    return result
        .required("results")
        .required("bindings")
        .valueStream()
        .map(row -> variables.stream().map(variable -> cell(row.path(variable))).toList())
        .toList();
  }

  private static String cell(JsonNode term) {
    String value = term.path("value").asString("");
    return term.path("type").asString("").equals("uri")
        ? value.replaceFirst("^http://example\\.org/", "ex:")
        : value;
  }
}
