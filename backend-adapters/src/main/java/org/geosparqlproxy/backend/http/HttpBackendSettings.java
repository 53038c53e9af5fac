package org.geosparqlproxy.backend.http;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import org.geosparqlproxy.backend.Dialect;
import org.jspecify.annotations.Nullable;

/**
 * Where a store is, and how to talk to it. Start with {@link #builder}.
 *
 * @param queryUrl the query endpoint; a {@code user:password@} in it stands for basic credentials
 * @param updateUrl the update endpoint
 * @param credentials how the proxy proves who it is
 * @param trustedCertificates a PEM file of the authorities to trust in place of Java's own
 * @param dialect the store's dialect, or null to detect it
 * @param compression whether to ask for compressed rows
 * @param connectTimeout how long to wait for a connection
 * @param stallTimeout how long the store may stay silent while an answer is awaited
 * @param maxConnections the most connections to the store at once
 * @param rowCap the number of rows at which the store cuts answers without saying so; 0 for none
 */
public record HttpBackendSettings(
    URI queryUrl,
    URI updateUrl,
    Credentials credentials,
    @Nullable Path trustedCertificates,
    @Nullable Dialect dialect,
    Compression compression,
    Duration connectTimeout,
    Duration stallTimeout,
    int maxConnections,
    int rowCap) {

  /** Whether to ask for gzip. */
  public enum Compression {
    /** Unless the store is on this machine, where it only costs time. */
    AUTO,
    ON,
    OFF
  }

  /** Refuses a bad value with an {@link IllegalArgumentException} whose message is for users. */
  public HttpBackendSettings {
    Endpoints.check(queryUrl);
    Endpoints.check(updateUrl);
    if (connectTimeout.toMillis() <= 0 || stallTimeout.toMillis() <= 0) {
      throw new IllegalArgumentException("The store's time limits must be above zero");
    }
    if (maxConnections < 1 || rowCap < 0) {
      throw new IllegalArgumentException(
          "The store needs at least one connection, and its row cap can't be negative");
    }
  }

  public static Builder builder(URI queryUrl) {
    return new Builder(queryUrl);
  }

  /** The defaults, for a store that takes queries and updates at one URL. */
  public static HttpBackendSettings of(URI url) {
    return builder(url).build();
  }

  @Override
  public String toString() {
    return "HttpBackendSettings[" + Endpoints.printable(queryUrl) + "]";
  }

  /** Holds the defaults. Each method sets the component of its name. */
  public static final class Builder {
    private final URI queryUrl;
    private @Nullable URI updateUrl;
    private Credentials credentials = new Credentials.None();
    private @Nullable Path trustedCertificates;
    private @Nullable Dialect dialect;
    private Compression compression = Compression.AUTO;
    private Duration connectTimeout = Duration.ofSeconds(3);
    private Duration stallTimeout = Duration.ofMinutes(5);
    private int maxConnections = 512;
    private int rowCap;

    private Builder(URI queryUrl) {
      this.queryUrl = queryUrl;
    }

    /** Null stands for the query endpoint. */
    public Builder updateUrl(@Nullable URI updateUrl) {
      this.updateUrl = updateUrl;
      return this;
    }

    public Builder credentials(Credentials credentials) {
      this.credentials = credentials;
      return this;
    }

    public Builder trustedCertificates(@Nullable Path trustedCertificates) {
      this.trustedCertificates = trustedCertificates;
      return this;
    }

    public Builder dialect(@Nullable Dialect dialect) {
      this.dialect = dialect;
      return this;
    }

    public Builder compression(Compression compression) {
      this.compression = compression;
      return this;
    }

    public Builder connectTimeout(Duration connectTimeout) {
      this.connectTimeout = connectTimeout;
      return this;
    }

    public Builder stallTimeout(Duration stallTimeout) {
      this.stallTimeout = stallTimeout;
      return this;
    }

    public Builder maxConnections(int maxConnections) {
      this.maxConnections = maxConnections;
      return this;
    }

    public Builder rowCap(int rowCap) {
      this.rowCap = rowCap;
      return this;
    }

    public HttpBackendSettings build() {
      return new HttpBackendSettings(
          queryUrl,
          updateUrl == null ? queryUrl : updateUrl,
          credentials,
          trustedCertificates,
          dialect,
          compression,
          connectTimeout,
          stallTimeout,
          maxConnections,
          rowCap);
    }
  }
}
