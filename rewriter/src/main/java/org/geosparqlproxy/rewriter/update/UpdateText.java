package org.geosparqlproxy.rewriter.update;

import java.util.List;
import org.apache.jena.atlas.io.IndentedLineBuffer;
import org.apache.jena.sparql.core.Prologue;
import org.apache.jena.sparql.modify.request.UpdateWriter;
import org.apache.jena.sparql.serializer.SerializationContext;
import org.apache.jena.sparql.util.NodeToLabelMapBNode;
import org.apache.jena.update.Update;
import org.jspecify.annotations.Nullable;

/** Prints the operations of one update request. */
public final class UpdateText {
  private UpdateText() {}

  /** The request's text, with no prefixes. */
  public static String of(List<Update> operations, @Nullable String base) {
    Prologue prologue = new Prologue();
    if (base != null) {
      prologue.setBaseURI(base);
    }
    SerializationContext context = new SerializationContext(prologue, new NodeToLabelMapBNode());
    // Jena's short form of "1."^^xsd:decimal would end the triple.
    context.setUsePlainLiterals(false);
    IndentedLineBuffer text = new IndentedLineBuffer();
    UpdateWriter writer = new UpdateWriter(text, context);
    writer.open();
    writer.update(operations);
    writer.close();
    return text.asString();
  }
}
