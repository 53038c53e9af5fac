package org.geosparqlproxy.functions.dggs;

import com.uber.h3core.H3Core;
import com.uber.h3core.util.LatLng;
import java.io.IOException;
import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.GeometryException.Reason;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Uber's H3. Seven children only roughly fill their parent's hexagon, so between cells the
 * hierarchy decides: a cell equals its children.
 */
final class H3Grid extends Grid {
  static final String IRI = "https://w3id.org/dggs/h3";

  private static final Pattern NAME = Pattern.compile("8[0-9A-F]{14}");

  /** Descendants stay within this multiple of the distance to a cell's farthest corner. */
  private static final double OVERHANG = 1.2;

  private volatile @Nullable H3Core library;

  /** The native library is unpacked into the temporary folder on first use. */
  private H3Core h3() {
    H3Core loaded = library;
    return loaded != null ? loaded : load();
  }

  private synchronized H3Core load() {
    H3Core loaded = library;
    if (loaded == null) {
      try {
        loaded = H3Core.newInstance();
      } catch (IOException | UnsatisfiedLinkError e) {
        throw new GeometryException(
            Reason.COMPUTATION_FAILED,
            "H3's native library did not load; it needs a temporary folder that is writable and"
                + " allows execution: "
                + e);
      }
      library = loaded;
    }
    return loaded;
  }

  @Override
  public String iri() {
    return IRI;
  }

  @Override
  public OptionalLong cell(String name) {
    return NAME.matcher(name).matches() && h3().isValidCell(Long.parseLong(name, 16))
        ? OptionalLong.of(Long.parseLong(name, 16))
        : OptionalLong.empty();
  }

  @Override
  public String exampleCell() {
    return "8928308280fffff";
  }

  @Override
  String name(long cell) {
    return Long.toHexString(cell);
  }

  @Override
  long[] roots() {
    return h3().getRes0Cells().stream().mapToLong(Long::longValue).toArray();
  }

  @Override
  int resolution(long cell) {
    return h3().getResolution(cell);
  }

  @Override
  long ancestor(long cell, int resolution) {
    return h3().cellToParent(cell, resolution);
  }

  @Override
  long[] children(long cell) {
    return h3().cellToChildren(cell, resolution(cell) + 1).stream()
        .mapToLong(Long::longValue)
        .toArray();
  }

  @Override
  int aperture() {
    return 7;
  }

  @Override
  boolean nestsExactly() {
    return false;
  }

  @Override
  long[] neighbours(long cell) {
    return h3().gridDisk(cell, 1).stream()
        .mapToLong(Long::longValue)
        .filter(other -> other != cell)
        .toArray();
  }

  @Override
  List<long[]> crossroads(long cell) {
    return List.of(); // three cells meet at every corner
  }

  @Override
  long cellAt(double longitude, double latitude, int resolution) {
    return h3().latLngToCell(latitude, longitude, resolution);
  }

  @Override
  double width(int resolution) {
    return 20 / Math.pow(7, resolution / 2.0);
  }

  @Override
  Envelope reach(long cell) {
    LatLng centre = h3().cellToLatLng(cell);
    double radius = 0;
    for (LatLng corner : h3().cellToBoundary(cell)) {
      radius = Math.max(radius, OVERHANG * Direction.of(centre).angleTo(Direction.of(corner)));
    }
    double south = centre.lat - Math.toDegrees(radius);
    double north = centre.lat + Math.toDegrees(radius);
    if (south <= -90 || north >= 90) {
      return new Envelope(-180, 180, Math.max(south, -90), Math.min(north, 90));
    }
    double sideways =
        Math.toDegrees(Math.asin(Math.sin(radius) / Math.cos(Math.toRadians(centre.lat))));
    return new Envelope(centre.lng - sideways, centre.lng + sideways, south, north);
  }

  @Override
  Geometry outline(long cell) {
    return H3Footprint.outline(h3().cellToBoundary(cell));
  }

  /** Hexagons of different sizes would leave gaps, so all are drawn at the finest one. */
  @Override
  Geometry footprint(CellSet cells) {
    return H3Footprint.union(this, cells.atResolution(cells.finest()).cells());
  }
}
