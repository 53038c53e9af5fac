package org.geosparqlproxy.functions.distance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.geosparqlproxy.functions.geometry.Cancellation;
import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.functions.prepared.Box;
import org.geosparqlproxy.functions.prepared.Outline;
import org.geosparqlproxy.functions.prepared.PackedTree;
import org.geosparqlproxy.functions.prepared.PreparedShape;
import org.locationtech.jts.geom.Point;

/**
 * Finds the least distance between the edges of two shapes that do not intersect, by branch and
 * bound: down both trees to the edges, and on by halving those that are too long for the ruler.
 */
final class GapSearch {
  private sealed interface Piece {
    Box box();
  }

  private record Branch(Outline outline, int node, Box box) implements Piece {
    Branch(Outline outline, int node) {
      this(outline, node, outline.tree().box(node));
    }
  }

  private record Stretch(Edge edge, Box box) implements Piece {
    Stretch(double x1, double y1, double x2, double y2) {
      this(new Edge(x1, y1, x2, y2), Box.spanning(x1, y1, x2, y2));
    }
  }

  private record Candidate(Piece piece, double bound, double promise) {}

  private static final Comparator<Candidate> MOST_PROMISING =
      Comparator.comparingDouble(Candidate::promise);

  private final Ruler ruler;
  private final double enough;
  private double cutoff;
  private double best = Double.POSITIVE_INFINITY;

  private GapSearch(Ruler ruler, double cutoff, double enough) {
    this.ruler = ruler;
    this.cutoff = cutoff;
    this.enough = enough;
  }

  static double least(Ruler ruler, Shape a, Shape b) {
    GapSearch search = new GapSearch(ruler, Double.POSITIVE_INFINITY, 0);
    search.visit(whole(a), whole(b));
    return search.best;
  }

  /** Whether {@link #least} is at most the limit. */
  static boolean isWithin(Ruler ruler, Shape a, Shape b, double limit) {
    GapSearch search = new GapSearch(ruler, limit, limit);
    search.visit(whole(a), whole(b));
    return search.best <= limit;
  }

  private static Piece whole(Shape shape) {
    if (shape.geometry() instanceof Point point) {
      return new Stretch(point.getX(), point.getY(), point.getX(), point.getY());
    }
    Outline outline = PreparedShape.of(shape).outline();
    return new Branch(outline, outline.tree().root());
  }

  private void visit(Piece a, Piece b) {
    boolean aIsFinal = isFinal(a);
    boolean bIsFinal = isFinal(b);
    if (aIsFinal && bIsFinal) {
      best = Math.min(best, between(((Stretch) a).edge(), ((Stretch) b).edge()));
      cutoff = Math.min(cutoff, best);
      return;
    }
    Cancellation.check();
    boolean openA = bIsFinal || (!aIsFinal && span(a.box()) >= span(b.box()));
    Piece other = openA ? b : a;
    for (Candidate next : candidates(openA ? a : b, other.box())) {
      if (best > enough
          && next.bound() <= cutoff
          && !(Double.isFinite(cutoff)
              && ruler.areFarther(next.piece().box(), other.box(), cutoff))) {
        visit(next.piece(), other);
      }
    }
  }

  private boolean isFinal(Piece piece) {
    return piece instanceof Stretch stretch && ruler.isShort(stretch.edge());
  }

  private static double span(Box box) {
    return box.width() + box.height();
  }

  private List<Candidate> candidates(Piece piece, Box target) {
    List<Candidate> candidates = new ArrayList<>();
    for (Piece part : parts(piece)) {
      double bound = ruler.lowerBound(part.box(), target);
      if (bound <= cutoff) {
        // Boxes often overlap the target, and the one with the nearest centre is the best guess.
        double promise = bound + ruler.lowerBound(centre(part.box()), centre(target));
        candidates.add(new Candidate(part, bound, promise));
      }
    }
    candidates.sort(MOST_PROMISING);
    return candidates;
  }

  private static Box centre(Box box) {
    return new Box(box.centreX(), box.centreY(), box.centreX(), box.centreY());
  }

  private static List<Piece> parts(Piece piece) {
    if (piece instanceof Stretch stretch) {
      Edge edge = stretch.edge();
      return List.of(
          new Stretch(edge.x1(), edge.y1(), edge.xAt(0.5), edge.yAt(0.5)),
          new Stretch(edge.xAt(0.5), edge.yAt(0.5), edge.x2(), edge.y2()));
    }
    Outline outline = ((Branch) piece).outline();
    int node = ((Branch) piece).node();
    PackedTree tree = outline.tree();
    List<Piece> parts = new ArrayList<>();
    if (tree.isLeaf(node)) {
      for (int i = outline.firstSegment(node); i < outline.endSegment(node); i++) {
        parts.add(new Stretch(outline.x(i), outline.y(i), outline.x(i + 1), outline.y(i + 1)));
      }
    } else {
      for (int child = tree.firstChild(node); child < tree.endChild(node); child++) {
        parts.add(new Branch(outline, child));
      }
    }
    return parts;
  }

  private double between(Edge a, Edge b) {
    if (a.isPoint()) {
      return ruler.toEdge(a.x1(), a.y1(), b);
    }
    if (b.isPoint()) {
      return ruler.toEdge(b.x1(), b.y1(), a);
    }
    return Math.min(
        Math.min(ruler.toEdge(a.x1(), a.y1(), b), ruler.toEdge(a.x2(), a.y2(), b)),
        Math.min(ruler.toEdge(b.x1(), b.y1(), a), ruler.toEdge(b.x2(), b.y2(), a)));
  }
}
