package org.geosparqlproxy.app.description;

import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Graph;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.ModelFactory;
import org.apache.jena.rdf.model.Property;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.rdf.model.ResourceFactory;
import org.apache.jena.vocabulary.DCTerms;
import org.apache.jena.vocabulary.RDFS;
import org.geosparqlproxy.functions.GeoFunctions;
import org.geosparqlproxy.rewriter.QueryOptions;
import org.geosparqlproxy.rewriter.QueryOptions.Entailment;
import org.geosparqlproxy.rules.TopologyRules;

/** Describes the endpoint in the vocabulary of SPARQL 1.1 Service Description. */
public final class ServiceDescription {
  private static final String SD = "http://www.w3.org/ns/sparql-service-description#";
  private static final String REGIMES = "http://www.w3.org/ns/entailment/";
  private static final String FORMATS = "http://www.w3.org/ns/formats/";
  private static final String CONFORMANCE = "http://www.opengis.net/spec/geosparql/1.1/conf/";

  /** The classes that no request parameter switches off. */
  private static final List<String> ALWAYS_MET =
      List.of(
          "core",
          "topology-vocab-extension",
          "geometry-extension",
          "geometry-extension-dggs",
          "geometry-topology-extension");

  private static final Map<String, String> FORMAT_NAMES =
      Map.of(
          "application/sparql-results+json", "SPARQL_Results_JSON",
          "application/sparql-results+xml", "SPARQL_Results_XML",
          "text/csv", "SPARQL_Results_CSV",
          "text/tab-separated-values", "SPARQL_Results_TSV",
          "text/turtle", "Turtle",
          "application/n-triples", "N-Triples",
          "application/rdf+xml", "RDF_XML",
          "application/ld+json", "JSON-LD");

  private ServiceDescription() {}

  /**
   * What a request with no parameters gets. If entailment or the rules are off by default, a second
   * service describes the URL that switches them on.
   *
   * @param updates whether updates are accepted
   * @param mediaTypes the result formats
   */
  public static Graph of(
      String endpoint, QueryOptions defaults, boolean updates, List<String> mediaTypes) {
    Model model =
        ModelFactory.createDefaultModel()
            .setNsPrefix("sd", SD)
            .setNsPrefix("rdfs", RDFS.uri)
            .setNsPrefix("dcterms", DCTerms.NS)
            .setNsPrefix("geof", GeoFunctions.NAMESPACE);
    boolean rdfs = defaults.entailment() == Entailment.RDFS;
    Resource service = service(model, endpoint, updates, mediaTypes);
    addInference(service, defaults.rewrite(), rdfs);
    if (!defaults.rewrite() || !rdfs) {
      Resource full =
          service(model, endpoint + "?rewrite=true&entailment=rdfs", updates, mediaTypes);
      addInference(full, /* rules= */ true, /* rdfs= */ true);
      service.addProperty(RDFS.seeAlso, full);
    }
    return model.getGraph();
  }

  private static Resource service(
      Model model, String endpoint, boolean updates, List<String> mediaTypes) {
    Resource service = model.createResource(endpoint + "#service", sd("Service"));
    link(service, sd("endpoint"), endpoint);
    link(service, sd("supportedLanguage"), SD + "SPARQL11Query");
    if (updates) {
      link(service, sd("supportedLanguage"), SD + "SPARQL11Update");
    }
    mediaTypes.forEach(type -> service.addProperty(sd("resultFormat"), format(model, type)));
    ALWAYS_MET.forEach(name -> link(service, DCTerms.conformsTo, CONFORMANCE + name));
    GeoFunctions.all()
        .forEach(f -> offer(service, "Function", f.iri(), f.signature(), f.summary()));
    GeoFunctions.aggregates()
        .forEach(a -> offer(service, "Aggregate", a.iri(), a.signature(), a.summary()));
    return service;
  }

  private static void addInference(Resource service, boolean rules, boolean rdfs) {
    link(service, sd("defaultEntailmentRegime"), REGIMES + (rdfs ? "RDFS" : "Simple"));
    if (rdfs) {
      link(service, DCTerms.conformsTo, CONFORMANCE + "rdfs-entailment-extension");
    }
    if (rules) {
      link(service, DCTerms.conformsTo, CONFORMANCE + "query-rewrite-extension");
      TopologyRules.standard()
          .predicates()
          .forEach(predicate -> link(service, sd("propertyFeature"), predicate.getURI()));
    }
  }

  private static void offer(
      Resource service, String kind, String iri, String signature, String summary) {
    service.addProperty(
        sd("extension" + kind),
        service
            .getModel()
            .createResource(iri, sd(kind))
            .addProperty(RDFS.label, signature)
            .addProperty(RDFS.comment, summary, "en"));
  }

  /** The W3C's name for a format, or else IANA's. */
  private static Resource format(Model model, String mediaType) {
    String name = FORMAT_NAMES.get(mediaType);
    String iri =
        name != null ? FORMATS + name : "https://www.iana.org/assignments/media-types/" + mediaType;
    return model
        .createResource(iri)
        .addProperty(model.createProperty(FORMATS, "media_type"), mediaType);
  }

  private static void link(Resource subject, Property property, String iri) {
    subject.addProperty(property, subject.getModel().createResource(iri));
  }

  private static Property sd(String name) {
    return ResourceFactory.createProperty(SD, name);
  }
}
