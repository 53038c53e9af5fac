package org.geosparqlproxy.functions.prepared;

import org.locationtech.jts.geom.Envelope;

/** A closed, non-empty rectangle in the coordinates of some CRS, in its axis order. */
public record Box(double minX, double minY, double maxX, double maxY) {
  /** The box of an envelope that is not null. */
  public static Box of(Envelope envelope) {
    return new Box(envelope.getMinX(), envelope.getMinY(), envelope.getMaxX(), envelope.getMaxY());
  }

  /** The smallest box with both points in it. */
  public static Box spanning(double x1, double y1, double x2, double y2) {
    return new Box(Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2));
  }

  public double width() {
    return maxX - minX;
  }

  public double height() {
    return maxY - minY;
  }

  public double centreX() {
    return minX / 2 + maxX / 2;
  }

  public double centreY() {
    return minY / 2 + maxY / 2;
  }

  public Box grown(double byX, double byY) {
    return new Box(minX - byX, minY - byY, maxX + byX, maxY + byY);
  }

  public boolean covers(Box other) {
    return minX <= other.minX && minY <= other.minY && maxX >= other.maxX && maxY >= other.maxY;
  }
}
