package org.geosparqlproxy.backend.http;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.algebra.OpVisitorBase;
import org.apache.jena.sparql.algebra.OpWalker;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpExtend;
import org.apache.jena.sparql.algebra.op.OpGroup;
import org.apache.jena.sparql.algebra.op.OpPath;
import org.apache.jena.sparql.algebra.op.OpTable;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.path.P_Alt;
import org.apache.jena.sparql.path.P_Link;
import org.apache.jena.sparql.path.P_Seq;
import org.apache.jena.sparql.path.Path;

/** Finds the columns of a SELECT that may hold literals. It errs towards too many. */
final class LiteralColumns extends OpVisitorBase {
  private final Set<Node> found = new HashSet<>();

  private LiteralColumns() {}

  static List<Var> of(Query query) {
    LiteralColumns columns = new LiteralColumns();
    OpWalker.walk(Algebra.compile(query), columns);
    return query.getProjectVars().stream().filter(columns.found::contains).toList();
  }

  @Override
  public void visit(OpBGP pattern) {
    Set<Node> objects = new HashSet<>();
    pattern.getPattern().forEach(triple -> objects.add(triple.getObject()));
    pattern.getPattern().forEach(triple -> objects.remove(triple.getSubject()));
    found.addAll(objects);
  }

  @Override
  public void visit(OpPath path) {
    found.add(path.getTriplePath().getObject());
    if (!onlyGoesForward(path.getTriplePath().getPath())) {
      found.add(path.getTriplePath().getSubject());
    }
  }

  @Override
  public void visit(OpExtend extend) {
    found.addAll(extend.getVarExprList().getVars());
  }

  @Override
  public void visit(OpGroup group) {
    found.addAll(group.getGroupVars().getExprs().keySet());
  }

  @Override
  public void visit(OpTable table) {
    table.getTable().rows().forEachRemaining(row -> row.forEach(this::addIfLiteral));
  }

  private void addIfLiteral(Var variable, Node term) {
    if (term.isLiteral()) {
      found.add(variable);
    }
  }

  private static boolean onlyGoesForward(Path path) {
    if (path instanceof P_Seq sequence) {
      return onlyGoesForward(sequence.getLeft());
    }
    if (path instanceof P_Alt choice) {
      return onlyGoesForward(choice.getLeft()) && onlyGoesForward(choice.getRight());
    }
    return path instanceof P_Link;
  }
}
