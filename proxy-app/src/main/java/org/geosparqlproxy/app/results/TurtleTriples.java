package org.geosparqlproxy.app.results;

import java.util.TreeMap;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.riot.system.PrefixMapFactory;
import org.apache.jena.shared.PrefixMapping;
import org.jspecify.annotations.Nullable;

/** Turtle, with the query's prefixes. Triples that follow each other share their subject. */
final class TurtleTriples implements ItemWriter<Triple> {
  private final Output out;
  private final TurtleTerms terms;
  private @Nullable Node subject;

  TurtleTriples(Output out, PrefixMapping prefixes) {
    this.out = out;
    this.terms = TurtleTerms.with(PrefixMapFactory.createForOutput(prefixes));
    new TreeMap<>(prefixes.getNsPrefixMap())
        .forEach(
            (prefix, iri) ->
                out.write(
                    "@prefix %s: %s .\n"
                        .formatted(prefix, NodeFmtLib.strNT(NodeFactory.createURI(iri)))));
  }

  @Override
  public void write(Triple triple) {
    if (triple.getSubject().equals(subject)) {
      out.write(" ;\n    ");
    } else {
      end();
      subject = triple.getSubject();
      out.write("\n" + terms.text(subject) + " ");
    }
    out.write(terms.text(triple.getPredicate()));
    out.write(' ');
    out.write(terms.text(triple.getObject()));
  }

  @Override
  public void end() {
    if (subject != null) {
      out.write(" .\n");
    }
  }
}
