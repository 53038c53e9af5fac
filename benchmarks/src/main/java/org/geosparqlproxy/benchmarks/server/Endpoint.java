package org.geosparqlproxy.benchmarks.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.function.Supplier;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.geosparqlproxy.benchmarks.workload.Answer;
import org.geosparqlproxy.benchmarks.workload.Workload;

/** A SPARQL endpoint, asked by form POST for uncompressed JSON over a kept-alive connection. */
public record Endpoint(URI uri, Duration timeout) implements Target {
  public static final String JSON = "application/sparql-results+json";

  @Override
  public Supplier<Answer> run(Workload workload) throws IOException {
    byte[] body = fetch(workload.sparql());
    return () -> Answer.parse(body, ResultSetLang.RS_JSON);
  }

  /** The whole answer, within the time limit. */
  public byte[] fetch(String query) throws IOException {
    long deadline = System.nanoTime() + timeout.toNanos();
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    byte[] buffer = new byte[1 << 15];
    try (InputStream in = open(query)) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        body.write(buffer, 0, count);
        if (System.nanoTime() > deadline) {
          throw new SocketTimeoutException();
        }
      }
    }
    return body.toByteArray();
  }

  /** The answer as it arrives. */
  public InputStream open(String query) throws IOException {
    HttpURLConnection connection = connect(uri, timeout);
    connection.setDoOutput(true);
    connection.setRequestProperty("Accept", JSON);
    connection
        .getOutputStream()
        .write(("query=" + URLEncoder.encode(query, UTF_8)).getBytes(UTF_8));
    if (connection.getResponseCode() == HttpURLConnection.HTTP_OK) {
      return connection.getInputStream();
    }
    try (InputStream error = connection.getErrorStream()) {
      String text = error == null ? "" : new String(error.readNBytes(200), UTF_8);
      throw new IOException("HTTP " + connection.getResponseCode() + " " + text.strip());
    }
  }

  static HttpURLConnection connect(URI uri, Duration timeout) throws IOException {
    HttpURLConnection connection = (HttpURLConnection) uri.toURL().openConnection(Proxy.NO_PROXY);
    connection.setConnectTimeout((int) timeout.toMillis());
    connection.setReadTimeout((int) timeout.toMillis());
    return connection;
  }
}
