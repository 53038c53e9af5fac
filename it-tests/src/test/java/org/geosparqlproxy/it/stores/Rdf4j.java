package org.geosparqlproxy.it.stores;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.anyUrl;
import static com.github.tomakehurst.wiremock.client.WireMock.post;
import static com.github.tomakehurst.wiremock.core.WireMockConfiguration.wireMockConfig;

import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.client.WireMock;
import com.github.tomakehurst.wiremock.extension.ResponseDefinitionTransformerV2;
import com.github.tomakehurst.wiremock.http.FormParameter;
import com.github.tomakehurst.wiremock.http.Request;
import com.github.tomakehurst.wiremock.http.ResponseDefinition;
import com.github.tomakehurst.wiremock.stubbing.ServeEvent;
import java.io.ByteArrayOutputStream;
import java.net.URI;
import org.eclipse.rdf4j.common.exception.RDF4JException;
import org.eclipse.rdf4j.query.BooleanQuery;
import org.eclipse.rdf4j.query.GraphQuery;
import org.eclipse.rdf4j.query.Query;
import org.eclipse.rdf4j.query.TupleQuery;
import org.eclipse.rdf4j.query.resultio.sparqljson.SPARQLBooleanJSONWriter;
import org.eclipse.rdf4j.query.resultio.sparqljson.SPARQLResultsJSONWriter;
import org.eclipse.rdf4j.repository.RepositoryConnection;
import org.eclipse.rdf4j.repository.sail.SailRepository;
import org.eclipse.rdf4j.rio.ntriples.NTriplesWriter;
import org.eclipse.rdf4j.sail.memory.MemoryStore;

/** The RDF4J engine behind a thin server of ours, which takes form POSTs with no dataset. */
final class Rdf4j implements Store, ResponseDefinitionTransformerV2 {
  private final SailRepository repository = new SailRepository(new MemoryStore());
  private final WireMockServer server =
      new WireMockServer(wireMockConfig().bindAddress("127.0.0.1").dynamicPort().extensions(this));

  Rdf4j() {
    server.start();
    server.stubFor(post(anyUrl()));
  }

  @Override
  public URI endpoint() {
    return URI.create("http://127.0.0.1:" + server.port() + "/repositories/test");
  }

  @Override
  public ResponseDefinition transform(ServeEvent event) {
    Request request = event.getRequest();
    try (RepositoryConnection connection = repository.getConnection()) {
      FormParameter update = request.formParameters().get("update");
      if (update != null) {
        connection.prepareUpdate(update.firstValue()).execute();
        return WireMock.noContent().build();
      }
      return answer(connection.prepareQuery(request.formParameter("query").firstValue()));
    } catch (RDF4JException e) {
      return WireMock.badRequest().withBody(e.getMessage()).build();
    }
  }

  private static ResponseDefinition answer(Query query) {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    if (query instanceof TupleQuery select) {
      select.evaluate(new SPARQLResultsJSONWriter(body));
    } else if (query instanceof BooleanQuery ask) {
      new SPARQLBooleanJSONWriter(body).handleBoolean(ask.evaluate());
    } else {
      ((GraphQuery) query).evaluate(new NTriplesWriter(body));
    }
    String type =
        query instanceof GraphQuery ? "application/n-triples" : "application/sparql-results+json";
    return aResponse().withHeader("Content-Type", type).withBody(body.toByteArray()).build();
  }

  @Override
  public String getName() {
    return "rdf4j";
  }

  @Override
  public void close() {
    server.stop();
    repository.shutDown();
  }
}
