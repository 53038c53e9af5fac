package org.geosparqlproxy.app.http;

import java.util.LinkedHashMap;
import java.util.Map;
import org.geosparqlproxy.app.problem.Problem;
import tools.jackson.databind.json.JsonMapper;

/** The JSON of reports and problems. */
final class Json {
  static final String CONTENT_TYPE = "application/json";

  private Json() {}

  /** A record, field for field, indented for people. */
  static byte[] of(Object report) {
    return JsonMapper.shared().writerWithDefaultPrettyPrinter().writeValueAsBytes(report);
  }

  /** RFC 9457 problem details. */
  static byte[] of(Problem problem, String requestId) {
    Map<String, Object> members = new LinkedHashMap<>();
    members.put("type", "urn:geosparql-proxy:problem:" + problem.code());
    members.put("code", problem.code());
    members.put("title", problem.code().title());
    members.put("status", problem.code().status());
    members.put("detail", problem.detail());
    if (problem.line() > 0) {
      members.put("line", problem.line());
      members.put("column", problem.column());
    }
    members.put("requestId", requestId);
    return of(members);
  }
}
