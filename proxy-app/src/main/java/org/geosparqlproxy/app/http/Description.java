package org.geosparqlproxy.app.http;

import java.net.URI;
import java.util.Arrays;
import java.util.List;
import org.apache.jena.graph.Graph;
import org.geosparqlproxy.app.description.ServiceDescription;
import org.geosparqlproxy.app.results.ResultFormat;
import org.geosparqlproxy.app.results.ResultStream;
import org.geosparqlproxy.app.settings.ProxySettings;
import org.geosparqlproxy.executor.Answer;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Serves the SPARQL service description. */
record Description(ProxySettings settings) {
  private static final List<String> MEDIA_TYPES =
      Arrays.stream(ResultFormat.values()).map(ResultFormat::mediaType).toList();

  Mono<Void> answer(Negotiation negotiation, Exchange exchange) {
    ResultFormat format =
        negotiation
            .choose(ResultFormat.FOR_GRAPHS)
            .orElseThrow(() -> Negotiation.notAcceptable(ResultFormat.FOR_GRAPHS));
    Graph graph =
        ServiceDescription.of(
            endpoint(exchange.request().getURI()),
            settings.query().options(),
            settings.allowUpdates(),
            MEDIA_TYPES);
    Answer answer = new Answer.Triples(graph.getPrefixMapping(), Flux.just(graph.find().toList()));
    return exchange.reply().stream(format.contentType(), ResultStream.of(answer, format));
  }

  private String endpoint(URI requested) {
    URI root = settings.publicUrl();
    return root != null
        ? root.toString().replaceFirst("/*$", "/sparql")
        : requested.getScheme() + "://" + requested.getRawAuthority() + requested.getRawPath();
  }
}
