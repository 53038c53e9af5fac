package org.geosparqlproxy.functions.prepared;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.locationtech.jts.algorithm.CGAlgorithmsDD;
import org.locationtech.jts.geom.Coordinate;

/**
 * Cuts a segment wherever the edges of some outlines meet it, and finds the {@link Cover} of each
 * stretch.
 *
 * <p>Walking in along the segment's line from far behind it, each ring crossed changes the number
 * of polygons just left and just right of the line. So members may overlap freely, and no union is
 * made. Crossing points are rounded, but serve only to order the cuts and to name them.
 */
public final class Transect {
  /** A piece of the segment with no cut inside it, and its cover by each outline. */
  public static final class Stretch {
    public final Coordinate from;
    public final Coordinate to;
    private final int[] covers;

    private Stretch(Coordinate from, Coordinate to, int[] covers) {
      this.from = from;
      this.to = to;
      this.covers = covers;
    }

    public int cover(int outline) {
      return covers[outline];
    }
  }

  /** From here on, so many more polygons are left and right of the line, and lines on it. */
  private record Cut(Coordinate at, double position, int outline, int left, int right, int lines) {}

  private final Coordinate start;
  private final Coordinate end;
  private final boolean alongX;
  private final double direction;
  private final List<Cut> cuts = new ArrayList<>();
  private final int[] left;
  private final int[] right;
  private final int[] lines;

  private Transect(Coordinate start, Coordinate end, int outlines) {
    this.start = start;
    this.end = end;
    alongX = Math.abs(end.x - start.x) >= Math.abs(end.y - start.y);
    direction = Math.signum(alongX ? end.x - start.x : end.y - start.y);
    left = new int[outlines];
    right = new int[outlines];
    lines = new int[outlines];
  }

  /** The stretches between two different points, in order. No outline may be empty. */
  public static List<Stretch> of(Coordinate start, Coordinate end, Outline... outlines) {
    Transect transect = new Transect(start, end, outlines.length);
    for (int i = 0; i < outlines.length; i++) {
      transect.collect(outlines[i], i, outlines[i].tree().root());
    }
    return transect.stretches();
  }

  private void collect(Outline outline, int index, int node) {
    PackedTree tree = outline.tree();
    if (!reaches(tree.box(node))) {
      return;
    }
    if (tree.isLeaf(node)) {
      for (int segment = outline.firstSegment(node);
          segment < outline.endSegment(node);
          segment++) {
        meet(outline, index, segment);
      }
      return;
    }
    for (int child = tree.firstChild(node); child < tree.endChild(node); child++) {
      collect(outline, index, child);
    }
  }

  /** Whether the line meets the box before the segment's end. */
  private boolean reaches(Box box) {
    double nearest = Math.min(position(box.minX(), box.minY()), position(box.maxX(), box.maxY()));
    boolean rising = (end.x >= start.x) == (end.y >= start.y);
    return nearest < position(end.x, end.y)
        && side(box.minX(), rising ? box.maxY() : box.minY())
                * side(box.maxX(), rising ? box.minY() : box.maxY())
            <= 0;
  }

  private void meet(Outline outline, int index, int segment) {
    int fromSide = side(outline.x(segment), outline.y(segment));
    int toSide = side(outline.x(segment + 1), outline.y(segment + 1));
    int dimension = outline.dimensionAt(segment);
    if (fromSide * toSide > 0 || dimension == 0) {
      return;
    }
    Coordinate from = outline.vertex(segment);
    Coordinate to = outline.vertex(segment + 1);
    if (fromSide == 0 && toSide == 0) {
      int entering =
          dimension == 1 ? Double.compare(position(to.x, to.y), position(from.x, from.y)) : 0;
      cut(from, index, 0, 0, entering);
      cut(to, index, 0, 0, -entering);
      return;
    }
    Coordinate at = fromSide == 0 ? from : to;
    if (fromSide * toSide < 0) {
      at = Objects.requireNonNullElse(CGAlgorithmsDD.intersection(start, end, from, to), to);
    }
    int ring = dimension == 2 ? 1 : 0;
    cut(
        at,
        index,
        ring * Boolean.compare(fromSide > 0, toSide > 0),
        ring * Boolean.compare(fromSide >= 0, toSide >= 0),
        0);
  }

  private void cut(Coordinate at, int outline, int moreLeft, int moreRight, int moreLines) {
    Coordinate place = new Coordinate(at.x + 0.0, at.y + 0.0);
    Cut cut = new Cut(place, position(at.x, at.y), outline, moreLeft, moreRight, moreLines);
    if (cut.position() <= position(start.x, start.y)) {
      pass(cut);
    } else if (cut.position() < position(end.x, end.y)) {
      cuts.add(cut);
    }
  }

  private void pass(Cut cut) {
    left[cut.outline()] += cut.left();
    right[cut.outline()] += cut.right();
    lines[cut.outline()] += cut.lines();
  }

  private List<Stretch> stretches() {
    cuts.sort(Comparator.comparingDouble(Cut::position));
    List<Stretch> stretches = new ArrayList<>();
    Coordinate from = start;
    for (Cut cut : cuts) {
      if (cut.position() > position(from.x, from.y)) {
        stretches.add(stretch(from, cut.at()));
        from = cut.at();
      }
      pass(cut);
    }
    stretches.add(stretch(from, end));
    return stretches;
  }

  private Stretch stretch(Coordinate from, Coordinate to) {
    int[] covers = new int[left.length];
    for (int i = 0; i < covers.length; i++) {
      covers[i] = Cover.of(left[i] > 0, right[i] > 0, lines[i] > 0);
    }
    return new Stretch(from, to, covers);
  }

  private double position(double x, double y) {
    return direction * (alongX ? x : y);
  }

  private int side(double x, double y) {
    return Sides.of(start.x, start.y, end.x, end.y, x, y);
  }
}
