package org.geosparqlproxy.app.results;

import org.apache.jena.atlas.io.AWriter;
import org.apache.jena.atlas.io.StringWriterI;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.out.NodeFormatter;
import org.apache.jena.riot.out.NodeFormatterNT;
import org.apache.jena.riot.out.NodeFormatterTTL;
import org.apache.jena.riot.system.PrefixMap;
import org.apache.jena.riot.system.PrefixMapFactory;

/** Terms in the syntax of Turtle or N-Triples, by Jena's formatters. */
final class TurtleTerms {
  static final TurtleTerms N_TRIPLES = new TurtleTerms(new NodeFormatterNT());
  static final TurtleTerms NO_PREFIXES = with(PrefixMapFactory.emptyPrefixMap());

  private final NodeFormatter formatter;

  private TurtleTerms(NodeFormatter formatter) {
    this.formatter = formatter;
  }

  static TurtleTerms with(PrefixMap prefixes) {
    return new TurtleTerms(
        new NodeFormatterTTL(null, prefixes) {
          /** Jena's own labels need a table that grows with the answer. */
          @Override
          public void formatBNode(AWriter writer, Node blank) {
            writer.print("_:" + Terms.label(blank));
          }
        });
  }

  String text(Node term) {
    StringWriterI text = new StringWriterI();
    formatter.format(text, term);
    return text.toString();
  }
}
