package org.geosparqlproxy.app.settings;

import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.List;
import java.util.OptionalInt;
import org.geosparqlproxy.rewriter.syntax.SyntaxRules;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The settings of the proxy itself.
 *
 * @param host The address to listen on. Use 0.0.0.0 to accept connections from other machines.
 * @param port The port to listen on; 0 picks a free one.
 * @param managementPort A port of its own for the routes under /actuator. Unset, they share the
 *     main port.
 * @param basePath A path prefix for every route on the main port, such as /geo. Unset, there is
 *     none.
 * @param publicUrl The URL at which clients reach the proxy's root, if a gateway stands before it.
 *     The service description names it, and pages from its origin may send updates. Unset, it is
 *     taken from each request.
 * @param data RDF files for the embedded store, which may be compressed with gzip. With neither
 *     these nor a backend URL, the proxy serves its demo data.
 * @param allowUpdates Whether SPARQL Update is forwarded to the store. If not, it is refused with
 *     403.
 * @param backend The store.
 * @param index The spatial layers kept in memory.
 * @param query How queries are read.
 * @param geometrySources Where geometries are found besides the GeoSPARQL vocabulary.
 * @param limits What one request, and all together, may cost.
 * @param cors Which web pages may query.
 */
@ConfigurationProperties("proxy")
public record ProxySettings(
    @DefaultValue("127.0.0.1") String host,
    @DefaultValue("8080") int port,
    @Nullable Integer managementPort,
    @DefaultValue("") String basePath,
    @Nullable URI publicUrl,
    @DefaultValue List<String> data,
    @DefaultValue("false") boolean allowUpdates,
    @DefaultValue BackendSettings backend,
    @DefaultValue IndexSettings index,
    @DefaultValue QuerySettings query,
    @DefaultValue GeometrySourceSettings geometrySources,
    @DefaultValue LimitSettings limits,
    @DefaultValue CorsSettings cors) {

  public ProxySettings {
    Checks.port("proxy.port", port);
    Checks.port("proxy.management-port", managementPort);
    Checks.httpUrl("proxy.public-url", publicUrl);
    basePath = basePath.replaceAll("/+$", "");
    Checks.require(
        basePath.matches("(/[\\w.~-]+)*"), "proxy.base-path must be a plain path such as /geo.");
    Checks.require(
        data.isEmpty() || backend.url() == null,
        "Give --data or --backend, not both: the files are for the embedded store.");
  }

  /** The address that {@link #host} names. */
  @SuppressWarnings("AddressSelection") // a server binds to one address
  public InetAddress address() {
    try {
      return InetAddress.getByName(host);
    } catch (UnknownHostException e) {
      throw new SettingsException("Bad value '%s' for --host: no such address.".formatted(host));
    }
  }

  /** The management port, unless its routes share the main one. */
  public OptionalInt separateManagementPort() {
    return managementPort == null || (managementPort == port && port != 0)
        ? OptionalInt.empty()
        : OptionalInt.of(managementPort);
  }

  /** What a query's text may say. */
  public SyntaxRules syntax() {
    return new SyntaxRules(query.prefixes(), limits.nesting(), query.allowedTargets());
  }
}
