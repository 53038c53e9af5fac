package org.geosparqlproxy.rewriter.update;

import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.geosparqlproxy.functions.geometry.Format;
import org.geosparqlproxy.rewriter.syntax.RejectedException;

/** Checks that a term from a solution would mean the same to the store in an update. */
final class StoreTerms {
  private static final Pattern ILLEGAL_IN_IRI = Pattern.compile("[\\x00-\\x20<>\"{}|^`\\\\]");
  private static final Pattern LANGUAGE = Pattern.compile("|[a-zA-Z]++(-[a-zA-Z0-9]++)*+");

  private StoreTerms() {}

  /** Refuses a variable's value if an update could not name it. */
  static void check(Var variable, Node value) {
    if (value.isURI()) {
      checkIri(variable, value.getURI());
    } else if (value.isLiteral()) {
      checkIri(variable, value.getLiteralDatatypeURI());
      if (!LANGUAGE.matcher(value.getLiteralLanguage()).matches()) {
        throw refusal(variable, "a literal with an illegal language tag", "Filter it out");
      }
    } else {
      throw refusal(
          variable,
          value.isBlank() ? "a blank node, which no later request can name" : "a triple term",
          "Add FILTER(!isBlank(%s)), write a new blank node as [] in the template, or mark the"
                  .formatted(variable)
              + " features in one update and change their blank nodes in a second one with no"
              + " spatial condition");
    }
  }

  /** Refuses WKT, for a store whose print of it would not match the term that it holds. */
  static void checkNotWkt(Var variable, Node value) {
    if (value.isLiteral() && value.getLiteralDatatypeURI().equals(Format.WKT.datatype())) {
      throw refusal(
          variable,
          "WKT, which this store alters when it is read, so that deleting it could miss",
          "Mark the subjects in one update, and delete their geometries in a second one with no"
              + " spatial condition");
    }
  }

  private static void checkIri(Var variable, String iri) {
    if (ILLEGAL_IN_IRI.matcher(iri).find()) {
      throw refusal(variable, "an IRI with a character that SPARQL cannot write", "Filter it out");
    }
  }

  private static RejectedException refusal(Var variable, String what, String fix) {
    return new RejectedException(
        RejectedException.Kind.UNSUPPORTED,
        "Nothing was changed: the update's template uses %s, and one of its values is %s. %s"
            .formatted(variable, what, fix));
  }
}
