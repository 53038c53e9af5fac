package org.geosparqlproxy.app.settings;

import java.net.URI;
import java.time.Duration;
import java.util.List;
import org.geosparqlproxy.backend.http.HttpBackendSettings.Compression;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The store behind the proxy.
 *
 * @param url The store's SPARQL query endpoint. Unset, the proxy uses an embedded in-memory store.
 * @param updateUrl The store's update endpoint. Unset, it is the query endpoint.
 * @param dialect What kind of store it is: plain, fuseki, virtuoso, rdf4j, graphdb or oxigraph, or
 *     auto to find out.
 * @param functions The geof: functions that the store evaluates itself, by local name, or auto to
 *     probe for those that it gets right. Unset, the proxy evaluates them all.
 * @param username The name to log in to the store with. Unset, the proxy does not log in by name.
 * @param password The password for that name. Prefer password-file.
 * @param passwordFile A file that holds the password, such as a mounted Secret. It may change while
 *     the proxy runs.
 * @param authScheme With basic, the password is sent at once, and a store that asks for Digest gets
 *     that; with digest, the password itself is never sent.
 * @param token A bearer token for the store. Prefer token-file.
 * @param tokenFile A file that holds the bearer token. It may change while the proxy runs.
 * @param forwardAuthorization Whether the store gets each caller's Authorization header. A caller
 *     who sends none acts with the proxy's own credentials, if it has any.
 * @param caFile A PEM file of the certificate authorities to trust for the store. Unset, Java's own
 *     are trusted.
 * @param compression Whether to ask for gzip: on, off, or auto for any store that is not on this
 *     machine.
 * @param connectTimeout How long to wait for a connection.
 * @param stallTimeout How long the store may stay silent while an answer is awaited.
 * @param maxConnections The most connections to the store at once.
 * @param rowCap The number of rows at which the store cuts answers without saying so; 0 if it does
 *     not.
 */
public record BackendSettings(
    @Nullable URI url,
    @Nullable URI updateUrl,
    @DefaultValue("auto") String dialect,
    @DefaultValue List<String> functions,
    @Nullable String username,
    @Nullable String password,
    @Nullable String passwordFile,
    @DefaultValue("basic") AuthScheme authScheme,
    @Nullable String token,
    @Nullable String tokenFile,
    @DefaultValue("false") boolean forwardAuthorization,
    @Nullable String caFile,
    @DefaultValue("auto") Compression compression,
    @DefaultValue("3s") Duration connectTimeout,
    @DefaultValue("5m") Duration stallTimeout,
    @DefaultValue("512") int maxConnections,
    @DefaultValue("0") int rowCap) {

  /** How a name and password are sent. */
  public enum AuthScheme {
    BASIC,
    DIGEST
  }

  public BackendSettings {
    Checks.httpUrl("proxy.backend.url", url);
    Checks.httpUrl("proxy.backend.update-url", updateUrl);
    Checks.require(url != null || updateUrl == null, "--backend-update needs --backend.");
    Checks.require(
        password == null || passwordFile == null,
        "Give proxy.backend.password or proxy.backend.password-file, not both.");
    Checks.require(
        token == null || tokenFile == null,
        "Give proxy.backend.token or proxy.backend.token-file, not both.");
    Checks.require(
        (username == null) == (password == null && passwordFile == null),
        "proxy.backend.username and a password or password-file go together.");
    Checks.require(
        username == null || (token == null && tokenFile == null),
        "Give proxy.backend.username or a token, not both.");
    Checks.positive("proxy.backend.connect-timeout", connectTimeout);
    Checks.positive("proxy.backend.stall-timeout", stallTimeout);
    Checks.positive("proxy.backend.max-connections", maxConnections);
    Checks.require(rowCap >= 0, "proxy.backend.row-cap must not be negative.");
  }

  /** Leaves out the secrets, which a URL may hold too. */
  @Override
  public String toString() {
    return "BackendSettings[" + (url == null ? "embedded" : url.getHost()) + "]";
  }
}
