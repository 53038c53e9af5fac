package org.geosparqlproxy.rewriter.entailment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.op.OpPath;
import org.apache.jena.sparql.algebra.op.OpProject;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_NotOneOf;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.path.P_Alt;
import org.apache.jena.sparql.path.P_Inverse;
import org.apache.jena.sparql.path.P_NegPropSet;
import org.apache.jena.sparql.path.P_OneOrMore1;
import org.apache.jena.sparql.path.P_Path0;
import org.apache.jena.sparql.path.P_Path1;
import org.apache.jena.sparql.path.P_Seq;
import org.apache.jena.sparql.path.P_ZeroOrMore1;
import org.apache.jena.sparql.path.P_ZeroOrOne;
import org.apache.jena.sparql.path.Path;
import org.apache.jena.vocabulary.RDFS;
import org.geosparqlproxy.rewriter.pattern.Paths;
import org.geosparqlproxy.rewriter.pattern.Vars;
import org.geosparqlproxy.rewriter.syntax.FreshVars;
import org.geosparqlproxy.rewriter.syntax.RejectedException;

/** Expands the paths that are no triples: {@code *}, {@code +}, {@code ?} and negated sets. */
final class PathExpansion {
  private static final Set<Node> TRANSITIVE =
      Set.of(RDFS.Nodes.subClassOf, RDFS.Nodes.subPropertyOf);

  private final Schema schema;
  private final FreshVars fresh;
  private final TripleExpansion triples;

  PathExpansion(Schema schema, FreshVars fresh, TripleExpansion triples) {
    this.schema = schema;
    this.fresh = fresh;
    this.triples = triples;
  }

  Op apply(OpPath op, Scope scope) {
    Node subject = op.getTriplePath().getSubject();
    Path path = op.getTriplePath().getPath();
    Node object = op.getTriplePath().getObject();
    if (path instanceof P_NegPropSet set) {
      return Ops.union(
          anyBut(subject, set.getFwdNodes(), object, scope),
          anyBut(object, set.getBwdNodes(), subject, scope));
    }
    if (!isRepetition(path)) {
      throw new IllegalArgumentException("This path should have become triples: " + path);
    }
    Path step = ((P_Path1) path).getSubPath();
    boolean forward = true;
    while (step instanceof P_Inverse inverse) {
      step = inverse.getSubPath();
      forward = !forward;
    }
    if (step instanceof P_Path0 link && needsOneStepAtMost(path, link.getNode())) {
      Triple triple =
          forward == link.isForward()
              ? Triple.create(subject, link.getNode(), object)
              : Triple.create(object, link.getNode(), subject);
      List<Op> branches = new ArrayList<>();
      branches.add(path instanceof P_OneOrMore1 ? Ops.NOTHING : withNoStep(op));
      branches.add(triples.entailed(triple, scope));
      triples.derived(triple).forEach(derived -> branches.add(Ops.triples(List.of(derived))));
      return Ops.once(Vars.of(subject, object), Ops.union(branches));
    }
    Path widened = widen(path);
    if (widened.equals(path)) {
      return op;
    }
    // Virtuoso gives a solution for each route, but cannot start a walk from outside a subquery.
    Op walk = Ops.path(subject, widened, object);
    return subject.isVariable() == object.isVariable()
        ? walk
        : Ops.once(Vars.of(subject, object), walk);
  }

  /** Matches at least what the path does with no step. From an IRI, that takes no walk. */
  private Op withNoStep(OpPath op) {
    Node subject = op.getTriplePath().getSubject();
    Node object = op.getTriplePath().getObject();
    Node start = subject.isVariable() ? object : subject;
    return start.isURI() ? triples.itself(subject, object, start) : op;
  }

  /** Whether one step does for a predicate whose triples a path could not spell out. */
  private boolean needsOneStepAtMost(Path repetition, Node predicate) {
    return isInferred(predicate)
        && (repetition instanceof P_ZeroOrOne || TRANSITIVE.contains(predicate));
  }

  /** One solution for each entailed triple whose predicate is none of these. */
  private Op anyBut(Node subject, List<Node> excluded, Node object, Scope scope) {
    if (excluded.isEmpty()) {
      return Ops.NOTHING;
    }
    Var predicate = fresh.next("predicate");
    ExprList iris = new ExprList();
    excluded.forEach(iri -> iris.add(NodeValue.makeNode(iri)));
    Triple triple = Triple.create(subject, predicate, object);
    Op matches =
        Ops.filter(new E_NotOneOf(new ExprVar(predicate), iris), triples.entailed(triple, scope));
    List<Var> ends = new ArrayList<>(Vars.of(subject, object));
    // A subquery must project something. With no variable end, that is one that stays unbound.
    return new OpProject(
        Ops.once(Vars.of(triple), matches), ends.isEmpty() ? List.of(fresh.next("none")) : ends);
  }

  /** Adds the subproperties to each step. Inside a repetition, a second route adds no solution. */
  private Path widen(Path path) {
    if (path instanceof P_Path0 link) {
      if (isInferred(link.getNode())) {
        throw refusal("<" + link.getNode().getURI() + ">");
      }
      Set<Node> below = schema.subPropertiesOf(link.getNode());
      if (below.size() == 1) {
        return path;
      }
      return link.isForward() ? Paths.anyOf(below) : new P_Inverse(Paths.anyOf(below));
    } else if (path instanceof P_Seq sequence) {
      return new P_Seq(widen(sequence.getLeft()), widen(sequence.getRight()));
    } else if (path instanceof P_Alt choice) {
      return new P_Alt(widen(choice.getLeft()), widen(choice.getRight()));
    } else if (path instanceof P_Inverse inverse) {
      return new P_Inverse(widen(inverse.getSubPath()));
    } else if (path instanceof P_ZeroOrOne repeated) {
      return new P_ZeroOrOne(widen(repeated.getSubPath()));
    } else if (path instanceof P_ZeroOrMore1 repeated) {
      return new P_ZeroOrMore1(widen(repeated.getSubPath()));
    } else if (path instanceof P_OneOrMore1 repeated) {
      return new P_OneOrMore1(widen(repeated.getSubPath()));
    }
    throw refusal(path.toString());
  }

  private boolean isInferred(Node predicate) {
    return !Collections.disjoint(schema.subPropertiesOf(predicate), TripleExpansion.INFERRED);
  }

  private static boolean isRepetition(Path path) {
    return path instanceof P_ZeroOrOne
        || path instanceof P_ZeroOrMore1
        || path instanceof P_OneOrMore1;
  }

  private static RejectedException refusal(String step) {
    return new RejectedException(
        RejectedException.Kind.UNSUPPORTED,
        ("With entailment=rdfs, the step %s cannot be part of this *, + or ? path: it matches"
                + " inferred types or schema triples, which the store cannot follow. Write the step"
                + " as a triple pattern of its own, or use entailment=none")
            .formatted(step));
  }
}
