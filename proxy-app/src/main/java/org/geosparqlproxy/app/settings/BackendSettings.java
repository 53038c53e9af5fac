package org.geosparqlproxy.app.settings;

import java.net.URI;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The store behind the proxy.
 *
 * @param url The store's SPARQL query endpoint. Unset, the proxy uses an embedded in-memory store.
 * @param updateUrl The store's update endpoint. Unset, it is the query endpoint.
 * @param username The name to log in to the store with. Unset, the proxy does not log in by name.
 * @param password The password for that name. Prefer password-file.
 * @param passwordFile A file that holds the password, such as a mounted Secret.
 * @param token A bearer token for the store. Prefer token-file.
 * @param tokenFile A file that holds the bearer token.
 * @param functions The geof: functions that the store evaluates itself, by local name, or "auto" to
 *     probe for those that it gets right. Unset, the proxy evaluates them all.
 */
public record BackendSettings(
    @Nullable URI url,
    @Nullable URI updateUrl,
    @Nullable String username,
    @Nullable String password,
    @Nullable String passwordFile,
    @Nullable String token,
    @Nullable String tokenFile,
    @DefaultValue List<String> functions) {

  public BackendSettings {
    Checks.httpUrl("proxy.backend.url", url);
    Checks.httpUrl("proxy.backend.update-url", updateUrl);
    Checks.require(url != null || updateUrl == null, "--backend-update needs --backend.");
  }

  /** Leaves out the secrets. */
  @Override
  public String toString() {
    return "BackendSettings[url=" + url + "]";
  }
}
