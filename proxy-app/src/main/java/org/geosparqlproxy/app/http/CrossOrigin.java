package org.geosparqlproxy.app.http;

import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.geosparqlproxy.app.problem.ErrorCode;
import org.geosparqlproxy.app.problem.ProblemException;
import org.geosparqlproxy.app.settings.ProxySettings;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** What web pages may do: those of other origins may query, and never update. */
final class CrossOrigin {
  private static final String REQUEST_HEADERS =
      "Accept, Authorization, Cache-Control, Content-Type, Pragma, X-Request-Id, X-Requested-With, traceparent, tracestate";
  private static final Pattern LOOPBACK =
      Pattern.compile("(?i)(([\\w-]+\\.)?localhost|127(\\.\\d+){3}|\\[::1]|::1)(:\\d+)?");

  private final List<String> allowedOrigins;
  private final @Nullable String publicOrigin;
  private final boolean listensOnLoopback;

  CrossOrigin(ProxySettings settings) {
    allowedOrigins = settings.cors().allowedOrigins();
    URI url = settings.publicUrl();
    publicOrigin = url == null ? null : url.getScheme() + "://" + url.getRawAuthority();
    listensOnLoopback = LOOPBACK.matcher(settings.host()).matches();
  }

  /** Lets an allowed page read the response. Never with cookies or a browser's stored login. */
  void allowReading(HttpHeaders request, HttpHeaders response) {
    String origin = request.getOrigin();
    boolean all = allowedOrigins.contains("*");
    if (!all) {
      response.add(HttpHeaders.VARY, HttpHeaders.ORIGIN);
    }
    if (all || (origin != null && allowedOrigins.contains(origin))) {
      response.setAccessControlAllowOrigin(all ? "*" : origin);
      response.set(HttpHeaders.ACCESS_CONTROL_EXPOSE_HEADERS, "*");
    }
  }

  /** Adds to {@link #allowReading} what the answer to a preflight needs. */
  void allowSending(HttpHeaders response) {
    if (response.getAccessControlAllowOrigin() != null) {
      response.set(HttpHeaders.ACCESS_CONTROL_ALLOW_METHODS, "GET, HEAD, POST");
      response.set(HttpHeaders.ACCESS_CONTROL_ALLOW_HEADERS, REQUEST_HEADERS);
      response.set(HttpHeaders.ACCESS_CONTROL_MAX_AGE, "3600");
    }
  }

  /**
   * Fails if a page of another origin sent the update. CORS does not stop that: a browser posts a
   * form anywhere with no preflight. It does say where the form came from.
   */
  void checkUpdate(HttpHeaders request) {
    if (!mayUpdate(request)) {
      throw new ProblemException(
          ErrorCode.CROSS_ORIGIN_UPDATE,
          "Only the proxy's own pages, and clients that are not browsers, may update. If this page is the proxy's, set proxy.public-url to its address.");
    }
  }

  private boolean mayUpdate(HttpHeaders request) {
    String origin = request.getOrigin();
    String site = request.getFirst("Sec-Fetch-Site");
    if (origin == null) {
      return site == null || site.equals("same-origin") || site.equals("none");
    }
    if (origin.equalsIgnoreCase(publicOrigin)) {
      return true;
    }
    String authority = origin.toLowerCase(Locale.ROOT).replaceFirst("^https?://", "");
    if (listensOnLoopback && !LOOPBACK.matcher(authority).matches()) {
      return false; // DNS rebinding makes a stranger's page look like one of ours
    }
    return site != null
        ? site.equals("same-origin")
        : authority.equalsIgnoreCase(request.getFirst(HttpHeaders.HOST));
  }
}
