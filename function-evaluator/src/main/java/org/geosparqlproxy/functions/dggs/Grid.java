package org.geosparqlproxy.functions.dggs;

import java.util.List;
import java.util.OptionalLong;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** A hierarchy of cells over the globe. A cell is a {@code long} that only its grid can read. */
public abstract class Grid {
  /** The finest resolution; the coarsest is 0. */
  public static final int MAX_RESOLUTION = 15;

  Grid() {}

  public abstract String iri();

  /** The cell of that name, given in upper case; empty if there is none. */
  public abstract OptionalLong cell(String name);

  /** A cell's name, for messages. */
  public abstract String exampleCell();

  abstract String name(long cell);

  abstract long[] roots();

  abstract int resolution(long cell);

  /** The cell's ancestor at a resolution no finer than its own. */
  abstract long ancestor(long cell, int resolution);

  abstract long[] children(long cell);

  /** How many children a cell usually has. */
  abstract int aperture();

  /** Whether children fill exactly their parent's outline, so that it can stand for them. */
  abstract boolean nestsExactly();

  /** The cells of the same resolution that share an edge with this one. */
  abstract long[] neighbours(long cell);

  /** For each corner where four cells of this resolution meet, the other three. */
  abstract List<long[]> crossroads(long cell);

  abstract long cellAt(double longitude, double latitude, int resolution);

  /** Roughly a cell's width, in degrees of arc. */
  abstract double width(int resolution);

  /** A CRS84 box around the cell and all its descendants. It may overhang the antimeridian. */
  abstract Envelope reach(long cell);

  /** The cell in CRS84, cut at the antimeridian. */
  abstract Geometry outline(long cell);

  /** The union of the cells in CRS84, cut at the antimeridian. The set is not empty. */
  abstract Geometry footprint(CellSet cells);
}
