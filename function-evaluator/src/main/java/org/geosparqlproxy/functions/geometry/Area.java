package org.geosparqlproxy.functions.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/** An EPSG area of use: boxes of longitude and latitude that do not cross the antimeridian. */
record Area(List<Envelope> boxes) {
  static final Area WORLD = of(-180, 180, -90, 90);

  static Area of(double west, double east, double south, double north) {
    return new Area(
        west <= east
            ? List.of(new Envelope(west, east, south, north))
            : List.of(
                new Envelope(west, 180, south, north), new Envelope(-180, east, south, north)));
  }

  Area plus(Area other) {
    return new Area(Stream.concat(boxes.stream(), other.boxes.stream()).distinct().toList());
  }

  Area intersection(Area other) {
    List<Envelope> shared = new ArrayList<>();
    for (Envelope box : boxes) {
      other.boxes.stream().filter(box::intersects).map(box::intersection).forEach(shared::add);
    }
    return new Area(shared);
  }

  boolean contains(double longitude, double latitude) {
    double wrapped = longitude - 360 * Math.rint(longitude / 360);
    for (Envelope box : boxes) {
      if (box.contains(wrapped, latitude)) {
        return true;
      }
    }
    return false;
  }

  /** In square degrees. */
  double size() {
    return boxes.stream().mapToDouble(Envelope::getArea).sum();
  }
}
