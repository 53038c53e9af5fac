package org.geosparqlproxy.app.cli.survey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.geosparqlproxy.app.cli.survey.Report.Extent;
import org.geosparqlproxy.app.cli.survey.Report.Finding;
import org.geosparqlproxy.app.cli.survey.Report.Group;
import org.geosparqlproxy.executor.hints.GeographicRange;
import org.geosparqlproxy.functions.geometry.Crs;
import org.geosparqlproxy.functions.geometry.Format;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.functions.literal.Literals;
import org.geosparqlproxy.rules.Geo;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/** Counts geometry literals and their defects. It keeps no literal but a few examples. */
final class LiteralTally {
  private static final int EXAMPLES = 3;
  private static final int EXAMPLE_CHARACTERS = 300;

  /** Data can name any number of unknown CRSs; those past this share one group. */
  private static final int MAX_GROUPS = 200;

  private enum Defect {
    NOT_A_LITERAL("serialisations that are not literals (Annex D, 4)"),
    UNTYPED("literals with no geometry datatype, which queries skip (Annex D, 5 to 8)"),
    WRONG_DATATYPE("literals whose datatype is not their property's (Annex D, 5 to 8)"),
    MALFORMED("literals that can't be read, which queries skip (Annex D, 15 to 18)"),
    INVALID("geometries that are not valid in Simple Features"),
    OUT_OF_RANGE("geometries with coordinates out of range for their CRS"),
    UNKNOWN_CRS("geometries in an unknown CRS, which can't be measured or transformed");

    final String description;

    Defect(String description) {
      this.description = description;
    }
  }

  private record Kind(Format format, String crs) {}

  private static final class Tally {
    final Envelope extent = new Envelope();
    final List<String> examples = new ArrayList<>();
    long count;
  }

  private final Map<Kind, Tally> groups = new HashMap<>();
  private final Map<Defect, Tally> defects = new EnumMap<>(Defect.class);
  private final Envelope onEarth = new Envelope();

  void add(Node subject, Node property, Node value) {
    if (!Literals.isGeometry(value)) {
      note(value.isLiteral() ? Defect.UNTYPED : Defect.NOT_A_LITERAL, subject, Store.name(value));
      return;
    }
    Shape shape;
    try {
      shape = Literals.read(value);
    } catch (GeometryException e) {
      Defect defect =
          e.reason() == GeometryException.Reason.UNKNOWN_CRS
              ? Defect.UNKNOWN_CRS
              : Defect.MALFORMED;
      note(defect, subject, e.getMessage());
      return;
    }
    if (Geo.SERIALISATIONS.contains(property)
        && !property.getURI().equalsIgnoreCase(Geo.NAMESPACE + "as" + shape.format())) {
      note(Defect.WRONG_DATATYPE, subject, shape.format() + " under " + Store.name(property));
    }
    addToGroup(shape);
    checkValidity(subject, shape);
    locate(subject, shape);
  }

  /** How many literals could be read. */
  long count() {
    return groups.values().stream().mapToLong(group -> group.count).sum();
  }

  /** The largest first. */
  List<Group> groups() {
    List<Group> all = new ArrayList<>();
    groups.forEach(
        (kind, tally) ->
            all.add(
                new Group(kind.format().name(), kind.crs(), tally.count, Extent.of(tally.extent))));
    all.sort(
        Comparator.comparingLong(Group::count)
            .reversed()
            .thenComparing(Group::format)
            .thenComparing(Group::crs));
    return all;
  }

  @Nullable Extent extent() {
    return Extent.of(onEarth);
  }

  List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    defects.forEach(
        (defect, tally) -> {
          String code = defect.name().toLowerCase(Locale.ROOT).replace('_', '-');
          findings.add(new Finding(code, defect.description, tally.count, tally.examples));
        });
    return findings;
  }

  private void addToGroup(Shape shape) {
    Crs crs = shape.crs();
    Kind kind =
        new Kind(shape.format(), crs.iri() + (crs.hasOfficialAxisOrder() ? "" : " (x first)"));
    if (groups.size() >= MAX_GROUPS && !groups.containsKey(kind)) {
      kind = new Kind(shape.format(), "others");
    }
    Tally group = groups.computeIfAbsent(kind, unused -> new Tally());
    group.count++;
    group.extent.expandToInclude(shape.geometry().getEnvelopeInternal());
  }

  private void checkValidity(Node subject, Shape shape) {
    // The patches of a surface share edges, and overlap when seen from above.
    if (shape.surfaceKind().isPresent() || shape.format() == Format.DGGS) {
      return;
    }
    TopologyValidationError error = new IsValidOp(shape.geometry()).getValidationError();
    if (error != null) {
      var at = error.getCoordinate();
      note(Defect.INVALID, subject, "%s at (%s %s)".formatted(error.getMessage(), at.x, at.y));
    }
  }

  private void locate(Node subject, Shape shape) {
    Envelope box = shape.geometry().getEnvelopeInternal();
    if (!shape.crs().isKnown()) {
      note(Defect.UNKNOWN_CRS, subject, shape.crs().toString());
    } else if (GeographicRange.isExceededBy(shape)) {
      note(
          Defect.OUT_OF_RANGE,
          subject,
          "from (%s %s) to (%s %s) in %s"
              .formatted(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY(), shape.crs()));
    } else {
      try {
        onEarth.expandToInclude(shape.in(Crs.CRS84).geometry().getEnvelopeInternal());
      } catch (GeometryException e) {
        note(Defect.OUT_OF_RANGE, subject, e.getMessage());
      }
    }
  }

  private void note(Defect defect, Node subject, @Nullable String detail) {
    Tally tally = defects.computeIfAbsent(defect, unused -> new Tally());
    if (tally.count++ < EXAMPLES) {
      String example = (Store.name(subject) + ": " + detail).replaceAll("\\s+", " ");
      tally.examples.add(
          example.length() > EXAMPLE_CHARACTERS
              ? example.substring(0, EXAMPLE_CHARACTERS) + "..."
              : example);
    }
  }
}
