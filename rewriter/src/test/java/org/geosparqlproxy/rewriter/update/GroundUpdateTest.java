package org.geosparqlproxy.rewriter.update;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.apache.jena.datatypes.BaseDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.update.Update;
import org.apache.jena.update.UpdateFactory;
import org.geosparqlproxy.functions.geometry.Format;
import org.geosparqlproxy.rewriter.syntax.RejectedException;
import org.junit.jupiter.api.Test;

class GroundUpdateTest {
  private static final Node POINT =
      NodeFactory.createLiteralDT("POINT(1 2)", new BaseDatatype(Format.WKT.datatype()));

  @Test
  void anIriCannotBreakOutOfItsBrackets() {
    Node iri = NodeFactory.createURI("urn:x:a> } ; DROP ALL #");
    assertThatThrownBy(() -> text("INSERT", iri, /* storeAltersWkt= */ false))
        .isInstanceOf(RejectedException.class)
        .hasMessageContaining("?v");
  }

  @Test
  void wktThatTheStoreHasAlteredCanBeInsertedButNotDeleted() {
    assertThat(text("DELETE", POINT, /* storeAltersWkt= */ false)).contains("POINT(1 2)");
    assertThat(text("INSERT", POINT, /* storeAltersWkt= */ true)).contains("POINT(1 2)");
    assertThatThrownBy(() -> text("DELETE", POINT, /* storeAltersWkt= */ true))
        .hasMessageContaining("alters");
  }

  private static String text(String verb, Node value, boolean storeAltersWkt) {
    Update operation =
        UpdateFactory.create(verb + " { <urn:x:s> <urn:x:p> ?v } WHERE {}").getOperations().get(0);
    GroundUpdate ground =
        new GroundUpdate(PatternUpdate.of(operation, null).orElseThrow(), storeAltersWkt);
    ground.add(BindingFactory.binding(Var.alloc("v"), value));
    return UpdateText.of(ground.operations(), null);
  }
}
