package org.geosparqlproxy.app.wiring;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.geosparqlproxy.app.settings.BackendSettings;
import org.geosparqlproxy.app.settings.BackendSettings.AuthScheme;
import org.geosparqlproxy.app.settings.ProxySettings;
import org.geosparqlproxy.app.settings.SettingsException;
import org.geosparqlproxy.backend.Backend;
import org.geosparqlproxy.backend.Dialect;
import org.geosparqlproxy.backend.embedded.EmbeddedBackend;
import org.geosparqlproxy.backend.http.Credentials;
import org.geosparqlproxy.backend.http.HttpBackend;
import org.geosparqlproxy.backend.http.HttpBackendSettings;
import org.geosparqlproxy.backend.http.Secret;
import org.geosparqlproxy.backend.text.UnreadableFileException;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;

/** Makes the backend that the settings describe. */
public final class Backends {
  private Backends() {}

  /**
   * A remote store, which need not be up, or the embedded one with its data read.
   *
   * @throws SettingsException if a setting, or a file that one names, is at fault
   */
  public static Backend create(ProxySettings settings) {
    LateFailures.install();
    URI url = settings.backend().url();
    try {
      return url == null ? embedded(settings) : remote(url, settings.backend());
    } catch (UnreadableFileException | IllegalArgumentException e) {
      throw new SettingsException(String.valueOf(e.getMessage()));
    }
  }

  private static Backend embedded(ProxySettings settings) {
    List<String> targets = settings.query().allowedTargets();
    return settings.data().isEmpty()
        ? EmbeddedBackend.of(demo(), targets)
        : EmbeddedBackend.load(settings.data().stream().map(Path::of).toList(), targets);
  }

  private static DatasetGraph demo() {
    DatasetGraph demo = DatasetGraphFactory.create();
    try (InputStream turtle = new ClassPathResource("demo/demo.ttl").getInputStream()) {
      RDFParser.source(turtle).lang(Lang.TURTLE).checking(false).parse(demo);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return demo;
  }

  private static Backend remote(URI url, BackendSettings settings) {
    String dialect = settings.dialect();
    return HttpBackend.create(
        HttpBackendSettings.builder(url)
            .updateUrl(settings.updateUrl())
            .dialect(dialect.equalsIgnoreCase("auto") ? null : Dialect.named(dialect))
            .credentials(credentials(settings))
            .trustedCertificates(settings.caFile() == null ? null : Path.of(settings.caFile()))
            .compression(settings.compression())
            .connectTimeout(settings.connectTimeout())
            .stallTimeout(settings.stallTimeout())
            .maxConnections(settings.maxConnections())
            .rowCap(settings.rowCap())
            .build());
  }

  private static Credentials credentials(BackendSettings settings) {
    String username = settings.username();
    Secret password = secret(settings.password(), settings.passwordFile());
    if (username != null && password != null) {
      return settings.authScheme() == AuthScheme.DIGEST
          ? new Credentials.Digest(username, password)
          : new Credentials.Basic(username, password);
    }
    Secret token = secret(settings.token(), settings.tokenFile());
    if (token != null) {
      return new Credentials.Bearer(token);
    }
    return settings.forwardAuthorization() ? new Credentials.Callers() : new Credentials.None();
  }

  private static @Nullable Secret secret(@Nullable String value, @Nullable String file) {
    if (file != null) {
      return Secret.inFile(Path.of(file));
    }
    return value == null ? null : Secret.of(value);
  }
}
