package org.geosparqlproxy.rewriter.entailment;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_IsBlank;
import org.apache.jena.sparql.expr.E_IsLiteral;
import org.apache.jena.sparql.expr.E_LogicalNot;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.vocabulary.RDF;
import org.geosparqlproxy.rewriter.syntax.FreshVars;

/** Patterns for rdf:type: stated, from a domain or a range, and from there up the classes. */
final class InferredTypes {
  /** With more subclasses than this, a list of them is too slow to try for every subject. */
  private static final int MAX_TRIED = 256;

  private final Schema schema;
  private final Tables tables;
  private final FreshVars fresh;
  private final StoredTriples stored;
  private final Ancestry classes;
  private final Ancestry properties;

  InferredTypes(Schema schema, Tables tables, FreshVars fresh, StoredTriples stored) {
    this.schema = schema;
    this.tables = tables;
    this.fresh = fresh;
    this.stored = stored;
    this.classes = new Ancestry(schema.classes(), schema.isWalkable(), tables, fresh);
    this.properties = new Ancestry(schema.properties(), schema.isWalkable(), tables, fresh);
  }

  /** Matches each type of each subject once or more. */
  Op match(Node subject, Node type, Scope scope) {
    if (subject.isLiteral() || type.isLiteral()) {
      return stated(subject, type);
    }
    return type.isVariable() ? anyClass(subject, type, scope) : givenClass(subject, type, scope);
  }

  private Op givenClass(Node subject, Node type, Scope scope) {
    Set<Node> subclasses = schema.classes().below(type);
    Var other = fresh.next("other");
    Op asSubject = stored.withPredicate(subject, giving(subclasses, schema.domains()), other);
    Op asObject = stored.withPredicate(other, giving(subclasses, schema.ranges()), subject);
    return Ops.union(
        statedBelow(subject, type, subclasses, scope), asSubject, noLiteral(subject, asObject));
  }

  private Op statedBelow(Node subject, Node type, Set<Node> subclasses, Scope scope) {
    Var direct = fresh.next("class");
    boolean triedOften = subject.isVariable() && scope.knows(subject);
    if (triedOften && subclasses.size() > MAX_TRIED && classes.canWalk(scope)) {
      return Ops.union(
          stated(subject, type),
          Ops.join(stated(subject, direct), classes.walked(direct, type, Direction.UP)));
    }
    Direction direction = scope.knows(subject) ? Direction.UP : Direction.DOWN;
    return Ops.union(
        stored.forEach(Schema.named(subclasses), subclass -> stated(subject, subclass)),
        direction.join(stated(subject, direct), classes.withBlankNode(direct, type, direction)));
  }

  /** The properties whose domain or range is one of the classes. */
  private Set<Node> giving(Set<Node> types, SchemaRelation relation) {
    List<Node> declaring =
        types.stream().flatMap(type -> relation.all().subjectsOf(type).stream()).toList();
    return Schema.named(schema.properties().relation().all().below(declaring));
  }

  private Op anyClass(Node subject, Node type, Scope scope) {
    Direction direction =
        scope.knows(type) && !scope.knows(subject) ? Direction.DOWN : Direction.UP;
    Var direct = fresh.next("class");
    return Ops.union(
        directly(subject, type, scope),
        direction.join(
            directly(subject, direct, scope), classes.between(direct, type, direction, scope)));
  }

  /** The types that need no subclass step. */
  private Op directly(Node subject, Node type, Scope scope) {
    Direction direction = scope.knows(subject) ? Direction.UP : Direction.DOWN;
    Var property = fresh.next("property");
    Var other = fresh.next("other");
    return Ops.union(
        stated(subject, type),
        direction.join(
            Ops.triple(subject, property, other),
            declared(property, schema.domains(), type, direction, scope)),
        direction.join(
            noLiteral(subject, Ops.triple(other, property, subject)),
            declared(property, schema.ranges(), type, direction, scope)));
  }

  /** Matches if the type is a domain, or a range, of the property or of one above it. */
  private Op declared(
      Var property, SchemaRelation relation, Node type, Direction direction, Scope scope) {
    Edges edges = relation.all();
    Op listed =
        tables.pairs(
            property,
            type,
            schema.properties().relation().all().below(edges.subjects()),
            key -> {
              Set<Node> types = new LinkedHashSet<>();
              schema.properties().above(key).forEach(up -> types.addAll(edges.objectsOf(up)));
              return types;
            });
    if (edges.objects().stream().noneMatch(Node::isBlank)) {
      return listed;
    }
    Var declaring = fresh.next("property");
    return Ops.union(
        listed,
        anonymous(property, relation, type),
        direction.join(
            properties.between(property, declaring, direction, scope),
            anonymous(declaring, relation, type)));
  }

  private Op anonymous(Var property, SchemaRelation relation, Node type) {
    return Ops.filter(
        new E_IsBlank(new ExprVar(type)),
        stored.withPredicate(property, relation.predicates(), type));
  }

  private Op stated(Node subject, Node type) {
    return stored.withPredicate(subject, schema.subPropertiesOf(RDF.Nodes.type), type);
  }

  /** A literal cannot be the subject of a triple, whatever a range says of it. */
  private static Op noLiteral(Node subject, Op op) {
    return subject.isVariable()
        ? Ops.filter(new E_LogicalNot(new E_IsLiteral(new ExprVar(subject))), op)
        : op;
  }
}
