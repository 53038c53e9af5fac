package org.geosparqlproxy.backend.embedded;

import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.irix.IRIxResolver;
import org.apache.jena.riot.system.ErrorHandler;
import org.apache.jena.riot.system.ParserProfileStd;
import org.apache.jena.riot.system.PrefixMapFactory;
import org.apache.jena.riot.system.RiotLib;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.util.Context;

/**
 * How a parser makes terms and triples. It is strict about syntax, or a file could stop in the
 * middle of its last statement, but keeps odd IRIs and literals as they are written.
 */
final class LoadingProfile extends ParserProfileStd {
  LoadingProfile(String base, ErrorHandler errors) {
    super(
        RiotLib.factoryRDF(),
        errors,
        IRIxResolver.create().base(base).build(),
        PrefixMapFactory.create(),
        Context.emptyContext(),
        /* checking= */ false,
        /* strictMode= */ true);
  }

  /** Taking IRIs apart is a third of the time of a load, and leaves most of them as they were. */
  @Override
  public String resolveIRI(String iri, long line, long column) {
    boolean absolute =
        iri.startsWith("http://") || iri.startsWith("https://") || iri.startsWith("urn:");
    return absolute && !iri.contains("/.") ? iri : super.resolveIRI(iri, line, column);
  }

  @Override
  public Triple createTriple(Node subject, Node predicate, Node object, long line, long column) {
    checkTriple(subject, predicate, object, line, column);
    return super.createTriple(subject, predicate, object, line, column);
  }

  @Override
  public Quad createQuad(
      Node graph, Node subject, Node predicate, Node object, long line, long column) {
    checkQuad(graph, subject, predicate, object, line, column);
    return super.createQuad(graph, subject, predicate, object, line, column);
  }
}
