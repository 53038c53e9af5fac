package org.geosparqlproxy.functions.dggs;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** AusPIX: rHEALPix with three cells a side. A name is a face letter and a digit per resolution. */
final class AusPix extends Grid {
  static final String IRI = "https://w3id.org/dggs/auspix";

  private static final Pattern NAME = Pattern.compile("[N-S][0-8]{0," + MAX_RESOLUTION + "}");

  @Override
  public String iri() {
    return IRI;
  }

  @Override
  public OptionalLong cell(String name) {
    if (!NAME.matcher(name).matches()) {
      return OptionalLong.empty();
    }
    long cell = (long) (name.charAt(0) - 'N') << 60;
    for (int level = 1; level < name.length(); level++) {
      cell |= (long) (name.charAt(level) - '0' + 1) << AusPixCell.shift(level);
    }
    return OptionalLong.of(cell);
  }

  @Override
  public String exampleCell() {
    return "R3234";
  }

  @Override
  String name(long cell) {
    StringBuilder name = new StringBuilder().append((char) ('N' + (cell >>> 60)));
    for (int level = 1; level <= resolution(cell); level++) {
      name.append(AusPixCell.digit(cell, level));
    }
    return name.toString();
  }

  @Override
  long[] roots() {
    return LongStream.range(0, 6).map(face -> face << 60).toArray();
  }

  @Override
  int resolution(long cell) {
    return AusPixCell.resolutionOf(cell);
  }

  @Override
  long ancestor(long cell, int resolution) {
    return cell & (-1L << AusPixCell.shift(resolution));
  }

  @Override
  long[] children(long cell) {
    int shift = AusPixCell.shift(resolution(cell) + 1);
    return LongStream.rangeClosed(1, 9).map(digit -> cell | (digit << shift)).toArray();
  }

  @Override
  int aperture() {
    return 9;
  }

  @Override
  boolean nestsExactly() {
    return true;
  }

  @Override
  long[] neighbours(long cell) {
    AusPixCell at = AusPixCell.of(cell);
    return new long[] {
      at.step(-1, 0).id(), at.step(1, 0).id(), at.step(0, -1).id(), at.step(0, 1).id()
    };
  }

  @Override
  List<long[]> crossroads(long cell) {
    AusPixCell at = AusPixCell.of(cell);
    List<long[]> corners = new ArrayList<>();
    for (int right = -1; right <= 1; right += 2) {
      for (int down = -1; down <= 1; down += 2) {
        if (!at.leavesByCorner(right, down)) {
          corners.add(
              new long[] {
                at.step(right, 0).id(), at.step(0, down).id(), at.step(right, down).id()
              });
        }
      }
    }
    return corners;
  }

  @Override
  long cellAt(double longitude, double latitude, int resolution) {
    return AusPixProjection.cellAt(longitude, latitude, resolution).id();
  }

  @Override
  double width(int resolution) {
    return 90.0 / AusPixCell.side(resolution);
  }

  @Override
  Envelope reach(long cell) {
    return outline(cell).getEnvelopeInternal();
  }

  @Override
  Geometry outline(long cell) {
    return AusPixFootprint.of(AusPixCell.of(cell));
  }

  @Override
  Geometry footprint(CellSet cells) {
    return cells.size() == 1 ? outline(cells.cells()[0]) : AusPixFootprint.of(this, cells);
  }
}
